#include "app/cli/commands.h"
#include "app/cli/console.h"
#include "app/cli/json_output.h"
#include "app/cli/plot_file.h"
#include "app/cli/text_output.h"
#include "engine/io/project_file.h"
#include "engine/io/table/cut_table.h"
#include "engine/service/learn.h"

namespace lobewise {
namespace {

Lobes lobesFor(const Request& request, bool forDrawing) {
    return solve(request, [&](const Project& project, const JobControl& control) {
        const std::vector<double> ofRange = forDrawing ? speedsForDrawing(project.range) : project.range.speedsRpm();
        return findLobes(project, request.learn.solver, request.speedsRpm.empty() ? ofRange : request.speedsRpm,
                         control);
    });
}

Analysis analysisFor(const Request& request) {
    return solve(request, [&](const Project& project, const JobControl& control) {
        return learn(project, learnOptionsFor(request, project), control);
    });
}

Messages writeRequestedPlot(const Request& request) {
    if (request.plot == PlotKind::Lobes) {
        const Lobes lobes = lobesFor(request, true);
        writePlot(lobes, request.output);
        return lobes.warnings;
    }
    if (request.plot == PlotKind::Chatter) {
        const ChatterMap map = solve(request, findChatterMap);
        writePlot(map, request.output);
        return map.warnings;
    }
    const Analysis analysis = analysisFor(request);
    writePlot(analysis, request.plot, request.output);
    return analysis.warnings;
}

}  // namespace

std::string runLobes(const Request& request) {
    const Lobes lobes = lobesFor(request, false);
    return request.json ? formatJson(lobesJson(lobes)) : lobesText(lobes);
}

std::string runLearn(const Request& request) {
    const Analysis analysis = analysisFor(request);
    return request.json ? formatJson(analysisJson(analysis, request.learn)) : analysisText(analysis, request.learn);
}

std::string runPlot(const Request& request) {
    requirePlotFormat(request.output);
    requireOutput(request, request.output);
    return writtenOutput(request, writeRequestedPlot(request));
}

std::string runCuts(const Request& request) {
    const Parsed<std::vector<Cut>> cuts = readCutTable(request.input());
    warn(cuts.warnings);
    return request.json ? formatCuts(cuts) : formatDelimited(cutSheet(cuts.value));
}

}  // namespace lobewise
