#pragma once

#include "engine/base/grid.h"
#include "widgets/figures/figure.h"

namespace lobewise {

/// A grid as colours. The cells are even, and the grid's columns need not be.
QCPColorMap& addHeatMap(QCPAxisRect& axes, const Grid& grid, double factor = 1);

/// At the right of a figure's one axis rect.
[[nodiscard]] QCPColorScale* addColourScale(Figure& figure, QCPLayoutGrid& body);

/// The lines of 5, 50 and 95 % of a map of chances; without `band`, the middle one alone.
void addChanceLines(QCPAxisRect& axes, const Grid& probability, bool band);

}  // namespace lobewise
