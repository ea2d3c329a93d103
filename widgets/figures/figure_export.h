#pragma once

#include <QImage>

#include "widgets/figures/figure.h"

namespace lobewise {

/// Throws an InputError unless the path ends in .png, .pdf, .svg or .csv.
void requireFigureFormat(const std::string& path);

/// In the format of the path's ending, and atomically. The size is the same whatever the window's is.
void exportFigure(Figure& figure, const std::string& path);

[[nodiscard]] QImage figureImage(Figure& figure);

}  // namespace lobewise
