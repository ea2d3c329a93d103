// The forces of a cut that does not vibrate.
#pragma once

#include "engine/milling/model/milling_geometry.h"
#include "engine/model/cut.h"
#include "engine/model/parameter_sample.h"

namespace lobewise {

/// On the tool, in N and N m.
struct CuttingForce {
    std::array<double, 3> along{};
    double torque = 0;

    [[nodiscard]] double resultant() const { return std::hypot(along[0], along[1], along[2]); }
};

/// What a tooth takes at this angle on a flank that is upright, with its pitch and the runout of all, m. 0 if it does
/// not touch.
[[nodiscard]] double chipOf(const MillingGeometry& geometry, int tooth, double angle);

/// When the tip of the first tooth is at this angle.
[[nodiscard]] CuttingForce forceAt(const MillingGeometry& geometry, double angle, double depth,
                                   const ParameterSample& machine);

/// The mean, W.
[[nodiscard]] double cuttingPower(const MillingGeometry& geometry, const CutPoint& point,
                                  const ParameterSample& machine);

/// The largest force across the tool in a revolution, N, for even teeth that run true.
[[nodiscard]] double peakForce(const MillingGeometry& geometry, double depth, const ParameterSample& machine);

}  // namespace lobewise
