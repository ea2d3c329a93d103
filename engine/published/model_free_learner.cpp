#include "engine/published/model_free_learner.h"

#include "engine/learning/beliefs.h"
#include "engine/model/depth_range.h"
#include "engine/published/model_free_map.h"
#include "engine/published/variants.h"

namespace lobewise {
namespace {

Messages warnAboutHalfOfModel(const Project& project) {
    if (!project.unfinishedModel || project.hasModel()) return {};
    return {
        project.modes.empty()
            ? translate("Engine", "The model is not used yet: it lacks modes. Estimate the tool's, or read a tap test.")
            : translate("Engine", "The model is not used yet: it lacks force coefficients. Choose a material.")};
}

std::vector<LimitQuery> queriesOf(const Project& project) {
    std::vector<LimitQuery> queries;
    for (const double speedRpm : project.range.speedsRpm()) queries.push_back({speedRpm, project.engagement()});
    return queries;
}

/// Adds what the project's model says before any cut, and returns its map if that is to be the prior.
std::optional<Grid> consultModel(Analysis& analysis, const Project& project, const LearnOptions& options,
                                 const TaskControl& control) {
    const Fit uncut = fitAsAsked(withoutCuts(project), options, LearnerKind::Physics, control.quiet());
    const WeightedSamples& prior = uncut.posterior->parameters();
    analysis.loads = {project, hardestOf(prior)};
    if (options.linearPrior) return std::nullopt;
    analysis.solver = uncut.choice;
    return chanceMap(uncut.posterior->limits(queriesOf(project), Detail::Full, control), project.range.speedsRpm(),
                     project.range.depthsMm());
}

}  // namespace

void learnModelFree(Analysis& analysis, const Project& project, const LearnOptions& options,
                    const TaskControl& control) {
    const Project view = withRangeForCuts(project);
    analysis.loads = {view, std::nullopt};
    analysis.warnings = warnAboutHalfOfModel(view);
    analysis.solver = {
        .kind = SolverKind::Auto,
        .reason = translate("Engine",
                            "None: the map is learned without a model, from a prior that falls evenly with depth.")};
    const auto learned = std::make_shared<ModelFreeMap>(
        view, view.hasModel() ? consultModel(analysis, view, options, control.part(0, 0.8)) : std::nullopt,
        options.published);
    EngagementMap map{view, analysis.loads, learned->limits(queriesOf(view), Detail::Full, control.quiet()),
                      learned->map()};
    map.information = learned->information(map.probability, control.part(0.8, 1));
    analysis.maps = std::make_shared<std::vector<EngagementMap>>(1, std::move(map));
    analysis.forecast = learned;
    analysis.mayRepeat = options.published;
    analysis.logEvidence = learned->logEvidence();
    append(analysis.warnings, learned->warnings());
}

}  // namespace lobewise
