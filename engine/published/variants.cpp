#include "engine/published/variants.h"

#include <algorithm>

#include "engine/base/density.h"
#include "engine/base/number_text.h"
#include "engine/base/parallel.h"
#include "engine/model/parameter_grid.h"
#include "engine/physics/physics_choice.h"
#include "engine/published/library_solver.h"
#include "engine/published/mcmc.h"

namespace lobewise {
namespace {

double robustLogLikelihood(const Observations& observations, std::span<const StabilityLimit> limits) {
    double sum = 0;
    for (std::size_t i = 0; i < limits.size(); ++i)
        sum +=
            std::log(observations.results()[i].over(limits[i].logMargin(observations.cuts()[i].depthMm), 0).likelihood);
    return sum;
}

double dropOffLogLikelihood(double sigmaMm, const Observations& observations, std::span<const StabilityLimit> limits) {
    double sum = 0;
    for (std::size_t i = 0; i < limits.size(); ++i) {
        const Cut& cut = observations.cuts()[i];
        if (cut.result != CutResult::Marginal && limits[i].stableAt(cut.depthMm) == (cut.result == CutResult::Stable))
            continue;
        double missMm = INFINITY;
        for (const double endMm : {limits[i].depthMm, limits[i].islandFromMm, limits[i].islandToMm})
            missMm = std::min(missMm, std::abs(endMm - cut.depthMm));
        sum += std::max(-0.5 * std::pow(missMm / sigmaMm, 2), Likelihood::impossible);
    }
    return sum;
}

Sampled sampleByMcmc(std::uint64_t seed, const ParameterSpace& space, const SampleLikelihood& likelihood,
                     std::size_t particles, const TaskControl& control) {
    const Samples samples = runMcmc(space.dimension(), inCoordinates(space, likelihood), particles, seed, control);
    Sampled sampled{weightedSamplesOf(space, samples), samples.logEvidence, samples.chains};
    if (!samples.converged)
        sampled.warnings.push_back(
            translate(
                "Engine",
                "The chains have not converged (R-hat %1, %2 effective samples). Use more samples, or the SMC sampler.")
                .arg(roundToDigits(samples.chains->rHat, 3))
                .arg(std::round(samples.chains->effectiveSamples)));
    return sampled;
}

Sampled sampleOnGrid(const LearnOptions& options, const ParameterSpace& space, const SampleLikelihood& likelihood,
                     std::size_t /*particles*/, const TaskControl& control) {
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
            likelihood(grid.machines(first, count), control.part(shareAt(first), shareAt(first + count)));
        for (std::size_t i = first; i < first + count; ++i)
            logWeights[i] = (logPriors[i] = grid.logPrior(i)) + values[i - first];
    }
    const Normalised exact = normalise(logWeights);
    Sampled sampled{.logEvidence = exact.logMean - normalise(logPriors).logMean};

    // Evenly drawn, a few thousand stand for the exact weights to a fraction of a per cent.
    const std::size_t count = grid.size() == 1 ? 1 : options.samples.value_or(options.library ? 8192 : 4096);
    for (const std::size_t sample : shuffled(evenlyWeighted(exact.weights, count), options.seed)) {
        sampled.parameters.points.push_back(grid.point(sample));
        sampled.parameters.samples.push_back(std::move(grid.machines(sample, 1).front()));
    }
    sampled.parameters.weights = equalWeights(count);

