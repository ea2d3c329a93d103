#pragma once

#include <atomic>
#include "engine/inference/limit_solver.h"
#include "engine/inference/physics.h"

namespace lobewise {

/// The cuts of a project that are switched on, against the limits of parameter samples. The solver runs once for each
/// tested speed, width and direction, and the order of the cuts has no effect.
class Observations {
public:
    struct Options {
        double wrongResults = 0;  ///< This and the next: as in ResultLikelihood.
        double blur = 0;
        bool simulate = true;  ///< Whether there is time to compare the size of chatter.
    };

    /// `solver` must outlive it.
    Observations(const Project& project, const Physics& physics, const LimitSolver& solver, const Options& options);

    /// In an order of their own.
    [[nodiscard]] const std::vector<Cut>& cuts() const { return m_cuts; }
    [[nodiscard]] const std::vector<ResultLikelihood>& results() const { return m_results; }
    /// Roughly the processor seconds for one sample.
    [[nodiscard]] double cost() const;

    /// Of a sample's limit at each cut. Where a measurement takes the place of a result, that limit is by how much
    /// the sample misses it.
    using OfLimits = std::function<double(std::size_t sample, std::span<const StabilityLimit> limits)>;
    /// For each sample, `ofResults` plus the log-likelihood of what was measured. It is called from several threads.
    [[nodiscard]] std::vector<double> logLikelihood(std::span<const ParameterSample> samples, const OfLimits& ofResults,
                                                    const TaskControl& control) const;

    /// The limits at all cuts, sample after sample. Empty unless a measurement stands in for one in logLikelihood().
    [[nodiscard]] std::vector<StabilityLimit> limitsBehindPoles(std::span<const ParameterSample> samples,
                                                                const TaskControl& control) const;

private:
    [[nodiscard]] std::vector<LimitSolver::Task> tasksFor(std::size_t samples) const;

    struct Group {
        LimitQuery query;
        std::size_t firstCut;
        std::size_t endCut;
    };

    const LimitSolver& m_solver;
    std::vector<Cut> m_cuts;
    std::vector<ResultLikelihood> m_results;
    std::vector<MeasurementPtr> m_measured;
    std::vector<bool> m_replaced;  ///< Whether a cut's measurement takes the place of its result.
    std::vector<Group> m_groups;
};

/// Sums for each of many samples that threads can share: whole numbers add up the same in any order.
class SharedSums {
public:
    explicit SharedSums(std::size_t count) : m_sums(count) {}
    void add(std::size_t index, double value) { m_sums[index] += std::llround(value / unit); }
    [[nodiscard]] double operator[](std::size_t index) const { return static_cast<double>(m_sums[index]) * unit; }

private:
    static constexpr double unit = 0x1p-26;
    std::vector<std::atomic<std::int64_t>> m_sums;
};

}  // namespace lobewise
