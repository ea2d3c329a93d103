#pragma once

#include "engine/stability/solver.h"

namespace lobewise {

/// Answers from memory what `solver` was asked before for the same batch of machines. The answers are the solver's own,
/// whatever was asked first. It holds some tens of megabytes at most.
[[nodiscard]] SolverPtr remembering(SolverPtr solver);

}  // namespace lobewise
