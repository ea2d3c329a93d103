#include "engine/library/library_build.h"

#include <sys/file.h>

#include <QFile>
#include <algorithm>
#include <bit>
#include <cerrno>
#include <filesystem>

#include "engine/base/input_error.h"
#include "engine/io/files.h"
#include "engine/io/open_file.h"
#include "engine/library/library_file.h"
#include "engine/model/parameter_grid.h"
#include "engine/model/validation.h"
#include "engine/physics/physics_choice.h"

namespace lobewise {
namespace {

std::vector<StabilityTask> jobsOf(const LibraryPlan& plan, std::size_t machines) {
    std::vector<StabilityTask> jobs;
    jobs.reserve(plan.speedsRpm.size());
    for (const double speedRpm : plan.speedsRpm)
        jobs.push_back({makeQuery(plan.setup, speedRpm, plan.depthsMm()), machines});
    return jobs;
}

SolverPtr solverOf(const LibraryPlan& plan) {
    return physicsOf(plan.setup).makeSolver(plan.solverChoice(), Accuracy::Sampling);
}

double secondsPerMap(const LibraryPlan& plan) {
    const SolverPtr solver = solverOf(plan);
    const ParameterSample machine = ParameterSpace(plan.setup).nominalSample();
    double seconds = 0;
    for (const StabilityTask& job : jobsOf(plan, 1)) seconds += solver->cost(job.query, machine);
    return seconds;
}

/// By sample, then by speed.
std::vector<DepthProfile> solveBlock(const LibraryPlan& plan, std::span<const ParameterSample> machines,
                                     const TaskControl& control) {
    const std::size_t speeds = plan.speedsRpm.size();
    std::vector<DepthProfile> all(machines.size() * speeds);
    solveAll(*solverOf(plan), jobsOf(plan, machines.size()), machines, control,
             [&](std::size_t job, std::size_t machine, std::span<DepthProfile> profiles) {
                 for (DepthProfile& profile : profiles) all[machine++ * speeds + job] = std::move(profile);
             });
    return all;
}

bool isFinished(const LibraryPlan& plan, const Shard& shard, const std::string& path) {
    try {
        const MapLibrary library = readLibrary(path);
        return library.plan() == plan && library.shard() == shard;
    } catch (const InputError&) {
        return false;
    }
}

/// The blocks that are done so far. Only one process at a time has it, and the lock goes with that process.
class Journal {
public:
    Journal(const std::string& path, MapLibrary& library) : m_path(path) {
        require(openFile(m_file, path, QIODevice::ReadWrite));
        // Some network file systems have no locks; there, two runs of one shard only do the work twice.
        if (flock(m_file.handle(), LOCK_EX | LOCK_NB) != 0 && errno == EWOULDBLOCK)
            throw InputError({}, translate("Engine", "is being built by another process"), path);
        const std::string header = libraryHeader(library.plan(), library.shard());
        const std::string bytes = m_file.readAll().toStdString();
        const auto good = static_cast<qint64>(
            bytes.starts_with(header)
                ? header.size() + appendChunks(std::string_view(bytes).substr(header.size()), library)
                : 0);
        require(m_file.resize(good) && m_file.seek(good));
        if (good == 0) write(header);
    }

    void write(const std::string& bytes) {
        require(m_file.write(bytes.data(), std::ssize(bytes)) == std::ssize(bytes) && m_file.flush());
    }
    void remove() {
        std::error_code ignored;
        std::filesystem::remove(m_path, ignored);
    }

private:
    void require(bool done) const {
        if (!done)
            throw InputError({},
                             translate("Engine", "cannot be written: %1")
                                 .arg((m_file.isOpen() ? m_file.errorString() : qt_error_string()).toStdString()),
                             m_path);
    }

    std::string m_path;
    QFile m_file;
};

}  // namespace

LibraryPlan planLibrary(const Project& project, SolverKind solver, int grid, std::vector<double> speedsRpm,
                        const TaskControl& control) {
    validateModel(project);
    if (speedsRpm.empty()) speedsRpm = project.range.speedsRpm();
    std::ranges::sort(speedsRpm);
    speedsRpm.erase(std::unique(speedsRpm.begin(), speedsRpm.end()), speedsRpm.end());
    for (const double speedRpm : speedsRpm) requireWithin(speedRpm, limits::speedRpm, optionName("speeds"));

    const ParameterSpace space(project);
    const std::size_t samples = ParameterGrid(space, grid).size();
    constexpr double mostProfiles = 1e8;
    if (static_cast<double>(samples * speedsRpm.size()) > mostProfiles)
        throw InputError(optionName("grid"),
                         translate("Engine", "%1 samples at %2 speeds are more than the %3 pairs that a library holds")
                             .arg(std::to_string(samples))
                             .arg(std::to_string(speedsRpm.size()))
                             .arg(mostProfiles));
    const SolverChoice choice = solverFor(project, solver, control);
    LibraryPlan plan{setupOf(project), choice.kind, choice.zeroOrderBelowRpm, grid, speedsRpm, samples};
    // Large blocks fill the vector lanes; small ones lose little when a run is cut off, or where two shards meet.
    constexpr double secondsPerBlock = 20;
    const double mostInMemory = 2e6 / static_cast<double>(speedsRpm.size());
    plan.blockSize = std::bit_floor(static_cast<std::size_t>(
        std::clamp(std::min(secondsPerBlock / secondsPerMap(plan), mostInMemory), 4.0, 256.0)));
    return plan;
}

LibraryEstimate estimateLibrary(const LibraryPlan& plan, const Shard& shard) {
    const std::size_t samples = shard.end(plan.samples) - shard.first(plan.samples);
    const auto count = static_cast<double>(samples);
    return {samples, 2000 + 2.7 * count * static_cast<double>(plan.speedsRpm.size()), count * secondsPerMap(plan)};
}

std::size_t buildLibrary(const LibraryPlan& plan, const Shard& shard, const std::string& path,
                         const TaskControl& control) {
    const std::size_t begin = shard.first(plan.samples);
    const std::size_t end = shard.end(plan.samples);
    // A pipe has no earlier run to go on from, and a device no folder for the journal.
    const bool lasting = !isPipeOrDevice(path);
    if (lasting && isFinished(plan, shard, path)) return end - begin;
    MapLibrary library(plan, shard);
    std::optional<Journal> journal;
    if (lasting) journal.emplace(path + ".part", library);
    const std::size_t resumed = library.endSample() - begin;

    const ParameterSpace space(plan.setup);
    const ParameterGrid grid(space, plan.grid);
    const auto shareAt = [&](std::size_t sample) {
        return static_cast<double>(sample - begin) / static_cast<double>(end - begin);
    };
    while (!library.complete()) {
        // Always a whole block, even where the shard needs only part of it, so that shards give what one build does.
        const std::size_t from = library.endSample();
        const std::size_t first = from / plan.blockSize * plan.blockSize;
        const std::size_t to = std::min(first + plan.blockSize, end);
        control.report(shareAt(from));
        const std::vector<DepthProfile> profiles =
            solveBlock(plan, grid.machines(first, std::min(plan.blockSize, plan.samples - first)),
                       control.part(shareAt(from), shareAt(to)));
        const std::size_t speeds = plan.speedsRpm.size();
        const std::string packed =
            library.pack(std::span(profiles).subspan((from - first) * speeds, (to - from) * speeds));
        if (!library.append(packed)) throw std::logic_error("a block does not fit its library");
        if (journal) journal->write(libraryChunk(packed));
    }
    writeLibrary(library, path);
    if (journal) journal->remove();
    return resumed;
}

}  // namespace lobewise
