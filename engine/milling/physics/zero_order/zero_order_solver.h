#pragma once

#include "engine/stability/solver.h"

namespace lobewise {

/// The method of Altintas and Budak: the cutting force averaged over a revolution, in the frequency domain.
/// Its cost hardly grows at low speeds, but it misses flip lobes and can allow three times the true limit.
class ZeroOrderSolver : public Solver {
public:
    [[nodiscard]] std::vector<DepthProfile> solve(const StabilityQuery& query,
                                                  std::span<const ParameterSample> machines,
                                                  const TaskControl& control) const override;
    [[nodiscard]] double cost(const StabilityQuery& query, const ParameterSample& machine) const override;
};

/// The same method for the first limit and its frequency alone, to a few per cent and many times as fast.
class FirstLimitSolver : public Solver {
public:
    [[nodiscard]] std::vector<DepthProfile> solve(const StabilityQuery& query, std::span<const ParameterSample> samples,
                                                  const TaskControl& control) const override;
    [[nodiscard]] double cost(const StabilityQuery& query, const ParameterSample& sample) const override;
};

}  // namespace lobewise