    for (const ParameterId& id : grid.atEdge(exact.weights))
        sampled.warnings.push_back(translate("Engine",
                                             "The posterior of %1 piles up at the edge of the grid, so the true "
                                             "value may lie beyond it. Widen its prior.")
                                       .arg(id.path()));
    if (grid.size() > 1 && effectiveCount(exact.weights) < std::pow(2, space.dimension()))
        sampled.warnings.push_back(translate("Engine",
                                             "The grid is too coarse for these cuts: nearly all weight lies on a few "
                                             "samples, so the map looks surer than it is."));
    return sampled;
}

/// With no more in its cuts than the likelihood reads.
Project asWeighed(Project project, const Likelihood& likelihood) {
    for (Cut& cut : project.cuts) {
        if (likelihood.kind == LikelihoodKind::Residual) {
            cut.enabled = cut.enabled && (!cut.pole || cut.result == CutResult::Unstable);
            cut.chatterHz.reset();
        }
        if (!likelihood.labelsOnly && likelihood.kind != LikelihoodKind::DropOff) continue;
        cut.pole.reset();
        cut.chatterHz = cut.metricUm = cut.powerW = std::nullopt;
    }
    return project;
}

FitVariant variantOf(const Project& project, const LearnOptions& options, LearnerKind learner) {
    FitVariant variant;
    if (learner != LearnerKind::Hybrid) {
        const bool dropOff = options.likelihood.kind == LikelihoodKind::DropOff;
        variant.ofResults = robustLogLikelihood;
        if (dropOff) variant.ofResults = std::bind_front(dropOffLogLikelihood, options.likelihood.sigmaMm);
        variant.resultOptions = {.wrongResults = 0.05, .blur = 0.1};
        double deepestMm = project.range.depthMm.high;
        for (const Cut& cut : project.cuts) deepestMm = std::max(deepestMm, cut.enabled ? cut.depthMm : 0);
        if (dropOff) variant.topMm = 2 * deepestMm;
    }
    if (options.library) {
        const LibraryPlan& plan = options.library->plan();
        plan.requireSetup(project);
        variant.choice = plan.solverChoice();
        variant.solver =
            makeLibrarySolver(options.library, physicsOf(project).makeSolver(*variant.choice, Accuracy::Sampling));
        variant.topMm = plan.depthsMm().high;
        variant.simulate = false;
    }
    if (options.sampler == SamplerKind::Mcmc) variant.sampler = std::bind_front(sampleByMcmc, options.seed);
    if (options.sampler == SamplerKind::Grid) variant.sampler = std::bind_front(sampleOnGrid, options);
    return variant;
}

/// From the sixteen values that the paper tries. Cuts without a pole have no say in it.
AlphaChoice alphaByEvidence(const Project& project, const LearnOptions& options, const TaskControl& control) {
    const ParameterSpace space(project);
    AlphaChoice choice;
    for (int step = -11; step <= 4; step += options.draft ? 3 : 1) choice.tried.push_back(std::exp2(step / 2.0));
    choice.logEvidences.resize(choice.tried.size());
    parallelFor(choice.tried.size(), control, [&](std::size_t i) {
        const SampleLikelihood likelihood = oneByOne(physicsOf(project).poleResidual(project, choice.tried[i]));
        choice.logEvidences[i] =
            runSmc(space.dimension(), inCoordinates(space, likelihood),
                   {.particles = options.draft ? 128U : 1024U, .seed = options.seed}, control.quiet())
                .logEvidence;
    });
    choice.chosen = choice.tried[std::ranges::max_element(choice.logEvidences) - choice.logEvidences.begin()];
    return choice;
}

}  // namespace

VariantFit fitAsAsked(const Project& project, const LearnOptions& options, LearnerKind learner,
                      const TaskControl& control, Recollection memory) {
    if (options.separateAtRpm) return fitSeparately(project, options, control);
    FitVariant variant = variantOf(project, options, learner);
    AlphaChoice alpha;
    if (options.likelihood.kind == LikelihoodKind::Residual) {
        alpha = options.likelihood.alpha ? AlphaChoice{options.likelihood.alpha}
                                         : alphaByEvidence(project, options, control.quiet());
        variant.ofOthers = physicsOf(project).poleResidual(project, *alpha.chosen);
    }
    for (RelatedJob& job : memory.jobs) job.project = asWeighed(job.project, options.likelihood);
    VariantFit result{fit(asWeighed(project, options.likelihood),
                          {options.solver, options.seed, options.samples, options.draft}, control, variant, memory)};
    result.points = result.posterior->parameters().points;
    result.alpha = alpha;
    if (alpha.chosen)
        result.warnings.push_back(translate("Engine",
                                            "The residual likelihood allows for no error of the model, so its "
                                            "limits look surer than they are, and can be too high."));
    if (result.logEvidence < Likelihood::impossible / 2)
        result.warnings = {translate(
            "Engine",
            "No machine within the priors explains all cuts. Widen the priors, or use the robust likelihood.")};
    return result;
}

std::vector<double> publishedLogLikelihood(const Project& project, const LearnOptions& options,
                                           std::span<const ParameterSample> samples, const TaskControl& control) {
    const FitVariant variant = variantOf(project, options, LearnerKind::Physics);
    const Physics& physics = physicsOf(project);
    const LimitSolver solver(
        project, physics.makeSolver(solverFor(project, options.solver, control), Accuracy::Sampling), variant.topMm);
    const Project weighed = asWeighed(project, options.likelihood);
    const Observations observations(std::array{Observations::Source{weighed, solver}}, physics, variant.resultOptions);
    return observations.logLikelihood(
        samples,
        [&](std::size_t, std::span<const StabilityLimit> limits) { return variant.ofResults(observations, limits); },
        control);
}

}  // namespace lobewise
