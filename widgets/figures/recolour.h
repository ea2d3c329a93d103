#pragma once

#include "widgets/plotting.h"

namespace lobewise {

/// Changes the colour of every line, area and mark.
void recolour(QCustomPlot& plot, QColor (*change)(const QColor&));
/// Turns every colour of what is plotted into the grey of the same lightness.
void turnGrey(QCustomPlot& plot);

}  // namespace lobewise
