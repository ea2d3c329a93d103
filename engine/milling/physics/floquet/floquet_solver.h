#pragma once

#include "engine/stability/solver.h"

namespace lobewise {

/// Stability of the linearised periodic delay equation. It sees flip lobes, islands, helix, uneven pitch and
/// process damping, but not runout or teeth that leave the cut.
class FloquetSolver : public Solver {
public:
    explicit FloquetSolver(Accuracy accuracy) : m_accuracy(accuracy) {}

    [[nodiscard]] std::vector<DepthProfile> solve(const StabilityQuery& query,
                                                  std::span<const ParameterSample> machines,
                                                  const TaskControl& control) const override;
    [[nodiscard]] double cost(const StabilityQuery& query, const ParameterSample& machine) const override;

private:
    Accuracy m_accuracy;
};

}  // namespace lobewise
