#pragma once

#include "engine/base/grid.h"
#include "engine/results/forecast.h"

namespace lobewise {

// What a test cut at each point of a map is expected to teach. `limits` are by its speeds.

/// About the parameters, in bits: the mutual information of the result and the parameter sample.
[[nodiscard]] Grid parameterInformation(const Grid& probability, std::span<const LimitSamples> limits,
                                        const TaskControl& control);

/// About the map: the fall in the mean of min(p, 1 - p), from joint samples on a coarser grid.
[[nodiscard]] Grid mapInformation(const Grid& probability, const Engagement& engagement, const Forecast& forecast,
                                  const TaskControl& control);

}  // namespace lobewise
