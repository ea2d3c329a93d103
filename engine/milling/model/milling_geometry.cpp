#include "engine/milling/model/milling_geometry.h"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "engine/model/units.h"

namespace lobewise {

MillingGeometry::MillingGeometry(const Tool& tool, const Engagement& engagement)
    : edge(tool),
      direction(engagement.direction),
      diameter(tool.diameterMm * units::mm),
      lagPerDepth(2 * std::tan(tool.helixDeg * units::degree) / diameter),
      feedPerTooth(engagement.feedPerToothMm * units::mm),
      pitch(tool.pitchDeg),
      runout(tool.runoutUm) {
    const double span = std::acos(std::max(-1.0, 1 - 2 * engagement.radialDepthMm / tool.diameterMm));
    entryAngle = engagement.direction == MillingDirection::Up ? 0 : std::numbers::pi - span;
    exitAngle = entryAngle + span;

    pitch.resize(tool.teeth, 1);
    const double sum = std::accumulate(pitch.begin(), pitch.end(), 0.0);
    for (double& angle : pitch) angle *= units::turn / sum;
    runout.resize(tool.teeth, 0);
    for (double& offset : runout) offset *= units::um;
}

int MillingGeometry::patternTeeth() const {
    const auto same = [](double a, double b) { return std::abs(a - b) < 1e-9; };
    for (int length = 1; length < teeth(); ++length) {
        if (teeth() % length == 0 && std::equal(pitch.begin() + length, pitch.end(), pitch.begin(), same))
            return length;
    }
    return teeth();
}

bool MillingGeometry::hasRunout() const {
    return std::ranges::adjacent_find(runout, std::not_equal_to()) != runout.end();
}

double MillingGeometry::cuttingSpeed(double speedRpm) const {
    return std::numbers::pi * diameter * speedRpm / units::minute;
}

}  // namespace lobewise
