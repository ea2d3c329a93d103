#include "engine/base/grid.h"

#include <algorithm>
#include <cmath>

namespace lobewise {
namespace {

struct Between {
    std::size_t index;
    double share;
};

Between locate(const std::vector<double>& axis, double value) {
    const auto above = std::upper_bound(axis.begin() + 1, axis.end() - 1, value);
    return {static_cast<std::size_t>(above - 1 - axis.begin()),
            std::clamp((value - above[-1]) / (*above - above[-1]), 0.0, 1.0)};
}

}  // namespace

double Grid::interpolated(double speedRpm, double depthMm) const {
    const Between speed = locate(speedsRpm, speedRpm);
    const Between depth = locate(depthsMm, depthMm);
    const auto inColumn = [&](std::size_t column) {
        return std::lerp(at(column, depth.index), at(column, depth.index + 1), depth.share);
    };
    return std::lerp(inColumn(speed.index), inColumn(speed.index + 1), speed.share);
}

}  // namespace lobewise
