#pragma once

#include <functional>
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

/// With no more than `most` cuts switched on: some across its speeds, and the one at `kept`.
[[nodiscard]] Project withFewCuts(Project project, std::size_t most, std::size_t kept);

/// Whether a logged speed counts as one of a map's.
[[nodiscard]] bool sameSpeed(double firstRpm, double secondRpm);

/// By how much, as a share, a spindle may run off its programmed speed.
inline constexpr double speedError = 0.01;

/// After an edit of the project that was `before`. A cut whose setting was changed loses its stated chance, and one
/// that has just been logged gets that of `chanceOf`.
void noteStatedChances(Project& project, const Project& before,
                       const std::function<std::optional<double>(const Cut&)>& chanceOf);

}  // namespace lobewise
