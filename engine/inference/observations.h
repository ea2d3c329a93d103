#pragma once

#include <atomic>
#include "engine/inference/discrepancy_regime.h"
#include "engine/inference/limit_solver.h"
#include "engine/inference/physics.h"

namespace lobewise {

/// The cuts of a project that are switched on, and those of related jobs, against the limits of parameter samples. The
/// solver runs once for each tested speed, width and direction, and the order of the cuts has no effect.
class Observations {
public:
    struct Options {
        double wrongResults = 0;  ///< This and the next: as in ResultLikelihood.
        double blur = 0;
        bool simulate = true;  ///< Whether there is time to compare the size of chatter.
    };

    /// The cuts of one job.
    struct Source {
        const Project& project;
        const LimitSolver& solver;            ///< This and the next must outlive the observations.
        const RelatedJob* related = nullptr;  ///< Null for the project's own, which come first.
    };

    Observations(std::span<const Source> sources, const Physics& physics, const Options& options);

    /// Source by source, each in an order of its own.
    [[nodiscard]] const std::vector<Cut>& cuts() const { return m_cuts; }
    [[nodiscard]] const std::vector<ResultLikelihood>& results() const { return m_results; }
    /// Where a cut lies, and the floor of its job's nominal lobes.
    struct Site {
        DiscrepancyInput input;
        double typicalLimitMm;
    };
    [[nodiscard]] const std::vector<Site>& sites() const { return m_sites; }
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
    struct Group {
        LimitQuery query;
        std::size_t firstCut;
        std::size_t endCut;
    };

    struct Part {
        const LimitSolver* solver;
        const RelatedJob* related;
        std::vector<Group> groups;
        double weight = 1;  ///< Of each measurement. Those of another job all differ from this one's alike.
    };
    using Sink =
        std::function<void(std::size_t cut, double weight, std::size_t first, std::span<const ParameterSample> samples,
                           std::span<const StabilityLimit> limits, std::span<const DepthProfile> profiles)>;

    void add(const Source& source, const Physics& physics, const Options& options);
    /// Hands over the limits at each cut, for the samples from `first` on, as its job has them.
    void solve(std::span<const ParameterSample> samples, const TaskControl& control, const Sink& sink) const;

    std::vector<Cut> m_cuts;
    std::vector<Site> m_sites;
    std::vector<ResultLikelihood> m_results;
    std::vector<MeasurementPtr> m_measured;
    std::vector<bool> m_replaced;  ///< Whether a cut's measurement takes the place of its result.
    std::vector<Part> m_parts;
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
