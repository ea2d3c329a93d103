#include "engine/learning/posterior.h"

#include "engine/base/density.h"
#include "engine/base/number_text.h"
#include "engine/base/parallel.h"
#include "engine/base/statistics.h"
#include "engine/inference/cut_evidence.h"
#include "engine/inference/library_solver.h"
#include "engine/inference/mcmc.h"
#include "engine/model/parameter_grid.h"
#include "engine/physics/physics_choice.h"
#include "engine/stability/remembering_solver.h"

namespace lobewise {
namespace {

LogLikelihood likelihoodOf(const ParameterSpace& space, const CutEvidence& evidence) {
    return [&](std::span<const Coordinates> places, const TaskControl& step) {
        return evidence.logLikelihood(samplesAt(space, places), step);
    };
}

/// From the sixteen values that the paper tries.
AlphaChoice alphaByEvidence(const Project& project, const LearnOptions& options, const SolverPtr& solver,
                            const TaskControl& control) {
    const ParameterSpace space(project);
    AlphaChoice choice;
    for (int step = -11; step <= 4; step += options.draft ? 3 : 1) choice.tried.push_back(std::exp2(step / 2.0));
    choice.logEvidences.resize(choice.tried.size());
    parallelFor(choice.tried.size(), control, [&](std::size_t i) {
        EvidenceOptions trial{options.likelihood};
        trial.likelihood.alpha = choice.tried[i];
        const CutEvidence evidence(project, physicsOf(project), trial, solver);
        choice.logEvidences[i] =
            runSmc(space.dimension(), likelihoodOf(space, evidence),
                   {.particles = options.draft ? 128U : 1024U, .seed = options.seed}, control.quiet())
                .logEvidence;
    });
    choice.chosen = choice.tried[std::ranges::max_element(choice.logEvidences) - choice.logEvidences.begin()];
    return choice;
}

/// Of every fourth cut, where there are so many that the sampler needs several stages more for the rest. Else empty.
LogLikelihood guideFor(const Project& project, const ParameterSpace& space, const CutEvidence& evidence) {
    constexpr std::size_t many = 100;
    const std::vector<Cut> cuts = project.cutsInOrder();
    // Without the correction, a few cuts can rule out a machine that all of them would keep.
    if (cuts.size() < many || !evidence.correction()) return {};
    Project fewer = project;
    fewer.cuts.clear();
    for (std::size_t i = 1; i < cuts.size(); i += 4) fewer.cuts.push_back(cuts[i]);
    return [&space,
            part = std::make_shared<CutEvidence>(fewer, physicsOf(project), evidence.options(), evidence.solver())](
               std::span<const Coordinates> places, const TaskControl& step) {
        return likelihoodOf(space, *part)(places, step);
    };
}

void sampleRandomly(const Project& project, const CutEvidence& evidence, const LearnOptions& options,
                    Posterior& posterior, const TaskControl& control) {
    const ParameterSpace space(project);
    Effort effort = posterior.effort;
    effort.smc.particles = effort.particlesAt(evidence.cost(space.nominalSample()));
    const LogLikelihood logLikelihood = likelihoodOf(space, evidence);
    const Samples samples =
        options.sampler == SamplerKind::Mcmc
            ? runMcmc(space.dimension(), logLikelihood, effort.smc.particles, options.seed, control)
            : runSmc(space.dimension(), logLikelihood, effort.smc, control, guideFor(project, space, evidence));
    posterior.points = pointsAt(space, samples.places);
    for (const std::vector<double>& point : posterior.points) posterior.machines.push_back(space.machine(point));
    posterior.weights = samples.weights;
    posterior.logEvidence = samples.logEvidence;
    posterior.chains = samples.chains;
    if (!samples.converged && samples.chains)
        posterior.warnings.push_back(
            translate(
                "Engine",
                "The chains have not converged (R-hat %1, %2 effective samples). Use more samples, or the SMC sampler.")
                .arg(roundToDigits(samples.chains->rHat, 3))
                .arg(std::round(samples.chains->effectiveSamples)));
    else if (!samples.converged && !options.draft)
        posterior.warnings.push_back(translate("Engine",
                                               "The cuts lie so far from the priors that the sampler did not settle. "
                                               "Widen the priors, or use the robust likelihood."));
}

void sampleGrid(const Project& project, const CutEvidence& evidence, const LearnOptions& options, Posterior& posterior,
                const TaskControl& control) {
    const ParameterSpace space(project);
    const ParameterGrid grid(space, options.library ? options.library->plan().grid : options.grid);
    std::vector<double> logPriors(grid.size());
    std::vector<double> logWeights(grid.size());
    constexpr std::size_t atOnce = 16384;
    const auto shareAt = [&](std::size_t sample) {
        return static_cast<double>(sample) / static_cast<double>(grid.size());
    };
    for (std::size_t first = 0; first < grid.size(); first += atOnce) {
        const std::size_t count = std::min(atOnce, grid.size() - first);
        const std::vector<double> values =
            evidence.logLikelihood(grid.machines(first, count), control.part(shareAt(first), shareAt(first + count)));
        for (std::size_t i = first; i < first + count; ++i)
            logWeights[i] = (logPriors[i] = grid.logPrior(i)) + values[i - first];
    }
    const Normalised exact = normalise(logWeights);
    posterior.logEvidence = exact.logMean - normalise(logPriors).logMean;

    // Evenly drawn, a few thousand stand for the exact weights to a fraction of a per cent.
    const std::size_t count = grid.size() == 1 ? 1 : options.samples.value_or(options.library ? 8192 : 4096);
    for (const std::size_t sample : shuffled(evenlyWeighted(exact.weights, count), options.seed)) {
        posterior.points.push_back(grid.point(sample));
        posterior.machines.push_back(std::move(grid.machines(sample, 1).front()));
    }
    posterior.weights = equalWeights(count);
    for (const ParameterId& id : grid.atEdge(exact.weights))
        posterior.warnings.push_back(translate("Engine",
                                               "The posterior of %1 piles up at the edge of the grid, so the true "
                                               "value may lie beyond it. Widen its prior.")
                                         .arg(id.path()));
    if (grid.size() > 1 && effectiveCount(exact.weights) < std::pow(2, space.dimension()))
        posterior.warnings.push_back(translate("Engine",
                                               "The grid is too coarse for these cuts: nearly all weight lies on a few "
                                               "samples, so the map looks surer than it is."));
}

}  // namespace

Posterior inferPosterior(const Project& project, const LearnOptions& options, bool corrected,
                         const TaskControl& control) {
    const ParameterSpace space(project);
    const Physics& physics = physicsOf(project);
    Posterior posterior{.effort = Effort::of(project, physics, options, corrected)};
    if (options.library) {
        options.library->plan().requireSetup(project);
        posterior.choice = options.library->plan().solverChoice();
        posterior.solver = makeLibrarySolver(options.library, physics.makeSolver(posterior.choice, Accuracy::Sampling));
    } else {
        posterior.choice = solverFor(project, options.solver, control);
        posterior.solver =
            physics.makeSolver(posterior.choice, space.dimension() == 0 && !options.draft ? Accuracy::Reference
                                                                                          : posterior.effort.accuracy);
    }
    if (!options.library) posterior.solver = remembering(posterior.solver);
    Likelihood likelihood = options.likelihood;
    if (likelihood.kind == LikelihoodKind::Residual) {
        posterior.alpha = likelihood.alpha ? AlphaChoice{likelihood.alpha}
                                           : alphaByEvidence(project, options, posterior.solver, control.quiet());
        likelihood.alpha = posterior.alpha.chosen;
        posterior.warnings.push_back(translate("Engine",
                                               "The residual likelihood allows for no error of the model, so its "
                                               "limits look surer than they are, and can be too high."));
    }
    const CutEvidence evidence(project, physics,
                               {likelihood, corrected, !options.draft && !options.library,
                                options.library ? options.library->plan().depthsMm().high : INFINITY},
                               posterior.solver);
    (options.sampler == SamplerKind::Grid ? sampleGrid : sampleRandomly)(project, evidence, options, posterior,
                                                                         control);
    if (evidence.correction())
        posterior.corrections = std::make_shared<CorrectionSamples>(evidence, posterior.machines, posterior.weights,
                                                                    options.seed, control.quiet());
    if (posterior.logEvidence < Likelihood::impossible / 2)
        posterior.warnings = {translate(
            "Engine",
            "No machine within the priors explains all cuts. Widen the priors, or use the robust likelihood.")};
    return posterior;
}

ParameterSample hardestOf(const Posterior& posterior) {
    const auto quantile = [&](const auto& valueOf, double share) {
        std::vector<double> values(posterior.machines.size());
        std::ranges::transform(posterior.machines, values.begin(), valueOf);
        return quantiles(values, posterior.weights, {share}).front();
    };
    ParameterSample hardest = posterior.machines.front();
    for (double ParameterSample::* coefficient :
         {&ParameterSample::ktc, &ParameterSample::knc, &ParameterSample::kte, &ParameterSample::kne})
        hardest.*coefficient = quantile(coefficient, 0.95);
    for (std::size_t i = 0; i < hardest.modes.size(); ++i)
        hardest.modes[i].stiffness =
            quantile([i](const ParameterSample& machine) { return machine.modes[i].stiffness; }, 0.5);
    return hardest;
}

std::vector<double> speedsOfMap(const Project& project, const LearnOptions& options, const Effort& effort) {
    std::vector<double> speedsRpm;
    if (options.library)
        std::ranges::copy_if(options.library->plan().speedsRpm, std::back_inserter(speedsRpm),
                             [&](double speedRpm) { return project.range.speedRpm.contains(speedRpm); });
    if (speedsRpm.size() >= 2) return speedsRpm;
    const int wanted = project.range.speedPoints.value_or(Range::defaultSpeedPoints);
    const int most = effort.mostSpeeds;
    if (project.job() == nullptr) return evenlySpaced(project.range.speedRpm, std::min(wanted, most));
    // Those of a job are round, so some of them serve: every so many, from the highest.
    const std::vector<double> all = project.range.speedsRpm();
    const int stride = 1 + (wanted - 1) / most;
    speedsRpm.clear();
    for (int i = (wanted - 1) % stride; i < wanted; i += stride) speedsRpm.push_back(all[i]);
    return speedsRpm;
}

}  // namespace lobewise
