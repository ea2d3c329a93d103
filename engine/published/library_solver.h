#pragma once

#include "engine/results/map_library.h"
#include "engine/stability/solver.h"

namespace lobewise {

/// Looks machines up by their sample. What the library does not hold, `fallback` works out.
[[nodiscard]] SolverPtr makeLibrarySolver(const LibraryPtr& library, SolverPtr fallback);

}  // namespace lobewise
