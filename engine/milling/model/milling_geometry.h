#pragma once

#include <vector>

#include "engine/milling/model/cutting_edge.h"
#include "engine/milling/model/tool.h"
#include "engine/model/cut.h"

namespace lobewise {

/// Where the teeth are and where they cut, in SI units. The tooth angle runs clockwise from +y.
struct MillingGeometry {
    MillingGeometry(const Tool& tool, const Engagement& engagement);

    CuttingEdge edge;
    MillingDirection direction;  ///< In a slot, it only says which wall is meant.
    double diameter;
    double entryAngle;
    double exitAngle;
    double lagPerDepth;          ///< How far the helix trails the tip, rad/m.
    double feedPerTooth;         ///< The mean over the teeth.
    std::vector<double> pitch;   ///< Each tooth's angle behind the tooth before; they add up to a turn.
    std::vector<double> runout;  ///< One for each tooth.

    [[nodiscard]] int teeth() const { return static_cast<int>(pitch.size()); }
    [[nodiscard]] double arc() const { return exitAngle - entryAngle; }
    /// The number of teeth after which the pitch repeats: 1 if it is even.
    [[nodiscard]] int patternTeeth() const;
    [[nodiscard]] bool hasRunout() const;
    [[nodiscard]] double cuttingSpeed(double speedRpm) const;
    bool operator==(const MillingGeometry&) const = default;
};

}  // namespace lobewise
