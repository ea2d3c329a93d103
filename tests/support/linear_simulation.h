#pragma once

#include "engine/model/project.h"

namespace lobewise::testing {

/// The factor by which a small disturbance of a project's nominal machine grows in one revolution.
/// It integrates the delay equation in small steps, slice by slice, and shares no code with the solvers.
[[nodiscard]] double simulatedGrowth(const Project& project, const CutPoint& cut);

}  // namespace lobewise::testing
