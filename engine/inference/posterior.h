#pragma once

#include "engine/inference/discrepancy.h"
#include "engine/inference/sampling.h"

namespace lobewise {

/// How many parameter samples are solved at a speed: all where the solver is quick, and fewer where it is slow.
struct SpeedBudget {
    double seconds = 0.01;  ///< By Solver::cost(), so that no result depends on a clock.
    std::size_t leastSamples = 128;
    std::size_t mostSamples = 8192;
};

/// What a prior and the cuts say of a job: parameter samples, each with draws of the model's discrepancy. It never
/// changes, and any thread may ask it.
class Posterior : public Forecast {
public:
    /// What the cuts show of the model itself.
    struct Diagnosis {
        Discrepancy::Departure departure;
        // These two are by cut, in the order of the observations.
        std::vector<double> modelChances;    ///< By the parameter samples alone.
        std::vector<double> leftOutChances;  ///< As in Discrepancy::LeftOut.
    };

    /// `observations` and `discrepancy` are those of `solver`. Without a discrepancy, the model is taken for right.
    Posterior(WeightedSamples parameters, std::shared_ptr<const LimitSolver> solver, const Observations& observations,
              std::shared_ptr<const Discrepancy> discrepancy, const SpeedBudget& budget, std::uint64_t seed,
              const TaskControl& control);

    [[nodiscard]] std::vector<LimitSamples> limits(std::span<const LimitQuery> queries, Detail detail,
                                                   const TaskControl& control) const override;

    [[nodiscard]] ForecastPtr turned(bool part) const override;

    [[nodiscard]] const WeightedSamples& parameters() const { return m_parameters; }
    [[nodiscard]] const Diagnosis& diagnosis() const { return m_diagnosis; }

private:
    [[nodiscard]] std::size_t samplesAt(const LimitQuery& query, Detail detail) const;
    [[nodiscard]] std::size_t drawsAmong(std::size_t samples) const;

    WeightedSamples m_parameters;
    std::shared_ptr<const LimitSolver> m_solver;
    std::shared_ptr<const Discrepancy> m_discrepancy;
    SpeedBudget m_budget;
    std::vector<ParameterSample> m_samples;  ///< Equally likely. Any leading part of them is a fair sample too.
    std::vector<std::vector<Discrepancy::Draw>> m_draws;  ///< For each of those.
    Diagnosis m_diagnosis;
};

}  // namespace lobewise
