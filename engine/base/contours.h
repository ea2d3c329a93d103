#pragma once

#include <array>
#include <vector>

#include "engine/base/grid.h"

namespace lobewise {

/// Points of speed in rpm and depth in mm. A closed line ends where it starts.
using Contour = std::vector<std::array<double, 2>>;

/// The lines along which a grid has the value `level`, by marching squares.
[[nodiscard]] std::vector<Contour> contours(const Grid& grid, double level);

/// Closed lines around all that lies below `level`. They run along the grid's edge where they must.
[[nodiscard]] std::vector<Contour> outlinesBelow(const Grid& grid, double level);

}  // namespace lobewise
