#include <filesystem>
#include <iostream>
#include <thread>

#include "app/cli/commands.h"
#include "app/cli/console.h"
#include "app/cli/json_output.h"
#include "app/cli/text_output.h"
#include "engine/base/number_text.h"
#include "engine/base/text.h"
#include "engine/library/library_build.h"
#include "engine/library/library_file.h"
#include "engine/library/library_merge.h"
#include "engine/model/parameter_grid.h"
#include "engine/model/units.h"
#include "engine/service/lobes.h"

namespace lobewise {
namespace {

struct PlannedLibrary {
    Project project;
    LibraryPlan plan;
    Messages warnings;
};

PlannedLibrary planFor(const Request& request) {
    requireOutput(request, request.output);
    return solve(request, [&](const Project& project, const TaskControl& control) {
        return PlannedLibrary{
            project, planLibrary(project, request.learn.solver, request.learn.grid, request.speedsRpm, control), {}};
    });
}

/// Tells the user before the work starts, and returns the same for scripts.
Json announce(const PlannedLibrary& planned, const Shard& shard, double cores) {
    const LibraryEstimate estimate = estimateLibrary(planned.plan, shard);
    std::cerr << estimate.samples << " maps of " << planned.plan.speedsRpm.size() << " speeds by the "
              << nameOf(planned.plan.solver) << " solver: roughly " << formatNumber(estimate.bytes / 1e6, 2)
              << " MB, and " << formatDuration(estimate.processorSeconds / cores) << " on " << cores
              << (cores > 1 ? " cores\n" : " core\n");
    return {{"samples", estimate.samples},
            {"estimated_bytes", std::round(estimate.bytes)},
            {"estimated_processor_s", roundToDigits(estimate.processorSeconds, 2)},
            {"warnings", textsOf(planned.warnings)}};
}

/// The library keeps depths only, so the frequency and kind of each come from solving that one machine again.
Lobes lobesOf(const MapLibrary& library, std::size_t sample, const Project& machine) {
    const LibraryPlan& plan = library.plan();
    Project deep = machine;
    deep.range.depthMm = plan.depthsMm();
    Lobes lobes = findLobes(deep, plan.solver, plan.speedsRpm);
    lobes.solver = plan.solverChoice();
    for (std::size_t speed = 0; speed < plan.speedsRpm.size(); ++speed) {
        DepthProfile stored =
            library.profile(sample, speed)
                .within({machine.range.depthMm.low * units::mm, machine.range.depthMm.high * units::mm});
        const std::vector<Transition>& solved = lobes.profiles[speed].transitions;
        for (Transition& transition : stored.transitions) {
            if (!solved.empty())
                transition.chatter = std::ranges::min(solved, {}, [&](const Transition& other) {
                                         return std::abs(other.depth - transition.depth);
                                     }).chatter;
        }
        lobes.profiles[speed] = stored;
    }
    return lobes;
}

}  // namespace

std::string runLibraryBuild(const Request& request) {
    const PlannedLibrary planned = planFor(request);
    Json json = announce(planned, request.shard,
                         request.threads > 0 ? request.threads : std::max(1U, std::thread::hardware_concurrency()));
    if (request.dryRun) return request.json ? formatJson(json) : std::string();
    const std::size_t resumed = buildLibrary(planned.plan, request.shard, request.output, ProgressLine().control());
    json["file"] = request.output;
    json["resumed_samples"] = resumed;
    return request.json ? formatJson(json)
                        : "Wrote " + request.output +
                              (resumed > 0 ? "; " + std::to_string(resumed) + " maps were done before\n" : "\n");
}

std::string runLibraryMerge(const Request& request) {
    requireOutput(request, request.output);
    const MapLibrary merged = mergeShards(request.inputs);
    writeLibrary(merged, request.output);
    return request.json ? formatJson({{"file", request.output}, {"samples", merged.plan().samples}})
                        : "Wrote " + request.output + "\n";
}

std::string runLibrarySlurm(const Request& request) {
    const PlannedLibrary planned = planFor(request);
    SlurmOptions options = request.slurm;
    options.program = std::filesystem::read_symlink("/proc/self/exe");
    options.output = request.output;
    const SlurmJobs jobs = writeSlurmJobs(planned.project, planned.plan, request.learn.solver, options);
    Json json = announce(planned, {}, static_cast<double>(jobs.shards) * options.cpusPerShard);
    const std::vector<std::string> ids = request.dryRun ? std::vector<std::string>() : submitSlurmJobs(jobs);
    json["folder"] = jobs.folder;
    json["shards"] = jobs.shards;
    json["jobs"] = ids;
    if (request.json) return formatJson(json);
    return request.dryRun
               ? "Wrote the jobs; " + jobs.submitScript + " submits them.\n"
               : "Submitted the jobs " + join(ids, ", ") + "; the last one merges. Logs go to " + jobs.folder + "\n";
}

std::string runLibraryShow(const Request& request) {
    const MapLibrary library = readLibrary(request.input());
    const LibraryPlan& plan = library.plan();
    const std::size_t held = library.endSample() - library.firstSample();
    Json json{{"samples", held},
              {"first_sample", library.firstSample()},
              {"shard", library.shard().index},
              {"shards", library.shard().count},
              {"grid", plan.grid},
              {"solver", nameOf(plan.solver)},
              {"speeds_rpm", plan.speedsRpm}};
    std::string text = std::to_string(held) + " of the " + std::to_string(plan.samples) + " maps of a grid of " +
                       std::to_string(plan.grid) + " values, from sample " + std::to_string(library.firstSample()) +
                       "; " + std::to_string(plan.speedsRpm.size()) + " speeds; " + nameOf(plan.solver) + " solver\n";
    if (!request.sample) return request.json ? formatJson(json) : text;
    if (*request.sample < library.firstSample() || *request.sample >= library.endSample())
        throw InputError("--sample",
                         translate("Engine", "the file holds %1 samples, from %2 on")
                             .arg(std::to_string(held))
                             .arg(std::to_string(library.firstSample())),
                         request.input());

    const ParameterSpace space(plan.setup);
    const std::vector<double> point = ParameterGrid(space, plan.grid).point(*request.sample);
    json["parameters"] = Json::object();
    for (std::size_t i = 0; i < point.size(); ++i) {
        json["parameters"][space.uncertain()[i].path()] = point[i];
        text += space.uncertain()[i].path() + " = " + formatNumber(point[i], 6) + "\n";
    }
    const Lobes lobes = lobesOf(library, *request.sample, fixedAt(plan.setup, point));
    json["lobes"] = lobesJson(lobes)["lobes"];
    return request.json ? formatJson(json) : text + lobesText(lobes);
}

}  // namespace lobewise
