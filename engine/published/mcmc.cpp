#include "engine/published/mcmc.h"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "engine/base/density.h"
#include "engine/base/random_stream.h"
#include "engine/base/statistics.h"
#include "engine/inference/gaussian_fit.h"

namespace lobewise {
namespace {

constexpr int warmUp = 200;
constexpr int thinning = 10;
constexpr int keptPerChain = 32;

double logPrior(const Coordinates& place) {
    return -std::inner_product(place.begin(), place.end(), place.begin(), 0.0) / 2;
}

struct Chains {
    std::vector<Coordinates> places;
    std::vector<double> logLikelihoods;
    double logEvidence = 0;
};

/// A sample survives if a random number is below its likelihood. Where too few do, they are drawn by that instead.
Chains startChains(int dimension, const LogLikelihood& logLikelihood, std::size_t count, std::uint64_t seed,
                   const TaskControl& control) {
    const std::vector<Coordinates> pool = priorSamples(dimension, 256 * count, seed);
    const std::vector<double> values = logLikelihood(pool, control);
    const double highest = std::ranges::max(values);
    RandomStream random(seed);
    std::vector<std::size_t> survivors;
    for (std::size_t i = 0; i < pool.size() && survivors.size() < count; ++i) {
        if (std::log(random.uniform()) < values[i] - highest) survivors.push_back(i);
    }
    const Normalised weighted = normalise(values);
    if (survivors.size() < count) survivors = evenlyWeighted(weighted.weights, count);
    Chains chains{.logEvidence = weighted.logMean};
    for (const std::size_t index : survivors) {
        chains.places.push_back(pool[index]);
        chains.logLikelihoods.push_back(values[index]);
    }
    return chains;
}

/// One step of every chain; a rejected one stays where it is. Returns how many moved.
int step(Chains& chains, const GaussianFit& fit, const LogLikelihood& logLikelihood, std::uint64_t seed, int number,
         const TaskControl& control) {
    std::vector<Coordinates> proposals = chains.places;
    std::vector<double> hurdles;
    for (Coordinates& place : proposals) {
        RandomStream random(seed, number, hurdles.size());
        const double root = std::sqrt(place.size());
        const bool adapted = random.uniform() < 0.9;
        if (adapted) place = fit.whiten(place);
        for (double& value : place) value += (adapted ? 2.38 : 0.1) / root * random.normal();
        if (adapted) place = fit.colour(place);
        hurdles.push_back(std::log(random.uniform()));
    }
    const std::vector<double> values = logLikelihood(proposals, control);
    int moved = 0;
    for (std::size_t i = 0; i < proposals.size(); ++i) {
        if (values[i] + logPrior(proposals[i]) - chains.logLikelihoods[i] - logPrior(chains.places[i]) <= hurdles[i])
            continue;
        chains.places[i] = proposals[i];
        chains.logLikelihoods[i] = values[i];
        ++moved;
    }
    return moved;
}

/// For the worst parameter, from how far the chains' means lie apart. `kept` is by step, then by chain.
ChainReport reportOn(const std::vector<Coordinates>& kept, std::size_t chains) {
    ChainReport report{.effectiveSamples = static_cast<double>(kept.size()), .rHat = 1};
    for (std::size_t axis = 0; axis < kept.front().size(); ++axis) {
        std::vector<double> all(kept.size());
        std::vector<double> means(chains);
        for (std::size_t i = 0; i < kept.size(); ++i) means[i % chains] += (all[i] = kept[i][axis]) / keptPerChain;
        const double total = std::pow(summarise(all, equalWeights(all.size())).sd, 2) + 1e-300;
        const double between = std::pow(summarise(means, equalWeights(chains)).sd, 2) + 1e-300;
        report.effectiveSamples = std::min(report.effectiveSamples, static_cast<double>(chains) * total / between);
        report.rHat = std::max(report.rHat, std::sqrt(total / std::max(total - between, 1e-6 * total)));
    }
    return report;
}

}  // namespace

Samples runMcmc(int dimension, const LogLikelihood& logLikelihood, std::size_t samples, std::uint64_t seed,
                const TaskControl& control) {
    if (dimension == 0) {
        const std::vector<Coordinates> only(1);
        return {only, {1}, logLikelihood(only, control).front()};
    }
    const std::size_t count = std::max<std::size_t>(samples / keptPerChain, 16);
    Chains chains = startChains(dimension, logLikelihood, count, seed, control.part(0, 0.3));
    std::vector<Coordinates> history = chains.places;
    GaussianFit fit(history, equalWeights(history.size()));
    std::vector<Coordinates> kept;
    double moved = 0;
    constexpr int steps = warmUp + thinning * keptPerChain;
    for (int number = 1; number <= steps; ++number) {
        control.report(0.3 + 0.7 * number / steps);
        const int movedNow = step(chains, fit, logLikelihood, seed, number, control.quiet());
        if (number > warmUp) moved += movedNow;
        if (number % thinning != 0) continue;
        if (number > warmUp) kept.insert(kept.end(), chains.places.begin(), chains.places.end());
        history.insert(history.end(), chains.places.begin(), chains.places.end());
        const std::span later = std::span(history).subspan(history.size() / 2);
        fit = GaussianFit(later, equalWeights(later.size()));
    }
    ChainReport report = reportOn(kept, count);
    report.acceptance = moved / static_cast<double>(count * (steps - warmUp));
    std::ranges::reverse(kept);
    return {kept, equalWeights(kept.size()), chains.logEvidence, report.rHat < 1.1 && report.effectiveSamples >= 100,
            report};
}

}  // namespace lobewise
