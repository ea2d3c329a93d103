#include "engine/learning/fit.h"

#include <algorithm>

#include <limits>
#include <numbers>
#include <numeric>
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

using Sources = std::vector<Observations::Source>;

/// The results of some cuts, as a likelihood.
struct Results {
    Results(const Project& project, const LimitSolver& solver, const Sources& sources, const FitVariant& variant,
            bool simulate)
        : observations(sources, physicsOf(project),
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

/// The chatter frequencies of a project, and those of the related jobs that its priors do not hold.
struct Frequencies {
    Frequencies(const Project& project, std::span<const RelatedJob> jobs) : own(project, physicsOf(project), {}) {
        for (const RelatedJob& job : jobs) {
            if (!job.inPriors && job.project.hasHeardChatter()) related.emplace_back(job, physicsOf(project));
        }
    }

    [[nodiscard]] SampleLikelihood ofOwn() const { return std::bind_front(&ChatterFrequencies::logLikelihood, &own); }
    [[nodiscard]] SampleLikelihood ofRelated() const {
        SampleLikelihood sum = [](std::span<const ParameterSample> samples, const TaskControl&) {
            return std::vector<double>(samples.size());
        };
        for (const ChatterFrequencies& each : related)
            sum = sumOf(sum, std::bind_front(&ChatterFrequencies::logLikelihood, &each));
        return sum;
    }
    [[nodiscard]] double cost() const {
        return std::transform_reduce(related.begin(), related.end(), own.cost(), std::plus(),
                                     std::mem_fn(&ChatterFrequencies::cost));
    }

    ChatterFrequencies own;
    std::vector<ChatterFrequencies> related;
};

/// `ofOwnFrequencies` gets their log-evidence, given those of the related jobs.
Sampled sampleBySmc(const ParameterSpace& space, const Frequencies& frequencies, const SampleLikelihood& ofCuts,
                    const SmcOptions& smc, const Effort& effort, double& ofOwnFrequencies, const TaskControl& control) {
    constexpr double secondsOfSample = 4e-6;
    SmcOptions first = effort.smcAt(frequencies.cost() + secondsOfSample, effort.frequencyParticles);
    first.lastEffectiveShare = 0.15;
    first.mostMoves = 2;
    if (space.dimension() == 0) first = {.particles = 1};
    std::vector<SmcFactor> factors;
    if (!frequencies.related.empty()) factors.push_back({inCoordinates(space, frequencies.ofRelated()), first});
    if (!frequencies.own.empty()) factors.push_back({inCoordinates(space, frequencies.ofOwn()), first});
    factors.push_back({inCoordinates(space, ofCuts), space.dimension() == 0 ? first : smc});
    const Samples samples = runSmc(space.dimension(), factors, control);
    if (!frequencies.own.empty()) ofOwnFrequencies = samples.logEvidences.at(factors.size() - 2);
    Sampled sampled{weightedSamplesOf(space, samples), samples.logEvidence};
    // A job's sampler is meant to end early: its discrepancy takes up what is left.
    if (!samples.converged && smc.mostStages == SmcOptions().mostStages)
        sampled.warnings.push_back(translate("Engine",
                                             "The cuts lie so far from the priors that the sampler did not settle. "
                                             "Widen the priors, or use the robust likelihood."));
    return sampled;
}

/// The solvers of related jobs. Where the tool is another, the error of the zero-order method is lost in the spread.
std::vector<LimitSolver> solversOf(std::span<const RelatedJob> jobs, const Physics& physics, const SolverPtr& own) {
    std::vector<LimitSolver> solvers;
    solvers.reserve(jobs.size());
    for (const RelatedJob& job : jobs)
        solvers.emplace_back(job.project, job.spread.sharedShape > 0
                                              ? own
                                              : physics.makeSolver({SolverKind::ZeroOrder}, Accuracy::Survey));
    return solvers;
}

/// The log-evidence of the results that `all` has and `others` lacks, given those: a harmonic mean over the posterior.
/// That is steady here, since the discrepancy is integrated out and each result has a floor.
double logEvidenceGiven(const Results& all, const Results& others, const WeightedSamples& posterior,
                        const TaskControl& control) {
    std::vector<double> logs = others.logLikelihood(posterior.samples, control);
    const std::vector<double> ofAll = all.logLikelihood(posterior.samples, control);
    for (std::size_t i = 0; i < logs.size(); ++i)
        logs[i] += std::log(posterior.weights[i] + std::numeric_limits<double>::min()) - ofAll[i];
    return -normalise(logs).logMean - std::log(static_cast<double>(logs.size()));
}

/// Its log-evidence is that of the project's own cuts.
Fit fitAll(const Project& project, std::span<const RelatedJob> jobs, const SolverChoice& choice,
           const FitOptions& options, const FitVariant& variant, const TaskControl& control) {
    const ParameterSpace space(project);
    const Physics& physics = physicsOf(project);
    Effort effort = Effort::of(project, options, !variant.ofResults);
    const Accuracy accuracy = space.dimension() == 0 && !options.draft ? Accuracy::Reference : effort.accuracy;
    const SolverPtr ofModel = variant.solver ? variant.solver : physics.makeSolver(choice, accuracy);
    const auto solver = std::make_shared<LimitSolver>(project, ofModel, variant.topMm);
    const std::vector<LimitSolver> solvers = solversOf(jobs, physics, ofModel);
    Sources all{{project, *solver}};
    Sources inPriors;
    for (std::size_t i = 0; i < jobs.size(); ++i) {
        all.push_back({jobs[i].project, solvers[i], &jobs[i]});
        if (jobs[i].inPriors) inPriors.push_back(all.back());
    }
    const bool remembers = jobs.size() > inPriors.size();
    if (remembers) effort.secondsPerMove *= 2;
    const auto resultsOf = [&](const Sources& sources) {
        return Results(project, *solver, sources, variant, variant.simulate && !options.draft);
    };

    // Where the priors have learned from cuts already, p(new | parameters, earlier) is all that is left.
    const Results results = resultsOf(all);
    const Results earlier = resultsOf(inPriors);
    SampleLikelihood ofCuts = sumOf(std::bind_front(&Results::logLikelihood, &results),
                                    std::bind_front(&Results::logLikelihood, &earlier), -1);
    if (variant.ofOthers) ofCuts = sumOf(ofCuts, oneByOne(variant.ofOthers));
    const Frequencies frequencies(project, jobs);
    const SmcOptions smc = effort.smcAt(results.cost() + earlier.cost(), effort.particles);
    double ofOwnFrequencies = 0;
    Sampled sampled = variant.sampler
                          ? variant.sampler(space, sumOf(sumOf(ofCuts, frequencies.ofOwn()), frequencies.ofRelated()),
                                            smc.particles, control)
                          : sampleBySmc(space, frequencies, ofCuts, smc, effort, ofOwnFrequencies, control);
    if (remembers)
        sampled.logEvidence =
            project.enabledCuts().empty()
                ? 0
                : ofOwnFrequencies + logEvidenceGiven(results, resultsOf({all.begin() + 1, all.end()}),
                                                      sampled.parameters, control.quiet());

    Fit result{std::make_shared<Posterior>(std::move(sampled.parameters), solver, results.observations,
                                           results.discrepancy, effort.perSpeed, options.seed, control.quiet()),
               choice, sampled.logEvidence, sampled.chains, sampled.warnings};
    result.forecast = result.posterior;
    const Posterior::Diagnosis& diagnosis = result.posterior->diagnosis();
    const std::vector<std::size_t> indices = project.indicesInOrder();
    const auto size = [&](const Cut& cut) {
        return cut.speedRpm * cut.depthMm * project.engagementOf(cut).radialDepthMm;
    };
    result.modelChances.resize(project.cuts.size());
    double plausible = 0;
    for (std::size_t i = 0; i < indices.size(); ++i) {
        const Cut& cut = project.cuts[indices[i]];
        result.modelChances[indices[i]] = diagnosis.modelChances[i];
        if (cut.result != CutResult::Stable) continue;
        if (diagnosis.leftOutChances[i] >= plausibleChance || cut.pole || isRepeated(project, cut))
            plausible = std::max(plausible, size(cut));
        else
            result.doubted.push_back(indices[i]);
    }
    std::erase_if(result.doubted, [&](std::size_t index) { return size(project.cuts[index]) <= plausible; });
    std::ranges::sort(result.doubted);
    return result;
}

Fit fitWithMemory(const Project& project, const Recollection& memory, const SolverChoice& choice,
                  const FitOptions& options, const FitVariant& variant, const TaskControl& control) {
    if (memory.trust == 1) return fitAll(project, memory.jobs, choice, options, variant, control);
    Project alone = memory.otherwise.value_or(project);
    alone.cuts = project.cuts;
    std::vector<RelatedJob> carried;
    std::ranges::copy_if(memory.jobs, std::back_inserter(carried),
                         [&](const RelatedJob& job) { return job.inPriors && !memory.otherwise; });
    const Fit trusting = fitAll(project, memory.jobs, choice, options, variant, control.part(0, 0.7));
    const Fit doubting = fitAll(alone, carried, choice, options, variant, control.part(0.7, 1));

    const Normalised shares = normalise(
        std::array{std::log(memory.trust) + trusting.logEvidence, std::log(1 - memory.trust) + doubting.logEvidence});
    // The parameters that are reported must be the project's.
    Fit result = shares.weights[0] >= 0.5 || memory.otherwise ? trusting : doubting;
    result.forecast = mixtureOf(trusting.posterior, doubting.posterior, shares.weights[1]);
    result.trustInMemory = shares.weights[0];
    result.logEvidence = shares.logMean + std::numbers::ln2;
    result.doubted.clear();
    std::ranges::set_intersection(trusting.doubted, doubting.doubted, std::back_inserter(result.doubted));
    return result;
}

}  // namespace

Fit fit(const Project& project, const FitOptions& options, const TaskControl& control, const FitVariant& variant,
        const Recollection& memory) {
    const SolverChoice choice = variant.choice ? *variant.choice : solverFor(project, options.solver, control);
    Fit first = fitWithMemory(project, memory, choice, options, variant, control);
    if (first.doubted.empty()) return first;
    Project trusted = project;
    for (const std::size_t index : first.doubted) trusted.cuts[index].enabled = false;
    Fit second = fitWithMemory(trusted, memory, choice, options, variant, control.quiet());
    second.doubted = first.doubted;
    return second;
}

}  // namespace lobewise
