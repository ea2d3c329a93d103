#include "engine/service/learn.h"

#include <algorithm>

#include "engine/model/validation.h"
#include "engine/service/beliefs.h"
#include "engine/service/cut_warnings.h"
#include "engine/service/effort.h"
#include "engine/service/posterior.h"
#include "engine/service/setup_warnings.h"

namespace lobewise {
namespace {

/// Those of a library, if it has enough of them in the range.
std::vector<double> speedsOfMap(const Project& project, const LearnOptions& options) {
    std::vector<double> speedsRpm;
    if (options.library)
        std::ranges::copy_if(options.library->plan().speedsRpm, std::back_inserter(speedsRpm),
                             [&](double speedRpm) { return project.range.speedRpm.contains(speedRpm); });
    if (speedsRpm.size() >= 2) return speedsRpm;
    return evenlySpaced(project.range.speedRpm, std::min(project.range.speedPoints.value_or(Range::defaultSpeedPoints),
                                                         Effort::of(options).mostSpeeds));
}

void predictPoints(const Predictor& predictor, const LearnOptions& options, Analysis& analysis,
                   const JobControl& control) {
    const Project& project = analysis.project;
    std::vector<PlannedCut> cuts;
    cuts.reserve(options.at.size());
    for (const CutPoint& point : options.at) cuts.push_back({point, project.engagement});
    if (!options.draft) {
        for (const Cut& cut : project.cuts) cuts.push_back({cut, project.engagementOf(cut)});
    }
    const std::vector<double> values = predictor.at(cuts, control);
    const auto firstCut = values.begin() + std::ssize(options.at);
    analysis.atProbability.assign(values.begin(), firstCut);
    analysis.cutProbability.assign(firstCut, values.end());
}

double meanUncertainty(const Grid& probability) {
    double sum = 0;
    for (const double p : probability.values) sum += std::min(p, 1 - p);
    return sum / static_cast<double>(probability.values.size());
}

Messages warningsFor(const Analysis& analysis, const Posterior& posterior) {
    Messages warnings = warnAboutSetup(analysis.project);
    append(warnings, warnAboutCuts(analysis.project, analysis.cutProbability));
    if (analysis.parameters.empty())
        warnings.push_back(translate("Engine",
                                     "No value has a prior, so the model is taken as exact and cuts cannot change the "
                                     "map. Give the values that are in doubt an uncertainty."));
    append(warnings, posterior.warnings);
    append(warnings, analysis.solver.warnings);
    return warnings;
}

}  // namespace

Analysis learn(const Project& project, const LearnOptions& options, const JobControl& control) {
    validate(project);
    options.validate();
    const double sampled = project.enabledCuts().empty() ? 0 : 0.5;
    Posterior posterior =
        (options.separateAtRpm ? inferSeparately : inferPosterior)(project, options, control.part(0, sampled));
    Analysis analysis{.project = project,
                      .draft = options.draft,
                      .solver = posterior.choice,
                      .parameters = describeParameters(project, posterior, options.seed),
                      .weights = posterior.weights,
                      .receptance = describeReceptance(posterior.machines, posterior.weights),
                      .logEvidence = posterior.logEvidence,
                      .separatedAtRpm = options.separateAtRpm};

    const Predictor predictor(project, posterior.solver, std::move(posterior.machines), posterior.weights,
                              Effort::of(options).perSpeed);
    analysis.probability = predictor.map(speedsOfMap(project, options), control.part(sampled, 0.95));
    predictPoints(predictor, options, analysis, control.part(0.95, 1));

    analysis.mapUncertainty = meanUncertainty(analysis.probability);
    analysis.plan = makePlan(project, analysis.probability, options.plan);
    analysis.warnings = warningsFor(analysis, posterior);
    return analysis;
}

}  // namespace lobewise
