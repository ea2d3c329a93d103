#include "engine/base/grid.h"

#include <algorithm>
#include <cmath>

namespace lobewise {
namespace {

struct Between {
    std::size_t index;
    std::size_t next;
    double share;
};

Between locate(const std::vector<double>& axis, double value) {
    if (axis.size() == 1) return {0, 0, 0};
    const auto above = std::upper_bound(axis.begin() + 1, axis.end() - 1, value);
    const auto next = static_cast<std::size_t>(above - axis.begin());
    return {next - 1, next, std::clamp((value - above[-1]) / (*above - above[-1]), 0.0, 1.0)};
}

}  // namespace

double Grid::interpolated(double speedRpm, double depthMm) const {
    const Between speed = locate(speedsRpm, speedRpm);
    const Between depth = locate(depthsMm, depthMm);
    const auto inColumn = [&](std::size_t column) {
        return std::lerp(at(column, depth.index), at(column, depth.next), depth.share);
    };
    return std::lerp(inColumn(speed.index), inColumn(speed.next), speed.share);
}

Grid Grid::thinned(const std::vector<std::size_t>& columns, const std::vector<std::size_t>& rows) const {
    Grid coarse(std::vector<double>(columns.size()), std::vector<double>(rows.size()));
    std::ranges::transform(columns, coarse.speedsRpm.begin(), [&](std::size_t i) { return speedsRpm[i]; });
    std::ranges::transform(rows, coarse.depthsMm.begin(), [&](std::size_t j) { return depthsMm[j]; });
    return coarse;
}

std::vector<std::size_t> spreadIndices(std::size_t count, std::size_t most) {
    std::vector<std::size_t> indices(std::min(count, most));
    for (std::size_t i = 1; i < indices.size(); ++i) indices[i] = i * (count - 1) / (indices.size() - 1);
    return indices;
}

}  // namespace lobewise
