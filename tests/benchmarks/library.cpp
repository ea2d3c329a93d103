#include <QFileInfo>
#include <QTemporaryDir>

#include "engine/library/library_file.h"
#include "engine/milling/physics/floquet/floquet_solver.h"
#include "engine/model/parameter_grid.h"
#include "engine/model/units.h"
#include "tests/benchmarks/bench.h"

namespace lobewise::testing {
namespace {

Usage buildSteel(int grid, const QString& path, const QString& more = {}) {
    return timeCli(QString("library build steel-prior.lobewise --solver time-domain --speeds "
                           "200:1200:50,1500:20000:250 --grid %1 -o \"%2\" %3")
                       .arg(QString::number(grid), path, more));
}

/// In per cent, over 32 samples spread through the library.
double limitsOffFloquet(const MapLibrary& library) {
    const LibraryPlan& plan = library.plan();
    const ParameterSpace space(plan.setup);
    const ParameterGrid grid(space, plan.grid);
    std::vector<ParameterSample> machines;
    machines.reserve(32);
    for (std::size_t i = 0; i < 32; ++i) machines.push_back(grid.machines(i * 7919 % plan.samples, 1).front());
    std::vector<StabilityTask> jobs;
    jobs.reserve(plan.speedsRpm.size());
    for (const double speedRpm : plan.speedsRpm)
        jobs.push_back({makeQuery(plan.setup, speedRpm, plan.setup.range.depthMm), machines.size()});

    const double top = jobs.front().query.depths.high;
    const auto limitOf = [&](const DepthProfile& profile) {
        return profile.transitions.empty() ? top : std::min(top, profile.transitions.front().depth);
    };
    std::atomic<int> off = 0;
    solveAll(FloquetSolver(Accuracy::Sampling), jobs, machines, {},
             [&](std::size_t speed, std::size_t machine, std::span<DepthProfile> profiles) {
                 for (const DepthProfile& floquet : profiles) {
                     const double miss =
                         std::abs(limitOf(library.profile(machines[machine++].sample, speed)) - limitOf(floquet));
                     off += miss > std::max(0.05 * limitOf(floquet), units::mm / 16) ? 1 : 0;
                 }
             });
    return 100.0 * off / static_cast<double>(jobs.size() * machines.size());
}

}  // namespace

void benchLibrary(Bench& bench) {
    const QTemporaryDir folder;
    const QString path = folder.filePath("steel.lobelib");
    bench.atLeast("time-domain library, steel, one thread: maps in one plain map", 1000 / bench.plainMaps(median([&] {
        QFile::remove(path);
        return buildSteel(10, path, "--threads 1").processorSeconds;
    })),
                  1000);
    bench.atMost("time-domain library: % of limits off Floquet by over 5 % and 1/16 mm",
                 limitsOffFloquet(readLibrary(path.toStdString())), 5);
}

void benchStudy(Bench& bench) {
    const QTemporaryDir folder;
    const QString path = folder.filePath("study.lobelib");
    const Usage built = buildSteel(40, path);
    Bench::show("the 40 x 40 x 40 study: wall time in minutes", built.wallSeconds / 60);
    bench.atLeast("the study, all threads: maps in one plain map", 64000 / bench.plainMaps(built.processorSeconds),
                  200);
    bench.atMost("the study: peak memory in MB", built.peakMb, 1000);
    Bench::show("the study: file size in MB", static_cast<double>(QFileInfo(path).size()) / 1e6);
    const QString plot = QString(
                             "plot steel-prior.lobewise --cuts steel-cuts-simulated.csv --likelihood drop-off "
                             "--sigma-mm 0.1 --library \"%1\" --kind probability -o \"%1.png\"")
                             .arg(path);
    bench.atMost("the study: open, reweight by 55 cuts and draw, processor time in plain maps",
                 bench.plainMaps(median([&] { return timeCli(plot).processorSeconds; })), 0.3);
}

}  // namespace lobewise::testing
