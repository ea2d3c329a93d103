#pragma once

#include "widgets/plotting.h"

namespace lobewise {

// A figure is built for white paper. These show it on a dark screen.

/// The background, the axes and all text. It can be undone.
void inkFrame(QCustomPlot& plot, bool dark);
/// What is plotted. Only building it again undoes this.
void turnDark(QCustomPlot& plot);

}  // namespace lobewise
