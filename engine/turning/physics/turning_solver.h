#pragma once

#include "engine/stability/solver.h"

namespace lobewise {

/// Limits of turning from its exact characteristic equation. The query's geometry has no effect.
class TurningSolver : public Solver {
public:
    explicit TurningSolver(Accuracy accuracy = Accuracy::Reference) : m_firstOnly(accuracy == Accuracy::Survey) {}

    [[nodiscard]] std::vector<DepthProfile> solve(const StabilityQuery& query,
                                                  std::span<const ParameterSample> machines,
                                                  const TaskControl& control) const override;
    [[nodiscard]] double cost(const StabilityQuery& query, const ParameterSample& machine) const override;

private:
    bool m_firstOnly;
};

}  // namespace lobewise
