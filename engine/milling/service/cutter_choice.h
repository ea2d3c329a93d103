#pragma once

#include "engine/milling/model/tool.h"
#include "engine/milling/results/ranked_cutter.h"
#include "engine/results/analysis.h"

namespace lobewise {

/// The project's tool, and others with up to two teeth more or fewer and with even and uneven pitch, the best first.
/// All have its modes and its feed per tooth.
[[nodiscard]] std::vector<RankedCutter> rankCutters(const Analysis& known, Interval speedsRpm,
                                                    const TaskControl& control = {});

}  // namespace lobewise
