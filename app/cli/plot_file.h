#pragma once

#include "app/cli/request.h"
#include "engine/milling/results/calibration.h"
#include "engine/milling/results/revolution.h"
#include "engine/milling/results/simulated_cuts.h"
#include "engine/milling/results/wall_errors.h"
#include "engine/results/analysis.h"
#include "engine/results/width_map.h"
#include "widgets/report/printout.h"

namespace lobewise {

/// Throws an InputError for an unknown ending or a bad size, so that nobody waits for the engine in vain.
void requirePlottable(const Request& request);

// These draw the window's own figures, with no display.

void writePlot(const Analysis& analysis, const Request& request);
void writePlot(const Analysis& own, const Analysis& other, const Request& request);
void writePlot(const Lobes& lobes, const Request& request);
void writePlot(const Project& project, const LimitCurves& own, const Request& request);
void writePlot(const ChatterMap& map, const Request& request);
void writePlot(const WidthMap& map, const Request& request);
void writePlot(const WallErrors& errors, const Request& request);
void writePlot(const Revolution& revolution, const Request& request);
void writePlot(const SimulatedCut& cut, const Request& request);
void writePlot(const Calibration& calibration, const Request& request);
/// `make` runs once there are fonts and a language.
void writePrintout(const FigureRequest& asked, const std::string& path, const std::function<Printout()>& make);
void writeReport(const Analysis& analysis, const LearnOptions& options, const std::vector<double>& forecasts,
                 const Request& request);

}  // namespace lobewise
