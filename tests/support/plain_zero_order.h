#pragma once

#include "engine/stability/solver.h"

namespace lobewise::testing {

/// The plain version of the zero-order kernel: one machine, std::complex, and a dense, even sweep of frequency.
[[nodiscard]] DepthProfile plainZeroOrder(const StabilityQuery& query, const ParameterSample& machine);

}  // namespace lobewise::testing
