#include "engine/learning/fit.h"

#include <algorithm>

#include "engine/inference/chatter_frequencies.h"
#include "engine/physics/physics_choice.h"

namespace lobewise {
namespace {

/// A stable cut is doubted below this chance at half its depth.
constexpr double plausibleChance = 0.25;

/// Whether another stable cut of its kind, at its speed, was nearly as deep. Nobody slips twice alike.
bool isRepeated(const Project& project, const Cut& cut) {
    return std::ranges::any_of(project.cuts, [&](const Cut& other) {
        return &other != &cut && other.enabled && other.result == CutResult::Stable &&
               other.depthMm >= 0.75 * cut.depthMm && sameSpeed(other.speedRpm, cut.speedRpm) &&
               alike(project, project.engagementOf(other), project.engagementOf(cut));
    });
}

/// The results of some cuts, as a likelihood.
struct Results {
    Results(const Project& project, const LimitSolver& solver, const FitVariant& variant, bool simulate)
        : observations(project, physicsOf(project), solver,
                       {variant.resultOptions.wrongResults, variant.resultOptions.blur, simulate}),
          discrepancy(variant.ofResults ? nullptr : std::make_shared<Discrepancy>(project, observations, solver)),
          ofResults(variant.ofResults) {}

    [[nodiscard]] double cost() const { return observations.cost() + (discrepancy ? discrepancy->cost() : 0); }

    [[nodiscard]] std::vector<double> logLikelihood(std::span<const ParameterSample> samples,
                                                    const TaskControl& control) const {
        if (observations.cuts().empty()) return std::vector<double>(samples.size());
        return observations.logLikelihood(
            samples,
            [this](std::size_t, std::span<const StabilityLimit> limits) {
                return discrepancy ? discrepancy->given(limits).logLikelihood : ofResults(observations, limits);
            },
            control);
    }

    Observations observations;
    std::shared_ptr<const Discrepancy> discrepancy;
    decltype(FitVariant::ofResults) ofResults;
};

SampleLikelihood sumOf(const SampleLikelihood& first, const SampleLikelihood& second, double sign = 1) {
    return [=](std::span<const ParameterSample> samples, const TaskControl& control) {
        std::vector<double> values = first(samples, control);
        std::ranges::transform(values, second(samples, control), values.begin(),
                               [sign](double a, double b) { return a + sign * b; });
        return values;
    };
}

Sampled sampleBySmc(const ParameterSpace& space, const ChatterFrequencies& frequencies, const SampleLikelihood& ofCuts,
                    const SmcOptions& smc, const Effort& effort, const TaskControl& control) {
    const SampleLikelihood heard = std::bind_front(&ChatterFrequencies::logLikelihood, &frequencies);
    constexpr double secondsOfSample = 4e-6;
    SmcOptions first = effort.smcAt(frequencies.cost() + secondsOfSample, effort.frequencyParticles);
    first.lastEffectiveShare = 0.15;
    first.mostMoves = 2;
    const Samples samples =
        frequencies.empty() || space.dimension() == 0
            ? runSmc(space.dimension(), inCoordinates(space, sumOf(ofCuts, heard)), smc, control)
            : runSmc(space.dimension(), inCoordinates(space, heard), first, inCoordinates(space, ofCuts), smc, control);
    Sampled sampled{weightedSamplesOf(space, samples), samples.logEvidence};
    // A job's sampler is meant to end early: its discrepancy takes up what is left.
    if (!samples.converged && smc.mostStages == SmcOptions().mostStages)
        sampled.warnings.push_back(translate("Engine",
                                             "The cuts lie so far from the priors that the sampler did not settle. "
                                             "Widen the priors, or use the robust likelihood."));
    return sampled;
}

Fit fitAll(const Project& project, const SolverChoice& choice, const FitOptions& options, const FitVariant& variant,
           const TaskControl& control) {
    const ParameterSpace space(project);
    const Physics& physics = physicsOf(project);
    const Effort effort = Effort::of(project, options, !variant.ofResults);
    const Accuracy accuracy = space.dimension() == 0 && !options.draft ? Accuracy::Reference : effort.accuracy;
    Project earlier = project;
    earlier.cuts = variant.ofResults ? std::vector<Cut>() : project.priorCuts;
    Project all = project;
    all.cuts.insert(all.cuts.end(), earlier.cuts.begin(), earlier.cuts.end());
    const auto solver = std::make_shared<LimitSolver>(
        all, variant.solver ? variant.solver : physics.makeSolver(choice, accuracy), variant.topMm);

    // The priors have learned from the earlier cuts already: p(new | parameters, earlier) is all that is left.
    const Results results(all, *solver, variant, variant.simulate && !options.draft);
    const Results earlierResults(earlier, *solver, variant, variant.simulate && !options.draft);
    SampleLikelihood ofCuts = sumOf(std::bind_front(&Results::logLikelihood, &results),
                                    std::bind_front(&Results::logLikelihood, &earlierResults), -1);
    if (variant.ofOthers) ofCuts = sumOf(ofCuts, oneByOne(variant.ofOthers));
    const ChatterFrequencies frequencies(project, physics, {});
    const SmcOptions smc = effort.smcAt(results.cost() + earlierResults.cost(), effort.particles);
    Sampled sampled =
        variant.sampler
            ? variant.sampler(space, sumOf(ofCuts, std::bind_front(&ChatterFrequencies::logLikelihood, &frequencies)),
                              smc.particles, control)
            : sampleBySmc(space, frequencies, ofCuts, smc, effort, control);

    Fit result{std::make_shared<Posterior>(std::move(sampled.parameters), solver, results.observations,
                                           results.discrepancy, effort.perSpeed, options.seed, control.quiet()),
               choice, sampled.logEvidence, sampled.chains, sampled.warnings};
    const Posterior::Diagnosis& diagnosis = result.posterior->diagnosis();
    const std::vector<std::size_t> indices = all.indicesInOrder();
    const auto size = [&](const Cut& cut) {
        return cut.speedRpm * cut.depthMm * project.engagementOf(cut).radialDepthMm;
    };
    result.modelChances.resize(all.cuts.size());
    double plausible = 0;
    for (std::size_t i = 0; i < indices.size(); ++i) {
        const Cut& cut = all.cuts[indices[i]];
        result.modelChances[indices[i]] = diagnosis.modelChances[i];
        if (cut.result != CutResult::Stable) continue;
        if (diagnosis.leftOutChances[i] >= plausibleChance || cut.pole || isRepeated(all, cut))
            plausible = std::max(plausible, size(cut));
        else if (indices[i] < project.cuts.size())
            result.doubted.push_back(indices[i]);
    }
    std::erase_if(result.doubted, [&](std::size_t index) { return size(project.cuts[index]) <= plausible; });
    std::ranges::sort(result.doubted);
    return result;
}

}  // namespace

Fit fit(const Project& project, const FitOptions& options, const TaskControl& control, const FitVariant& variant) {
    const SolverChoice choice = variant.choice ? *variant.choice : solverFor(project, options.solver, control);
    Fit first = fitAll(project, choice, options, variant, control);
    if (first.doubted.empty()) return first;
    Project trusted = project;
    for (const std::size_t index : first.doubted) trusted.cuts[index].enabled = false;
    Fit second = fitAll(trusted, choice, options, variant, control.quiet());
    second.doubted = first.doubted;
    return second;
}

}  // namespace lobewise
