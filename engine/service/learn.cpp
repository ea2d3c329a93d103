#include "engine/service/learn.h"

#include <algorithm>

#include "engine/inference/information.h"
#include "engine/inference/local_evidence.h"
#include "engine/model/validation.h"
#include "engine/model_free/model_free.h"
#include "engine/service/beliefs.h"
#include "engine/service/cut_warnings.h"
#include "engine/service/effort.h"
#include "engine/service/posterior.h"
#include "engine/service/setup_warnings.h"

namespace lobewise {
namespace {

using Chances = std::function<std::vector<double>(const std::vector<PlannedCut>&)>;

/// Those of a library, if it has enough of them in the range.
std::vector<double> speedsOfMap(const Project& project, const LearnOptions& options) {
    std::vector<double> speedsRpm;
    if (options.library)
        std::ranges::copy_if(options.library->plan().speedsRpm, std::back_inserter(speedsRpm),
                             [&](double speedRpm) { return project.range.speedRpm.contains(speedRpm); });
    if (speedsRpm.size() >= 2) return speedsRpm;
    return evenlySpaced(project.range.speedRpm, std::min(project.range.speedPoints.value_or(Range::defaultSpeedPoints),
                                                         Effort::of(options, project.process).mostSpeeds));
}

std::vector<PlannedCut> plannedAt(const Project& project, const std::vector<CutPoint>& points) {
    std::vector<PlannedCut> cuts(points.size());
    std::ranges::transform(points, cuts.begin(), [&](const CutPoint& point) {
        return PlannedCut{point, project.engagement};
    });
    return cuts;
}

std::vector<PlannedCut> loggedCuts(const Project& project) {
    std::vector<PlannedCut> cuts(project.cuts.size());
    std::ranges::transform(project.cuts, cuts.begin(), [&](const Cut& cut) {
        return PlannedCut{cut, project.engagementOf(cut)};
    });
    return cuts;
}

/// By the force coefficients that 95 % of the machines stay below.
std::function<double(const CutPoint&)> highPowerOf(const Project& project, const Posterior& posterior) {
    const auto high = [&](double Machine::*coefficient) {
        std::vector<double> values(posterior.machines.size());
        std::ranges::transform(posterior.machines, values.begin(), coefficient);
        return summarise(values, posterior.weights).p95;
    };
    if (!project.knowsRemovalRate()) return {};
    return [project, ktc = high(&Machine::ktc), kte = high(&Machine::kte)](const CutPoint& point) {
        return cuttingPower(project, point, ktc, kte);
    };
}

/// All that follows from the maps, whichever learner made them.
void conclude(Analysis& analysis, const LearnOptions& options, const Chances& chances,
              const std::function<double(const CutPoint&)>& powerW) {
    const Project& project = analysis.project;
    analysis.atProbability = chances(plannedAt(project, options.at));
    Outlook outlook{analysis.probability, analysis.information, powerW, {}};
    if (!options.draft) {
        analysis.cutProbability = chances(loggedCuts(project));
        outlook.exactChances = [&](const std::vector<CutPoint>& points) { return chances(plannedAt(project, points)); };
    }
    for (const double p : analysis.probability.values)
        analysis.mapUncertainty += std::min(p, 1 - p) / static_cast<double>(analysis.probability.values.size());
    PlanOptions plan = options.plan;
    plan.mayRepeat = options.published;
    if (analysis.learner == LearnerKind::ModelFree) plan.goal = plan.goal.value_or(Goal::Map);
    analysis.plan = makePlan(project, outlook, plan);
    analysis.planOptions = plan;
    analysis.powerW = powerW;
    const MachineLimits& limits = project.machineLimits;
    if ((!powerW && (limits.powerW || limits.torqueNm)) || (limits.surfaceSpeedMMin && !project.surfaceSpeedMMin(1)))
        analysis.warnings.push_back(translate("Engine",
                                              "Not all limits of the machine can be kept: they need force "
                                              "coefficients, and in turning the diameter and the feed."));
    append(analysis.warnings, warnAboutRepeats(project));
}

Analysis learnWithPhysics(const Project& project, const LearnOptions& options, const JobControl& control) {
    const double sampled = project.enabledCuts().empty() ? 0 : 0.5;
    const Posterior posterior =
        (options.separateAtRpm ? inferSeparately : inferPosterior)(project, options, control.part(0, sampled));
    Analysis analysis{.project = project,
                      .draft = options.draft,
                      .learner = options.learner,
                      .solver = posterior.choice,
                      .parameters = describeParameters(project, posterior, options.seed),
                      .weights = posterior.weights,
                      .receptance = describeReceptance(posterior.machines, posterior.weights),
                      .logEvidence = posterior.logEvidence,
                      .chains = posterior.chains,
                      .separatedAtRpm = options.separateAtRpm,
                      .alpha = posterior.alpha,
                      .warnings = warnAboutSetup(project)};

    const CorrectionSamples* corrections = posterior.corrections.get();
    const SpeedBudget budget = Effort::of(options, project.process).perSpeed;
    const Predictor predictor(project, posterior.solver, posterior.machines, posterior.weights, corrections, budget);
    const Prediction prediction = predictor.map(speedsOfMap(project, options), control.part(sampled, 0.95));
    analysis.informationOnMap = options.plan.goal == Goal::Map;
    analysis.information =
        analysis.informationOnMap
            ? mapInformation(prediction, posterior.weights, corrections, control.quiet())
            : parameterInformation(prediction, posterior.weights, corrections, options.likelihood, control.quiet());

    const LocalEvidence local(project);
    const auto blended = [&](double p, const PlannedCut& cut) {
        return corrections != nullptr ? local.blended(p, cut.point, cut.engagement) : p;
    };
    analysis.probability = prediction.probability;
    auto modelled = prediction.probability.values.begin();
    analysis.probability.fill([&](double speedRpm, double depthMm) {
        return blended(*modelled++, {{speedRpm, depthMm}, project.engagement});
    });
    const Chances chances = [&](const std::vector<PlannedCut>& cuts) {
        std::vector<double> values = predictor.at(cuts, control.quiet());
        std::ranges::transform(values, cuts, values.begin(), blended);
        return values;
    };
    conclude(analysis, options, chances, highPowerOf(project, posterior));

    if (!options.draft) {
        const Predictor uncorrected(project, posterior.solver, posterior.machines, posterior.weights, nullptr,
                                    {0, budget.leastMachines});
        append(analysis.warnings,
               warnAboutModel(analysis, corrections != nullptr ? uncorrected.at(loggedCuts(project), control.quiet())
                                                               : analysis.cutProbability));
    }
    if (project.turning() && !options.draft) analysis.turning = describeTurning(project, posterior, control.quiet());
    if (analysis.parameters.empty())
        analysis.warnings.push_back(translate("Engine",
                                              "No value has a prior, so cuts teach nothing about the machine itself. "
                                              "Give the values that are in doubt an uncertainty."));
    append(analysis.warnings, posterior.warnings);
    append(analysis.warnings, analysis.solver.warnings);
    return analysis;
}

Analysis learnModelFree(const Project& project, const LearnOptions& options, const JobControl& control) {
    Analysis analysis{
        .project = project, .draft = options.draft, .learner = LearnerKind::ModelFree, .informationOnMap = true};
    analysis.solver.kind = SolverKind::Auto;
    analysis.solver.reason =
        translate("Engine", "None: the map is learned without a model, from a prior that falls evenly with depth.");
    std::optional<Grid> prior;
    std::function<double(const CutPoint&)> powerW;
    if (project.hasModel()) {
        Project uncut = project;
        uncut.cuts.clear();
        LearnOptions physics = options;
        physics.learner = LearnerKind::Physics;
        const Posterior posterior = inferPosterior(uncut, physics, control.quiet());
        powerW = highPowerOf(project, posterior);
        analysis.receptance = describeReceptance(posterior.machines, posterior.weights);
        if (!options.linearPrior) {
            prior = Predictor(uncut, posterior.solver, posterior.machines, posterior.weights, nullptr,
                              Effort::of(options, project.process).perSpeed)
                        .map(speedsOfMap(project, options), control.part(0, 0.8))
                        .probability;
            analysis.solver = posterior.choice;
        }
    }
    const ModelFreeLearner learner(project, prior, options.published);
    analysis.probability = learner.map();
    analysis.information = learner.information(analysis.probability, control.part(0.8, 1));
    analysis.logEvidence = learner.logEvidence();
    append(analysis.warnings, learner.warnings());
    const Chances chances = [&](const std::vector<PlannedCut>& cuts) {
        std::vector<double> values(cuts.size());
        std::ranges::transform(cuts, values.begin(), [&](const PlannedCut& cut) { return learner.at(cut.point); });
        return values;
    };
    conclude(analysis, options, chances, powerW);
    return analysis;
}

}  // namespace

Analysis learn(const Project& project, const LearnOptions& options, const JobControl& control) {
    validate(project);
    const LearnOptions chosen = options.resolvedFor(project);
    return (chosen.learner == LearnerKind::ModelFree ? learnModelFree : learnWithPhysics)(project, chosen, control);
}

Analysis withRisk(Analysis analysis, std::optional<double> maxRisk) {
    analysis.planOptions.maxRisk = maxRisk;
    Plan plan = makePlan(analysis.project, {analysis.probability, analysis.information, analysis.powerW, {}},
                         analysis.planOptions);
    plan.production = analysis.plan.production;  // It ignores the bound, and was checked between the map's points.
    analysis.plan = plan;
    return analysis;
}

}  // namespace lobewise
