#pragma once

#include "app/cli/request.h"
#include "engine/service/analysis.h"
#include "engine/service/calibration.h"
#include "engine/service/simulated_cuts.h"

namespace lobewise {

/// Throws an InputError for an unknown ending, so that nobody waits for the engine in vain.
void requirePlotFormat(const std::string& path);

// These draw the window's own figures, with no display.

void writePlot(const Analysis& analysis, PlotKind kind, const std::string& path);
void writePlot(const Lobes& lobes, const std::string& path);
void writePlot(const ChatterMap& map, const std::string& path);
void writePlot(const SimulatedCut& cut, Channel channel, const std::string& path);
void writePlot(const Calibration& calibration, const std::string& path);

}  // namespace lobewise
