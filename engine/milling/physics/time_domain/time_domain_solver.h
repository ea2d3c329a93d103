#pragma once

#include "engine/milling/physics/time_domain/run_judge.h"
#include "engine/stability/depth_search.h"

namespace lobewise {

struct TimeDomainSettings {
    Resolution resolution;
    Patience patience;
    DepthSearchOptions search;

    [[nodiscard]] static TimeDomainSettings of(Accuracy accuracy);
};

/// Stability by simulating the nonlinear cut. It also sees runout, edge forces and teeth that leave the cut.
class TimeDomainSolver : public Solver {
public:
    explicit TimeDomainSolver(Accuracy accuracy) : m_accuracy(accuracy) {}

    [[nodiscard]] std::vector<DepthProfile> solve(const StabilityQuery& query,
                                                  std::span<const ParameterSample> machines,
                                                  const TaskControl& control) const override;
    [[nodiscard]] bool seesFeed() const override { return true; }
    [[nodiscard]] double cost(const StabilityQuery& query, const ParameterSample& machine) const override;
    [[nodiscard]] std::size_t batchSize(const StabilityQuery& query, const ParameterSample& machine) const override;

private:
    Accuracy m_accuracy;
};

}  // namespace lobewise
