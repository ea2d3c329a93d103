#include "app/cli/figure_commands.h"

#include "app/cli/console.h"
#include "app/cli/option_makers.h"
#include "app/cli/plot_file.h"

namespace lobewise {

namespace {

Messages writeRequestedPlot(const Request& request) {
    if (request.figure.kind == PlotKind::Lobes) {
        const Lobes lobes = solve(request, [&](const Project& project, const JobControl& control) {
            return findLobes(project, request.learn.solver, speedsForDrawing(project.range), control);
        });
        writePlot(lobes, request.output);
        return lobes.warnings;
    }
    if (request.figure.kind == PlotKind::Chatter) {
        const ChatterMap map = solve(request, findChatterMap);
        writePlot(map, request.output);
        return map.warnings;
    }
    const Analysis analysis = analysisFor(request);
    writePlot(analysis, request.figure.kind, request.output);
    return analysis.warnings;
}

std::string runPlot(const Request& request) {
    requirePlotFormat(request.output);
    requireOutput(request, request.output);
    return writtenOutput(request, writeRequestedPlot(request));
}

}  // namespace

std::vector<CommandSpec> figureCommands() {
    return {
        {{},
         "plot",
         "PROJECT",
         "Write a plot as PNG, PDF, SVG or CSV",
         runPlot,
         learningOptions() + OptionSpecs{choice<PlotKind>("--kind", [](Request& r) -> auto& { return r.figure.kind; }),
                                         required(outputOption("Its ending gives the format"))}}};
}

}  // namespace lobewise
