#pragma once

#include <cmath>
#include <vector>

namespace lobewise {

struct Tool {
    double diameterMm = 12;
    int teeth = 3;
    double helixDeg = 0;
    std::vector<double> runoutUm;  ///< One for each tooth, or empty.
    std::vector<double> pitchDeg;  ///< Each tooth's angle behind the tooth before, or empty for even pitch.

    double cornerRadiusMm = 0;  ///< Half the diameter is a ball.
    double leadAngleDeg = 90;   ///< Of a straight edge against the floor. The diameter is that at its foot.

    [[nodiscard]] bool isFlat() const { return cornerRadiusMm == 0 && leadAngleDeg == 90; }
    bool operator==(const Tool&) const = default;
};

/// Whether the cuts of one hold for the other, as far as the shape of the end goes. A small corner is as good as none.
[[nodiscard]] inline bool hasShapeOf(const Tool& tool, const Tool& other) {
    return std::abs(tool.cornerRadiusMm - other.cornerRadiusMm) <= 0.21 * other.diameterMm &&
           std::abs(tool.leadAngleDeg - other.leadAngleDeg) <= 5;
}

}  // namespace lobewise
