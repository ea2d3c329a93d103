#include "app/cli/commands.h"

#include <unistd.h>

#include <iostream>
#include <mutex>

#include "app/cli/json_output.h"
#include "app/cli/plot_file.h"
#include "app/cli/text_output.h"
#include "engine/base/input_error.h"
#include "engine/io/files.h"
#include "engine/io/project_file.h"
#include "engine/io/table/cut_table.h"
#include "engine/service/learn.h"

namespace lobewise {
namespace {

/// Shows on a terminal only, and leaves nothing behind.
class ProgressLine {
public:
    ProgressLine() = default;
    ProgressLine(const ProgressLine&) = delete;
    ProgressLine& operator=(const ProgressLine&) = delete;
    ~ProgressLine() {
        if (m_percent > 0) std::cerr << "\r      \r";
    }

    JobControl control() {
        if (isatty(STDERR_FILENO) == 0) return {};
        return {{}, [this](double share) {
                    const std::scoped_lock lock(m_mutex);
                    const int percent = static_cast<int>(100 * share);
                    if (percent > m_percent) std::cerr << '\r' << (m_percent = percent) << " %";
                }};
    }

private:
    std::mutex m_mutex;
    int m_percent = 0;
};

void warn(const Messages& warnings) {
    for (const Message& warning : warnings) std::cerr << "warning: " << warning.text() << '\n';
}

Parsed<Project> loadProject(const Request& request) {
    Parsed<Project> project = readProject(request.input, request.overrides);
    for (const std::string& path : request.cutTables) {
        const Parsed<std::vector<Cut>> table = readCutTable(path, project.value.tool.diameterMm);
        project.value.cuts.insert(project.value.cuts.end(), table.value.begin(), table.value.end());
        append(project.warnings, table.warnings);
    }
    return project;
}

/// Runs a job of the engine on the project. The warnings of reading join those of the result.
template <class Job>
auto solve(const Request& request, const Job& job) {
    const Parsed<Project> project = loadProject(request);
    try {
        auto result = job(project.value, ProgressLine().control());
        result.warnings.insert(result.warnings.begin(), project.warnings.begin(), project.warnings.end());
        warn(result.warnings);
        return result;
    } catch (const InputError& error) {
        throw error.place().starts_with("--") ? error : error.inFile(request.input);
    }
}

Lobes lobesFor(const Request& request) {
    return solve(request, [&](const Project& project, const JobControl& control) {
        const std::vector<double> ofRange =
            request.command == Command::Plot ? speedsForDrawing(project.range) : project.range.speedsRpm();
        return findLobes(project, request.learn.solver, request.speedsRpm.empty() ? ofRange : request.speedsRpm,
                         control);
    });
}

Analysis analysisFor(const Request& request) {
    return solve(request, [&](const Project& project, const JobControl& control) {
        return learn(project, request.learn, control);
    });
}

std::string plot(const Request& request) {
    requirePlotPath(request.output);
    const auto isOutput = [&](const std::string& input) { return sameFile(input, request.output); };
    if (isOutput(request.input) || std::ranges::any_of(request.cutTables, isOutput))
        throw InputError("-o", translate("Engine", "is also an input, and would be overwritten"), request.output);
    Messages warnings;
    if (request.plot == PlotKind::Lobes) {
        const Lobes lobes = lobesFor(request);
        writePlot(lobes, request.output);
        warnings = lobes.warnings;
    } else {
        const Analysis analysis = analysisFor(request);
        writePlot(analysis, request.plot, request.output);
        warnings = analysis.warnings;
    }
    return request.json ? writtenJson(request.output, warnings) : "Wrote " + request.output + "\n";
}

std::string outputOf(const Request& request) {
    if (request.command == Command::Plot) return plot(request);
    if (request.command == Command::Lobes) {
        const Lobes lobes = lobesFor(request);
        return request.json ? lobesJson(lobes) : lobesText(lobes);
    }
    if (request.command == Command::Learn) {
        const Analysis analysis = analysisFor(request);
        return request.json ? analysisJson(analysis, request.learn) : analysisText(analysis, request.learn);
    }
    const Parsed<std::vector<Cut>> cuts = readCutTable(request.input);
    warn(cuts.warnings);
    return request.json ? formatCuts(cuts) : formatDelimited(cutSheet(cuts.value));
}

}  // namespace

void runCommand(const Request& request) {
    std::cout << outputOf(request) << std::flush;
    if (!std::cout) throw std::runtime_error("standard output cannot be written");
}

}  // namespace lobewise
