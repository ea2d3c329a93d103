#include <QTemporaryDir>
#include "engine/io/project_file.h"
#include "engine/milling/model/milling_project.h"
#include "engine/milling/physics/milling_solvers.h"
#include "engine/results/solver_choice.h"
#include "engine/service/simulated_machine.h"
#include "tests/benchmarks/bench.h"
#include "tests/support/cases.h"
#include "tests/support/shop_jobs.h"
#include "tests/support/shop_trials.h"
#include "tests/support/simulated_signals.h"

namespace lobewise::testing {

namespace {

/// What the second job costs over the first. `most` is the growth that the job itself has.
void compare(Bench& bench, const QString& what, const QString& small, const QString& large, double most) {
    Usage before;
    const double seconds = median([&] { return (before = timeCli(small)).processorSeconds; });
    const Usage after = timeCli(large);
    bench.atMost(what + ": times the processor time", after.processorSeconds / seconds, most);
    bench.atMost("  times the peak memory", after.peakMb / before.peakMb, 10);
}

QString recordingOf(const QTemporaryDir& folder, double seconds) {
    const QString path = folder.filePath(QString("%1.wav").arg(seconds));
    writeTrack(
        SimulatedSound{
            .chatter = 2, .cutSeconds = {0.1 * seconds, 0.9 * seconds}, .seconds = seconds, .sampleRateHz = 48000}
            .track(),
        path.toStdString());
    return "listen \"" + path + "\" --speed 6000 --teeth 3";
}

QString learning(const QTemporaryDir& folder, const QString& name, const Project& project,
                 const QString& more = "--samples 512") {
    writeProject(project, folder.filePath(name).toStdString());
    return "learn \"" + folder.filePath(name) + "\" " + more;
}

/// Simulated, each at a speed and a width of its own.
Project withCuts(const SimulatedShop& shop, int count, bool heard = false) {
    Project project = shop.job;
    project.cuts.clear();
    const Range& range = project.range;
    const SolverPtr solver = makeMillingSolver({}, Accuracy::Draft);
    RandomStream random(1);
    for (int i = 0; i < count; ++i) {
        Cut& cut =
            project.cuts.emplace_back(makeCut({std::round(random.uniform(range.speedRpm.low, range.speedRpm.high)),
                                               random.uniform(0.05, 0.7) * range.depthMm.high},
                                              CutResult::Stable));
        Project truth = shop.truth;
        cut.radialDepthMm = millingOf(truth).engagement.radialDepthMm *= random.uniform(0.5, 1.5);
        const DepthProfile profile = profileAt(*solver, truth, cut.speedRpm);
        if (profile.stableAt(cut.depthMm / 1000)) continue;
        cut.result = CutResult::Unstable;
        if (heard) cut.chatterHz = SimulatedMachine(truth, {}).cut(cut, true).chatterHz;
    }
    return project;
}

Project withModes(int count) {
    Project project = loadCase("steel-prior", {"range.speed_rpm=6000,20000", "range.speed_points=41"});
    project.modes.assign(count, {});
    for (int i = 0; i < count; ++i) {
        millingOf(project.modes[i]).axis = static_cast<Axis>(i % 2);
        project.modes[i].quantities = {{Field::Frequency, Quantity::normal(1500 - 1000.0 * i / count, 20)},
                                       {Field::Stiffness, Quantity::fixed(10.0 * (1 + i))},
                                       {Field::DampingRatio, Quantity::fixed(0.03)}};
    }
    return project;
}

}  // namespace

void benchMeasurements(Bench& bench) {
    const QTemporaryDir folder;
    const QString listening = recordingOf(folder, 600);
    Usage usage;
    bench.atMost("listen, ten simulated minutes at 48 kHz: processor time in plain maps",
                 bench.plainMaps(median([&] { return (usage = timeCli(listening)).processorSeconds; })), 2);
    bench.atMost("  peak memory in MB", usage.peakMb, 500);
    const auto maps = [&](const QString& arguments) {
        return bench.plainMaps(median([&] { return timeCli(arguments).processorSeconds; }));
    };
    bench.atMost("learn, turning, 5,000 samples, as published: processor time in plain maps",
                 maps("learn turning-prior.lobewise --samples 5000 --likelihood residual --alpha 0.5"), 0.5);
    bench.atMost("  with alpha chosen from 16 values by evidence",
                 maps("learn turning-prior.lobewise --samples 5000 --likelihood residual"), 0.5);
    bench.atMost("  with the default likelihood", maps("learn turning-prior.lobewise --samples 5000"), 0.5);
}

void benchLearningSpeed(Bench& bench) {
    const QTemporaryDir folder;
    for (const TimedJob& job : TimedJob::all()) {
        SimulatedShop shop = job.shop(3);
        shop.job.cuts = tryShop(shop, 0.5, true, 8).cuts;
        const QString arguments = learning(folder, "job", shop.job, "");
        bench.atMost(QString("%1, learn from cold, %2 cuts with frequencies: processor time in plain maps")
                         .arg(job.name.c_str())
                         .arg(shop.job.cuts.size()),
                     bench.plainMaps(median([&] { return timeCli(arguments).processorSeconds; })), 0.6, 0.15);
    }
}

void benchGrowth(Bench& bench) {
    const QTemporaryDir folder;
    const SimulatedShop flexureShop{loadCase("flexure-prior"), loadCase("flexure-measured")};
    compare(bench, "learn, flexure, 300 cuts against 30, each at its own speed and width",
            learning(folder, "a", withCuts(flexureShop, 30), ""), learning(folder, "b", withCuts(flexureShop, 300), ""),
            10);
    const SimulatedShop shop = TimedJob::all().at(1).shop(3);
    compare(bench, "learn, 4140 job, 200 cuts against 20 with chatter frequencies, likewise",
            learning(folder, "e", withCuts(shop, 20, true), ""), learning(folder, "f", withCuts(shop, 200, true), ""),
            12);
    compare(bench, "  2,000 against 200, results alone", learning(folder, "g", withCuts(shop, 200), ""),
            learning(folder, "h", withCuts(shop, 2000), ""), 12);
    compare(bench, "learn, 40 modes against 4", learning(folder, "c", withModes(4)),
            learning(folder, "d", withModes(40)), 12);
    const QString flexure = "learn flexure-prior.lobewise --cuts flexure-cuts-all.csv --samples ";
    compare(bench, "learn, 10,000 samples against 1,000", flexure + "1000", flexure + "10000", 12);
    compare(bench, "listen, 600 s against 60", recordingOf(folder, 60), recordingOf(folder, 600), 12);
}

}  // namespace lobewise::testing
