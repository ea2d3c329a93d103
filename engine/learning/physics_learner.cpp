#include "engine/learning/physics_learner.h"

#include "engine/learning/beliefs.h"
#include "engine/learning/cut_warnings.h"
#include "engine/learning/forecast.h"
#include "engine/model/validation.h"
#include "engine/physics/physics_choice.h"
#include "engine/physics/setup_warnings.h"

namespace lobewise {

namespace {

/// All that needs no map.
Analysis analysisOf(const Project& project, const LearnOptions& options, const Posterior& posterior) {
    Analysis analysis{.project = project,
                      .draft = options.draft,
                      .solver = posterior.choice,
                      .parameters = describeParameters(project, posterior, options.seed),
                      .weights = posterior.weights,
                      .receptance = describeReceptance(posterior.machines, posterior.weights),
                      .logEvidence = posterior.logEvidence,
                      .chains = posterior.chains,
                      .separatedAtRpm = options.separateAtRpm,
                      .alpha = posterior.alpha,
                      .informationOnMap = options.plan.goal == Goal::Map,
                      .planOptions = options.plan,
                      .loads = {project, hardestOf(posterior)},
                      .warnings = warnAboutSetup(project)};
    append(analysis.warnings, warnAboutPitch(project, posterior.corrections != nullptr));
    return analysis;
}

/// `pModel` has the model's own chance of each cut, unless this is a draft.
Messages doubtsOf(const Analysis& analysis, const Posterior& posterior, std::span<const double> pModel) {
    Messages doubts = analysis.draft ? Messages() : warnAboutModel(analysis, pModel, posterior.heardHz);
    if (analysis.parameters.empty())
        doubts.push_back(translate("Engine",
                                   "No value has a prior, so cuts teach nothing about the machine itself. Give the "
                                   "values that are in doubt an uncertainty."));
    append(doubts, posterior.warnings);
    append(doubts, analysis.solver.warnings);
    return doubts;
}

/// A learner that goes by way of a posterior of machines.
class ModelLearner : public Learner {
public:
    [[nodiscard]] Lesson learn(const Project& project, const LearnOptions& options,
                               const TaskControl& control) const override {
        const double sampled = project.enabledCuts().empty() ? 0 : 0.5;
        const auto forecast =
            std::make_shared<Forecast>(project, infer(project, options, control.part(0, sampled)), control);
        const Posterior& posterior = forecast->posterior();
        const CorrectionSamples* corrections = posterior.corrections.get();
        Analysis analysis = analysisOf(project, options, posterior);

        const std::vector<PlannedCut> logged = plannedAs(project, options.draft ? std::vector<Cut>() : project.cuts);
        const Predictor::Chances record = forecast->predictor().at(logged, control.quiet());
        if (corrections != nullptr) forecast->heedCuts(record.corrected);
        analysis.cutProbability = forecast->stated(record.corrected, logged);
        if (!options.plan.vary.any()) {
            Forecast::Maps maps =
                forecast->maps(speedsOfMap(project, options, posterior.effort), options, control.part(sampled, 0.95));
            analysis.probability = std::move(maps.probability);
            analysis.information = std::move(maps.information);
        }

        if (corrections != nullptr && !options.draft)
            analysis.departure = describeDeparture(project, corrections->departure, record.modelled);
        if (analysis.departure) analysis.warnings.push_back(*analysis.departure);
        if (!options.draft) analysis.findings = physicsOf(project).describe(project, posterior, control.quiet());
        Messages doubts = doubtsOf(analysis, posterior, record.modelled);
        return {std::move(analysis), std::move(doubts),
                [forecast](const std::vector<PlannedCut>& cuts) { return forecast->at(cuts); }, forecast};
    }

    [[nodiscard]] Parsed<std::vector<double>> survey(const Project& project, const LearnOptions& options,
                                                     const std::vector<PlannedCut>& cuts, Interval depthsMm,
                                                     const TaskControl& control) const override {
        Posterior posterior = infer(project, options, control.part(0, 0.2));
        posterior.effort.perSpeed = {0.5 / static_cast<double>(cuts.size()), 48};
        Messages warnings = posterior.warnings;
        append(warnings, posterior.choice.warnings);
        Project around = project;
        around.range.depthMm = depthsMm;
        Forecast forecast(around, std::move(posterior), control);
        if (forecast.posterior().corrections) forecast.heedCuts({});
        return {forecast.stated(forecast.predictor().at(cuts, control.part(0.2, 1)).corrected, cuts), warnings};
    }

private:
    [[nodiscard]] virtual Posterior infer(const Project& project, const LearnOptions& options,
                                          const TaskControl& control) const = 0;
};

class PhysicsLearner : public ModelLearner {
public:
    [[nodiscard]] LearnerKind kind() const override { return LearnerKind::Physics; }
    /// The drop-off, the residual, the grid and separated learning are published methods, which have no correction.
    [[nodiscard]] bool suits(const Project& /*project*/, const LearnOptions& options) const override {
        return options.likelihood.kind != LikelihoodKind::Robust || options.sampler == SamplerKind::Grid ||
               options.separateAtRpm;
    }
    void validate(const Project& project, const LearnOptions& options) const override {
        validateModel(project);
        refuseModelFreeOptions(options);
    }

private:
    [[nodiscard]] Posterior infer(const Project& project, const LearnOptions& options,
                                  const TaskControl& control) const override {
        return options.separateAtRpm ? inferSeparately(project, options, control)
                                     : inferPosterior(project, options, false, control);
    }
};

class HybridLearner : public ModelLearner {
public:
    [[nodiscard]] LearnerKind kind() const override { return LearnerKind::Hybrid; }
    [[nodiscard]] bool suits(const Project& /*project*/, const LearnOptions& /*options*/) const override {
        return true;
    }
    void validate(const Project& project, const LearnOptions& options) const override {
        validateModel(project);
        refusePublishedPhysics(options);
        refuseModelFreeOptions(options);
    }

private:
    [[nodiscard]] Posterior infer(const Project& project, const LearnOptions& options,
                                  const TaskControl& control) const override {
        // A grid, and so a library, has no room for more parameters.
        const bool mayAddMode =
            !options.likelihood.labelsOnly && options.sampler != SamplerKind::Grid && !options.library;
        Project modelled = project;
        const std::optional<double> heardHz = mayAddMode ? physicsOf(project).addHeardMode(modelled) : std::nullopt;
        Posterior posterior = inferPosterior(modelled, options, true, control);
        posterior.heardHz = heardHz;
        return posterior;
    }
};

}  // namespace

const Learner& physicsLearner() {
    static const PhysicsLearner learner;
    return learner;
}

const Learner& hybridLearner() {
    static const HybridLearner learner;
    return learner;
}

}  // namespace lobewise
