#pragma once

#include "engine/planning/maps.h"

namespace lobewise {

/// Gives an analysis its maps and its plan. A fixed width is a set of candidates with one width. `analysis` may have
/// its one map already. A draft gets fewer speeds, and no production cut.
void makePlan(Analysis& analysis, const Mapper& job, std::size_t mostSpeeds, const TaskControl& control);

}  // namespace lobewise
