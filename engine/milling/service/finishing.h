// The finished wall: its error, and the fastest cut that keeps it within a tolerance.
#pragma once

#include "engine/milling/results/wall_errors.h"
#include "engine/results/analysis.h"

namespace lobewise {

/// For an analysis of a milling model. The map is over the speeds and the depths of its range.
[[nodiscard]] WallErrors findWallErrors(const Analysis& known, const CutPoint& point,
                                        const std::vector<double>& speedsRpm, bool mapped,
                                        const TaskControl& control = {});

/// As JobRules::planFinish().
void planFinishing(Analysis& analysis, const TaskControl& control);

}  // namespace lobewise
