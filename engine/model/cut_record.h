#pragma once

#include "engine/model/project.h"

namespace lobewise {

// What the log of cuts shows by itself.

struct BestCut {
    std::size_t index = 0;  ///< In the project's cuts.
    double removalRateCm3Min = 0;
};

/// Whether it is switched on and was stable, and the same cut has not also failed.
[[nodiscard]] bool ranStable(const Project& project, const Cut& cut);

/// Of those, the one with the highest removal rate.
[[nodiscard]] std::optional<BestCut> bestCut(const Project& project);

/// The model may be wrong, but nobody should be sent back to where the tool has just chattered. Infinite if no cut
/// within 1 % of the speed has failed.
[[nodiscard]] double shallowestFailureMm(const Project& project, double speedRpm);

/// Whether a logged speed counts as one of a map's.
[[nodiscard]] bool sameSpeed(double firstRpm, double secondRpm);

/// By how much, as a share, a spindle may run off its programmed speed.
inline constexpr double speedError = 0.01;

}  // namespace lobewise
