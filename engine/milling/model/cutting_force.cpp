#include "engine/milling/model/cutting_force.h"

#include <cmath>

#include "engine/model/units.h"

namespace lobewise {
namespace {

using Force = std::complex<double>;

/// On a unit length of edge at this angle, which is in the cut.
Force edgeForce(const MillingGeometry& geometry, const ParameterSample& machine, double angle) {
    return (Force(machine.ktc, machine.knc) * geometry.feedPerTooth * std::sin(angle) +
            Force(machine.kte, machine.kne)) *
           std::polar(1.0, -angle);
}

/// Of one tooth whose tip is at this angle.
Force toothForce(const MillingGeometry& geometry, const ParameterSample& machine, double tipAngle, double depth) {
    // A straight tooth is one with a very slight helix.
    const double lagPerDepth = std::max(std::abs(geometry.lagPerDepth), 1e-4 / depth);
    Force sum;
    for (int turn = 0; tipAngle - lagPerDepth * depth + turn * units::turn < geometry.exitAngle; ++turn) {
        const double tip = tipAngle + turn * units::turn;
        const Interval cutting{std::max(tip - lagPerDepth * depth, geometry.entryAngle),
                               std::min(tip, geometry.exitAngle)};
        constexpr int slices = 12;
        for (int i = 0; i < slices && cutting.width() > 0; ++i)
            sum += edgeForce(geometry, machine, cutting.low + (i + 0.5) * cutting.width() / slices) * cutting.width() /
                   (slices * lagPerDepth);
    }
    return sum;
}

}  // namespace

double cuttingPower(const MillingGeometry& geometry, const CutPoint& point, const ParameterSample& machine) {
    const double chip = geometry.feedPerTooth * (std::cos(geometry.entryAngle) - std::cos(geometry.exitAngle));
    const double force = geometry.teeth() / units::turn * point.depthMm * units::mm *
                         (machine.ktc * chip + machine.kte * geometry.arc());
    return force * geometry.cuttingSpeed(point.speedRpm);
}

double peakForce(const MillingGeometry& geometry, double depth, const ParameterSample& machine) {
    if (depth <= 0) return 0;
    constexpr int steps = 32;
    const double sweep =
        std::min(geometry.arc() + std::abs(geometry.lagPerDepth) * depth, units::turn / geometry.teeth());
    double peak = 0;
    for (int step = 0; step < steps; ++step) {
        Force sum;
        for (int tooth = 0; tooth < geometry.teeth(); ++tooth)
            sum += toothForce(
                geometry, machine,
                std::fmod(geometry.entryAngle + (step + 0.5) * sweep / steps + tooth * units::turn / geometry.teeth(),
                          units::turn),
                depth);
        peak = std::max(peak, std::abs(sum));
    }
    return peak;
}

}  // namespace lobewise
