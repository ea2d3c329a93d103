#pragma once

#include "engine/results/solver_choice.h"
#include "engine/stability/solver.h"

namespace lobewise {

/// Auto means Floquet. Only at speeds where that is too slow for many machines does it hand over to zero-order, and
/// only if the two agree there.
[[nodiscard]] SolverChoice chooseMillingSolver(SolverKind wanted, const Project& project,
                                               std::span<const ParameterSample> machines, const TaskControl& control);
[[nodiscard]] SolverPtr makeMillingSolver(const SolverChoice& choice, Accuracy accuracy);

}  // namespace lobewise
