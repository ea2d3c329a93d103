#pragma once

#include "engine/planning/plan.h"

namespace lobewise {

/// The deepest cut at a speed that power, torque, surface speed and flute length allow, mm; 0 if none is.
[[nodiscard]] double deepestAllowedMm(const Project& project, const Outlook& outlook, double speedRpm);

/// The model may be wrong, but nobody should be sent back to where the tool has just chattered. Infinite if no cut
/// within 1 % of the speed has failed.
[[nodiscard]] double shallowestFailureMm(const Project& project, double speedRpm);

/// The cut with the highest removal rate that is at least 90 % likely to be stable with a speed error of 1 % and at
/// 10 % more depth.
[[nodiscard]] std::optional<Proposal> productionCut(const Project& project, const Outlook& outlook);

}  // namespace lobewise
