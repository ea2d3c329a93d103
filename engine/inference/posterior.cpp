#include "engine/inference/posterior.h"

#include <algorithm>
#include <numeric>

#include "engine/base/density.h"
#include "engine/base/statistics.h"

namespace lobewise {
namespace {

constexpr std::size_t drawsOfSpeed = 1024;
constexpr std::size_t roughSamples = 32;

std::vector<std::size_t> equallyLikely(const std::vector<double>& weights, std::size_t most, std::uint64_t seed) {
    std::vector<std::size_t> indices(std::min(weights.size(), most));
    std::iota(indices.begin(), indices.end(), 0);
    // The leading Sobol points of a prior are more even than any resampling.
    const bool equal = std::ranges::max(weights) == std::ranges::min(weights);
    return equal ? indices : shuffled(evenlyWeighted(weights, indices.size()), seed);
}

}  // namespace

Posterior::Posterior(WeightedSamples parameters, std::shared_ptr<const LimitSolver> solver,
                     const Observations& observations, std::shared_ptr<const Discrepancy> discrepancy,
                     const SpeedBudget& budget, std::uint64_t seed, const TaskControl& control)
    : m_parameters(std::move(parameters)),
      m_solver(std::move(solver)),
      m_discrepancy(std::move(discrepancy)),
      m_budget(budget) {
    for (const std::size_t index : equallyLikely(m_parameters.weights, budget.mostSamples, seed))
        m_samples.push_back(m_parameters.samples[index]);
    const std::vector<Cut>& cuts = observations.cuts();
    const std::size_t count = m_samples.size();
    m_draws.resize(count);
    SharedSums stable(cuts.size());
    SharedSums leftOut(2 * cuts.size());
    SharedSums departure(2);
    // A pole stands in for the limit in the likelihood, but it is the limit that must agree with the result.
    const std::vector<StabilityLimit> solved = observations.limitsBehindPoles(m_samples, control);
    const auto take = [&](std::size_t sample, std::span<const StabilityLimit> limits) {
        const std::span<const StabilityLimit> own =
            solved.empty() ? limits : std::span(solved).subspan(sample * cuts.size(), cuts.size());
        for (std::size_t i = 0; i < cuts.size(); ++i) stable.add(i, own[i].stableAt(cuts[i].depthMm) ? 1 : 0);
        if (!m_discrepancy) return 0.0;
        const Discrepancy::Conditional conditional = m_discrepancy->given(limits);
        RandomStream random(seed, std::uint64_t{1} << 41, sample);
        const std::size_t fewest = std::min({roughSamples, budget.leastSamples, count});
        m_draws[sample] = m_discrepancy->draw(conditional, own, drawsAmong(std::max(sample + 1, fewest)), random);
        const auto [share, logFactor] = m_discrepancy->departure(conditional, limits);
        departure.add(0, share);
        departure.add(1, logFactor);
        std::size_t sum = 0;
        for (const auto& [weight, chance] : m_discrepancy->leftOut(conditional)) {
            leftOut.add(sum++, weight * chance);
            leftOut.add(sum++, weight);
        }
        return 0.0;
    };
    static_cast<void>(observations.logLikelihood(m_samples, take, control));
    const auto all = static_cast<double>(count);
    m_diagnosis.departure = {departure[0] / all, departure[1] / all};
    for (std::size_t i = 0; i < cuts.size(); ++i) {
        m_diagnosis.modelChances.push_back(stable[i] / all);
        m_diagnosis.leftOutChances.push_back(m_discrepancy ? leftOut[2 * i] / leftOut[2 * i + 1] : 1);
    }
}

std::vector<LimitSamples> Posterior::limits(std::span<const LimitQuery> queries, Detail detail,
                                            const TaskControl& control) const {
    std::vector<LimitSolver::Task> tasks;
    std::vector<std::vector<std::size_t>> queriesOfTask;
    std::map<LimitQuery, std::size_t> known;
    std::vector<Discrepancy::Place> places;
    std::vector<LimitSamples> all;
    for (const LimitQuery& query : queries) {
        LimitQuery solved = query;
        if (!m_solver->seesFeed()) solved.engagement.feedPerToothMm = 0;
        const auto [entry, added] = known.try_emplace(solved, tasks.size());
        if (added) tasks.push_back({query, samplesAt(detail == Detail::Joint ? queries.front() : query, detail)});
        queriesOfTask.resize(tasks.size());
        queriesOfTask[entry->second].push_back(all.size());
        const std::size_t samples = tasks[entry->second].samples;
        all.push_back({std::vector<StabilityLimit>(samples * drawsAmong(samples)), drawsAmong(samples)});
        if (m_discrepancy) places.push_back(m_discrepancy->placeOf(query));
    }
    m_solver->solve(tasks, m_samples, control,
                    [&](std::size_t task, std::size_t first, std::span<const StabilityLimit> limits,
                        std::span<const DepthProfile>) {
                        for (const std::size_t query : queriesOfTask[task]) {
                            auto& [result, draws] = all[query];
                            for (std::size_t i = 0; i < limits.size() * draws; ++i) {
                                const StabilityLimit& limit = limits[i / draws];
                                result[first * draws + i] =
                                    m_discrepancy ? m_discrepancy->added(limit, places[query],
                                                                         m_draws[first + i / draws][i % draws])
                                                  : limit;
                            }
                        }
                    });
    return all;
}

ForecastPtr Posterior::turned(bool part) const {
    const auto other = std::make_shared<Posterior>(*this);
    for (ParameterSample& sample : other->m_samples) {
        for (Oscillator& mode : sample.modes) {
            if (part || mode.body == Body::Tool) mode.axis = acrossFrom(mode.axis);
        }
    }
    return other;
}

std::size_t Posterior::samplesAt(const LimitQuery& query, Detail detail) const {
    if (detail == Detail::Rough) return std::min(m_discrepancy ? roughSamples : 4 * roughSamples, m_samples.size());
    const auto affordable = static_cast<std::size_t>(std::min(m_budget.seconds / m_solver->cost(query), 1e9));
    return std::min(std::max<std::size_t>(affordable / m_budget.leastSamples, 1) * m_budget.leastSamples,
                    m_samples.size());
}

std::size_t Posterior::drawsAmong(std::size_t samples) const {
    // Two at least tell the discrepancy's part in a doubt from that of the parameters.
    return m_discrepancy ? std::max<std::size_t>(drawsOfSpeed / samples, 2) : 1;
}

}  // namespace lobewise
