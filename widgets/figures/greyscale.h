#pragma once

#include "widgets/plotting.h"

namespace lobewise {

/// Turns every colour of what is plotted into the grey of the same lightness.
void turnGrey(QCustomPlot& plot);

}  // namespace lobewise
