#pragma once

#include "engine/milling/model/milling_geometry.h"
#include "engine/model/parameter_sample.h"

// Of a cut that does not vibrate.

namespace lobewise {

/// The mean, W.
[[nodiscard]] double cuttingPower(const MillingGeometry& geometry, const CutPoint& point,
                                  const ParameterSample& machine);

/// The largest force across the tool in a revolution, N, for even teeth that run true.
[[nodiscard]] double peakForce(const MillingGeometry& geometry, double depth, const ParameterSample& machine);

}  // namespace lobewise
