#pragma once

#include "app/cli/request.h"
#include "engine/service/analysis.h"
#include "engine/service/lobes.h"

namespace lobewise {

/// Throws an InputError if no plot can be written there, so that nobody waits for the engine in vain.
void requirePlotPath(const std::string& path);

// These draw the window's own figures, with no display.

void writePlot(const Analysis& analysis, PlotKind kind, const std::string& path);
void writePlot(const Lobes& lobes, const std::string& path);

}  // namespace lobewise
