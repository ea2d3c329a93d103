#include "engine/service/learn.h"

#include <algorithm>
#include <cmath>
#include <limits>

#include "engine/inference/cut_evidence.h"
#include "engine/inference/predictor.h"
#include "engine/inference/smc.h"
#include "engine/model/validation.h"
#include "engine/service/beliefs.h"
#include "engine/service/cut_warnings.h"
#include "engine/service/setup_warnings.h"

namespace lobewise {
namespace {

/// How much work goes into an analysis. Seconds are those of Solver::cost(), so the result never depends on a clock.
struct Effort {
    Accuracy accuracy;
    double secondsPerMove;  ///< For the likelihood of all particles.
    Interval particles;
    SmcOptions smc;
    SpeedBudget perSpeed;
    int mostSpeeds;
};

Effort effortFor(const LearnOptions& options, const ParameterSpace& space) {
    Effort effort =
        options.draft ? Effort{Accuracy::Draft, 0.015, {64, 256}, {.mixing = 0.3, .mostMoves = 2, .mostStages = 8},
                               {0.001, 32},     67}
                      : Effort{Accuracy::Sampling, 0.2, {512, 4096}, {}, {0.01, 128}, std::numeric_limits<int>::max()};
    effort.smc.seed = options.seed;
    if (space.dimension() == 0 && !options.draft) effort.accuracy = Accuracy::Reference;
    if (options.samples && !options.draft) {
        effort.particles = {static_cast<double>(*options.samples), static_cast<double>(*options.samples)};
        effort.perSpeed.leastMachines = *options.samples;
    }
    return effort;
}

SolverChoice solverFor(const Project& project, const ParameterSpace& space, const LearnOptions& options,
                       const JobControl& control) {
    // The choice must not depend on the seed.
    std::vector<Machine> machines =
        machinesAt(space, priorSamples(space.dimension(), space.dimension() > 0 ? 4 : 0, 1));
    machines.insert(machines.begin(), space.nominalMachine());
    return chooseSolver(options.solver, project, machines, control);
}

Samples samplePosterior(const ParameterSpace& space, const CutEvidence& evidence, Effort effort,
                        const JobControl& control) {
    const double affordable =
        std::min(effort.secondsPerMove / evidence.cost(space.nominalMachine()), effort.particles.high);
    // Sobol points are best balanced in powers of two.
    effort.smc.particles = static_cast<std::size_t>(
        std::clamp(std::exp2(std::floor(std::log2(affordable) + 0.5)), effort.particles.low, effort.particles.high));
    const LogLikelihood logLikelihood = [&](std::span<const Coordinates> places, const JobControl& step) {
        return evidence.logLikelihood(machinesAt(space, places), step);
    };
    return runSmc(space.dimension(), logLikelihood, effort.smc, control);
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

Messages warningsFor(const Analysis& analysis, const Samples& posterior) {
    Messages warnings = warnAboutSetup(analysis.project);
    append(warnings, warnAboutCuts(analysis.project, analysis.cutProbability));
    if (analysis.parameters.empty())
        warnings.push_back(translate("Engine",
                                     "No value has a prior, so the model is taken as exact and cuts cannot change the "
                                     "map. Give the values that are in doubt an uncertainty."));
    if (posterior.logEvidence < Likelihood::impossible / 2)
        warnings.push_back(translate(
            "Engine",
            "No machine within the priors explains all cuts. Widen the priors, or use the robust likelihood."));
    else if (!posterior.converged && !analysis.draft)
        warnings.push_back(translate("Engine",
                                     "The cuts lie so far from the priors that the sampler did not settle. Widen the "
                                     "priors, or use the robust likelihood."));
    append(warnings, analysis.solver.warnings);
    return warnings;
}

}  // namespace

Analysis learn(const Project& project, const LearnOptions& options, const JobControl& control) {
    validate(project);
    options.validate();
    const ParameterSpace space(project);
    const Effort effort = effortFor(options, space);
    Analysis analysis{
        .project = project, .draft = options.draft, .solver = solverFor(project, space, options, control)};
    const SolverPtr solver = analysis.solver.make(effort.accuracy);

    const double sampled = project.enabledCuts().empty() ? 0 : 0.5;
    const Samples posterior =
        samplePosterior(space, CutEvidence(project, options.likelihood, solver), effort, control.part(0, sampled));
    analysis.parameters = describeParameters(
        project, space, priorSamples(space.dimension(), posterior.places.size(), options.seed), posterior);
    analysis.weights = posterior.weights;
    analysis.logEvidence = posterior.logEvidence;

    std::vector<Machine> machines = machinesAt(space, posterior.places);
    analysis.receptance = describeReceptance(machines, posterior.weights);
    const Predictor predictor(project, solver, std::move(machines), posterior.weights, effort.perSpeed);
    const int speeds = std::min(project.range.speedPoints.value_or(Range::defaultSpeedPoints), effort.mostSpeeds);
    analysis.probability = predictor.map(evenlySpaced(project.range.speedRpm, speeds), control.part(sampled, 0.95));
    predictPoints(predictor, options, analysis, control.part(0.95, 1));

    analysis.mapUncertainty = meanUncertainty(analysis.probability);
    analysis.plan = makePlan(project, analysis.probability, options.plan);
    analysis.warnings = warningsFor(analysis, posterior);
    return analysis;
}

}  // namespace lobewise
