#include "engine/milling/model/cutting_force.h"

#include <utility>
#include "engine/model/units.h"

namespace lobewise {
namespace {

/// Adds that of one tooth whose tip is at this angle, from 0 to a turn.
template <class ChipAt>
void addToothForce(CuttingForce& sum, const MillingGeometry& geometry, const ParameterSample& machine, double tipAngle,
                   double depth, const ChipAt& chipAt) {
    // A straight tooth is one with a very slight helix.
    const double lagPerDepth = std::max(std::abs(geometry.lagPerDepth), 1e-4 / depth);
    for (int turn = 0; tipAngle - lagPerDepth * depth + turn * units::turn < geometry.exitAngle; ++turn) {
        const double tip = tipAngle + turn * units::turn;
        const Interval cutting{std::max(tip - lagPerDepth * depth, geometry.entryAngle),
                               std::min(tip, geometry.exitAngle)};
        if (cutting.width() <= 0) continue;
        constexpr int slices = 12;
        const double step = cutting.width() / slices;
        const double tipRadius = geometry.edge.radiusAt(0);
        EdgeMoments below = geometry.edge.upTo((tip - cutting.high) / lagPerDepth);
        for (int i = 0; i < slices; ++i) {
            const double angle = cutting.high - (i + 0.5) * step;
            const EdgeMoments above = geometry.edge.upTo((tip - angle + step / 2) / lagPerDepth);
            const double radius = tipRadius + (below.width + above.width) / 2;
            const EdgeMoments piece = above - std::exchange(below, above);
            const double chip = chipAt(angle);
            if (chip <= 0) continue;
            const double tangential = machine.ktc * chip * piece.height + machine.kte * piece.length;
            const double radial = machine.knc * chip * piece.sinSin + machine.kne * piece.height;
            sum.along[0] -= tangential * std::cos(angle) + radial * std::sin(angle);
            sum.along[1] += tangential * std::sin(angle) - radial * std::cos(angle);
            sum.along[2] += machine.knc * chip * piece.sinCos + machine.kne * piece.width;
            sum.torque += tangential * radius;
        }
    }
}

}  // namespace

double chipOf(const MillingGeometry& geometry, int tooth, double angle) {
    const int teeth = geometry.teeth();
    double chip = HUGE_VAL;
    double fed = 0;
    for (int back = 1; back <= teeth; ++back) {
        fed += geometry.feedPerTooth * teeth * geometry.pitch[(tooth - back + 1 + teeth) % teeth] / units::turn *
               std::sin(angle);
        chip = std::min(chip, fed + geometry.runout[tooth] - geometry.runout[(tooth - back + teeth) % teeth]);
    }
    return std::max(chip, 0.0);
}

CuttingForce forceAt(const MillingGeometry& geometry, double angle, double depth, const ParameterSample& machine) {
    CuttingForce sum;
    for (int tooth = 0; tooth < geometry.teeth(); ++tooth) {
        angle -= tooth > 0 ? geometry.pitch[tooth] : 0;
        addToothForce(sum, geometry, machine, angle - units::turn * std::floor(angle / units::turn), depth,
                      [&](double at) { return chipOf(geometry, tooth, at); });
    }
    return sum;
}

double cuttingPower(const MillingGeometry& geometry, const CutPoint& point, const ParameterSample& machine) {
    const double chip = geometry.feedPerTooth * (std::cos(geometry.entryAngle) - std::cos(geometry.exitAngle));
    const int slices = geometry.edge.flat() ? 1 : 12;
    double torque = 0;
    EdgeMoments below;
    for (int i = 1; i <= slices; ++i) {
        // Finer at the tip, where the radius changes fast.
        const EdgeMoments above = geometry.edge.upTo(point.depthMm * units::mm * i * i / (slices * slices));
        const double radius = geometry.edge.radiusAt(0) + (below.width + above.width) / 2;
        const EdgeMoments piece = above - std::exchange(below, above);
        torque += radius * (machine.ktc * chip * piece.height + machine.kte * geometry.arc() * piece.length);
    }
    return geometry.teeth() * torque * point.speedRpm / units::minute;
}

double peakForce(const MillingGeometry& geometry, double depth, const ParameterSample& machine) {
    if (depth <= 0) return 0;
    constexpr int steps = 32;
    const double sweep =
        std::min(geometry.arc() + std::abs(geometry.lagPerDepth) * depth, units::turn / geometry.teeth());
    double peak = 0;
    for (int step = 0; step < steps; ++step) {
        CuttingForce sum;
        for (int tooth = 0; tooth < geometry.teeth(); ++tooth)
            addToothForce(
                sum, geometry, machine,
                std::fmod(geometry.entryAngle + (step + 0.5) * sweep / steps + tooth * units::turn / geometry.teeth(),
                          units::turn),
                depth, [&](double angle) { return geometry.feedPerTooth * std::sin(angle); });
        peak = std::max(peak, std::hypot(sum.along[0], sum.along[1]));
    }
    return peak;
}

}  // namespace lobewise
