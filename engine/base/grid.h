#pragma once

#include <span>
#include <vector>

namespace lobewise {

/// A value at every speed and depth of a map.
struct Grid {
    Grid() = default;
    Grid(std::vector<double> speeds, std::vector<double> depths)
        : speedsRpm(std::move(speeds)), depthsMm(std::move(depths)), values(speedsRpm.size() * depthsMm.size()) {}

    std::vector<double> speedsRpm;
    std::vector<double> depthsMm;
    std::vector<double> values;  ///< Column by column: all depths of the first speed come first.

    [[nodiscard]] double& at(std::size_t speed, std::size_t depth) { return values[speed * depthsMm.size() + depth]; }
    [[nodiscard]] double at(std::size_t speed, std::size_t depth) const {
        return values[speed * depthsMm.size() + depth];
    }
    /// Column by column, from the speed and the depth.
    template <class Function>
    void fill(Function valueAt) {
        for (std::size_t i = 0; i < values.size(); ++i)
            values[i] = valueAt(speedsRpm[i / depthsMm.size()], depthsMm[i % depthsMm.size()]);
    }
    /// Linear between the points, and the value at the edge beyond them.
    [[nodiscard]] double interpolated(double speedRpm, double depthMm) const;

    /// A grid of zeros on some of these speeds and depths.
    [[nodiscard]] Grid thinned(const std::vector<std::size_t>& columns, const std::vector<std::size_t>& rows) const;

    bool operator==(const Grid&) const = default;
};

/// Up to `most` evenly spread indices below `count`, with the first and the last.
[[nodiscard]] std::vector<std::size_t> spreadIndices(std::size_t count, std::size_t most);

}  // namespace lobewise
