#include "app/cli/console.h"

#include "engine/io/files.h"
#include "engine/io/json_text.h"
#include "engine/io/project_file.h"
#include "engine/io/table/cut_table.h"
#include "engine/library/library_file.h"
#include "engine/service/job_change.h"
#include "engine/service/learn.h"

#include <unistd.h>

#include <filesystem>
#include <iostream>
#include "engine/io/moments.h"
#include "engine/model/variation.h"
#include "engine/service/recall.h"

namespace lobewise {

ProgressLine::~ProgressLine() {
    if (m_dirty) std::cerr << "\r\033[K";
}

TaskControl ProgressLine::control() {
    return {{}, [this](double share) { show(share); }};
}

void ProgressLine::show(double share) {
    using namespace std::chrono_literals;
    static const bool terminal = isatty(STDERR_FILENO) != 0;
    const std::scoped_lock lock(m_mutex);
    const std::optional<double> left = m_timeLeft.secondsAt(share);
    const auto now = std::chrono::steady_clock::now();
    if (now - m_shownAt < (terminal ? 200ms : 30s)) return;
    m_shownAt = now;
    m_dirty = terminal;
    std::cerr << (terminal ? "\r\033[K" : "") << static_cast<int>(100 * share) << " %"
              << (left ? ", " + formatDuration(*left) + " left" : "") << (terminal ? "" : "\n");
}

void warn(const Messages& warnings) {
    for (const Message& warning : warnings) std::cerr << "warning: " << warning.text() << '\n';
}

namespace {

/// Logged cuts keep what they were made with, and count only for the job that they were made on.
Parsed<Project> overridden(const Project& stored, Parsed<Project> changed) {
    Project& project = changed.value;
    if (&stored.process() != &project.process()) return changed;
    const Engagement wanted = project.engagement();
    if (wanted != stored.engagement() && project.cuts.size() == stored.cuts.size()) {
        const Project moved = withEngagement(stored, wanted);
        for (std::size_t i = 0; i < project.cuts.size(); ++i) {
            Cut& cut = project.cuts[i];
            const Cut& made = moved.cuts[i];
            if (!cut.direction) cut.direction = made.direction;
            if (!cut.radialDepthMm) cut.radialDepthMm = made.radialDepthMm;
            if (!cut.feedPerToothMm) cut.feedPerToothMm = made.feedPerToothMm;
        }
    }
    if (!isAnotherJob(stored, project) || !putsEvidenceInDoubt(stored, project)) {
        project = correctJob(stored, project);
        return changed;
    }
    project = beginAnotherJob(stored, project);
    changed.warnings.push_back(translate(
        "Engine",
        "With these values it is another job, so the project's cuts, and any tap test of another tool, are left out."));
    return changed;
}

}  // namespace

ShopFolder shopAt(const std::string& path) {
    if (std::error_code ignored; !std::filesystem::is_directory(path, ignored))
        throw InputError({}, translate("Engine", "is no folder"), path);
    return ShopFolder(path);
}

Parsed<Project> loadProject(const Request& request) {
    Parsed<Project> project = readProject(request.input(), request.overrides);
    if (!request.overrides.empty()) {
        // The file itself may have the very fault that an override mends.
        std::optional<Project> stored;
        try {
            stored = readProject(request.input()).value;
        } catch (const InputError&) {
            stored = project.value;
        }
        project = overridden(*stored, project);
    }
    for (const std::string& path : request.cutTables) {
        const Parsed<std::vector<Cut>> table = readCutTable(path, CutTableContext::of(project.value));
        project.value.cuts.insert(project.value.cuts.end(), table.value.begin(), table.value.end());
        append(project.warnings, table.warnings);
    }
    if (request.shop.empty()) return project;
    const Parsed<Shop> shop = shopAt(request.shop).read();
    append(project.warnings, shop.warnings);
    if (project.value.job() == nullptr)
        project.warnings.push_back(
            translate("Engine", "The project has no job, so nothing in the shop is known to be like it."));
    project.value = recall(project.value, shop.value, momentNow());
    return project;
}

LearnOptions learnOptionsFor(const Request& request, const Project& project) {
    if (request.asInPaper && !project.paper)
        throw InputError("--as-in-paper", translate("Engine", "the project names no paper"));
    LearnOptions options = request.asInPaper ? asInPaper(request.learn, project.paper.value()) : request.learn;
    // A width that has no effect would let users believe that they had run the drop-off likelihood.
    if (request.sigmaGiven && options.likelihood.kind != LikelihoodKind::DropOff)
        throw InputError("--sigma-mm", translate("Engine", "needs --likelihood drop-off"));
    if (!request.library.empty()) options.library = readLibraryFor(project, request.library);
    if (!request.samplerGiven && (options.library || options.grid > 0)) options.sampler = SamplerKind::Grid;
    return options;
}

std::string writtenOutput(const Request& request, const Messages& warnings) {
    return request.json ? formatJson({{"file", request.output}, {"warnings", textsOf(warnings)}})
                        : "Wrote " + request.output + "\n";
}

void requireOutput(const Request& request, const std::string& path) {
    const auto isOutput = [&](const std::string& input) { return sameFile(input, path); };
    if (std::ranges::any_of(request.inputs, isOutput) || std::ranges::any_of(request.cutTables, isOutput) ||
        isOutput(request.library) || isOutput(request.recording))
        throw InputError({}, translate("Engine", "is also an input, and would be overwritten"), path);
    std::error_code ignored;
    if (std::filesystem::is_directory(path, ignored))
        throw InputError({}, translate("Engine", "is a folder, not a file"), path);
    if (!std::filesystem::is_directory(std::filesystem::absolute(path, ignored).parent_path(), ignored))
        throw InputError({}, translate("Engine", "cannot be written: its folder does not exist"), path);
}

Analysis analysisFor(const Request& request) {
    return solve(request, [&](const Project& project, const TaskControl& control) {
        return learn(project, learnOptionsFor(request, project), control);
    });
}

}  // namespace lobewise
