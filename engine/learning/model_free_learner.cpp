#include "engine/learning/model_free_learner.h"

#include "engine/base/input_error.h"
#include "engine/learning/beliefs.h"
#include "engine/learning/model_free_map.h"

namespace lobewise {

namespace {

Message onlyOneWidth() {
    return translate("Engine", "the model-free learner knows only the width that was tested");
}

Messages warnAboutHalfOfModel(const Project& project) {
    if (!project.unfinishedModel || project.hasModel()) return {};
    return {
        project.modes.empty()
            ? translate("Engine", "The model is not used yet: it lacks modes. Estimate the tool's, or read a tap test.")
            : translate("Engine", "The model is not used yet: it lacks force coefficients. Choose a material.")};
}

/// Adds what the project's model says before any cut, and returns its map if that is to be the prior.
std::optional<Grid> consultModel(Analysis& analysis, const LearnOptions& options, const TaskControl& control) {
    Project uncut = analysis.project;
    uncut.cuts.clear();
    const Posterior posterior = inferPosterior(uncut, options, false, control.quiet());
    analysis.loads = {uncut, hardestOf(posterior)};
    analysis.receptance = describeReceptance(posterior.machines, posterior.weights);
    if (options.linearPrior) return std::nullopt;
    analysis.solver = posterior.choice;
    return Predictor(uncut, posterior.solver, posterior.machines, posterior.weights, nullptr, posterior.effort.perSpeed)
        .map(speedsOfMap(uncut, options, posterior.effort), control)
        .probability;
}

class ModelFreeLearner : public Learner {
public:
    [[nodiscard]] LearnerKind kind() const override { return LearnerKind::ModelFree; }
    [[nodiscard]] bool suits(const Project& project, const LearnOptions& /*options*/) const override {
        return !project.hasModel();
    }
    void validate(const Project& project, const LearnOptions& options) const override {
        refusePublishedPhysics(options);
        if (options.plan.goal == Goal::Parameters)
            throw InputError("--goal", translate("Engine", "the model-free learner has no parameters"));
        for (const Cut& cut : options.at) {
            if (!project.engagementOf(cut).sameArc(project.engagement()))
                throw InputError("--at, width", onlyOneWidth());
        }
    }

    [[nodiscard]] Lesson learn(const Project& project, const LearnOptions& options,
                               const TaskControl& control) const override {
        Analysis analysis{
            .project = project,
            .draft = options.draft,
            .usesModel = false,
            .informationOnMap = true,
            .planOptions = {options.plan.goal.value_or(Goal::Map), options.plan.maxRisk, options.published},
            .loads = {project, std::nullopt},
            .warnings = warnAboutHalfOfModel(project)};
        analysis.solver = {
            .kind = SolverKind::Auto,
            .reason = translate(
                "Engine", "None: the map is learned without a model, from a prior that falls evenly with depth.")};
        const ModelFreeMap learned(
            project, project.hasModel() ? consultModel(analysis, options, control.part(0, 0.8)) : std::nullopt,
            options.published);
        analysis.probability = learned.map();
        analysis.information = learned.information(analysis.probability, control.part(0.8, 1));
        analysis.logEvidence = learned.logEvidence();
        append(analysis.warnings, learned.warnings());
        const auto chances = [learned](const std::vector<PlannedCut>& cuts) {
            std::vector<double> values(cuts.size());
            std::ranges::transform(cuts, values.begin(), [&](const PlannedCut& cut) { return learned.at(cut.point); });
            return values;
        };
        if (!options.draft) analysis.cutProbability = chances(plannedAs(project, project.cuts));
        return {std::move(analysis), {}, chances};
    }

    [[nodiscard]] Parsed<std::vector<double>> survey(const Project& /*project*/, const LearnOptions& /*options*/,
                                                     const std::vector<PlannedCut>& /*cuts*/, Interval /*depthsMm*/,
                                                     const TaskControl& /*control*/) const override {
        throw InputError("--learner", onlyOneWidth());
    }
};

}  // namespace

const Learner& modelFreeLearner() {
    static const ModelFreeLearner learner;
    return learner;
}

}  // namespace lobewise
