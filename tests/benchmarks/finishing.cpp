// Finishing jobs, and ball and face cutters.
#include "engine/milling/service/finishing.h"
#include "engine/base/parallel.h"
#include "engine/io/project_file.h"
#include "engine/milling/model/milling_project.h"
#include "engine/service/learn.h"
#include "tests/benchmarks/bench.h"
#include "tests/support/cases.h"
#include "tests/support/finishing_trials.h"
#include "tests/support/shop_trials.h"

#include <QTemporaryDir>
#include <ctime>

namespace lobewise::testing {
namespace {

double percentOfShapes(const std::function<SimulatedShop(std::size_t)>& make, double& chattering) {
    std::vector<ShopTrial> trials(24);
    parallelFor(trials.size(), {}, [&](std::size_t i) { trials[i] = tryShop(make(i), 0.5, true, 12); });
    chattering += static_cast<double>(std::ranges::count_if(trials, &ShopTrial::productionChatters));
    return 100 * meanOver(trials, [](const ShopTrial& trial) { return trial.shareAfter(12); });
}

}  // namespace

void benchFinishing(Bench& bench) {
    std::vector<FinishingTrial> trials(48);
    parallelFor(trials.size(), {}, [&](std::size_t i) {
        SimulatedShop shop = SimulatedShop::makeFinishing(33, i, i % 4 == 3);
        millingOf(shop.job).engagement.radialDepthMm = 0.3;
        trials[i] = FinishingTrial::of(shop, std::round(0.6 * millingOf(shop.job).tool.diameterMm),
                                       std::array{10, 20, 40}.at(i / 4 % 3), i);
    });
    Bench::show("48 simulated finishing jobs: those that a cut can hold",
                static_cast<double>(std::ranges::count_if(trials, &FinishingTrial::possible)));
    std::erase_if(trials, [](const FinishingTrial& trial) { return !trial.found; });
    const auto meanOf = [&](auto member) {
        return std::transform_reduce(trials.begin(), trials.end(), 0.0, std::plus(), std::mem_fn(member)) /
               static_cast<double>(trials.size());
    };
    Bench::show("  those with a production cut", static_cast<double>(trials.size()));
    bench.atLeast("  % within the tolerance", 100 * meanOf(&FinishingTrial::within), 90, 97);
    bench.atMost("  % that chatter", 100 * meanOf(&FinishingTrial::chatters), 0);
    Bench::show("  walls measured", meanOf(&FinishingTrial::walls));
    Bench::show("  test cuts", meanOf(&FinishingTrial::cuts));
    Bench::show("  % of the job's highest feed", 100 * meanOf(&FinishingTrial::feedShare));
}

void benchShapes(Bench& bench) {
    double chattering = 0;
    const double flat = percentOfShapes([](std::size_t i) { return SimulatedShop::make(32, i); }, chattering);
    Bench::show("24 simulated shops: % of the best rate within 12 cuts, flat", flat);
    for (const bool ball : {true, false})
        bench.atLeast(
            ball ? "  ball" : "  lead angle of 45 degrees",
            percentOfShapes([&](std::size_t i) { return SimulatedShop::makeShaped(32, i, ball); }, chattering),
            flat - 5);
    bench.atMost("  production cuts that chatter", chattering, 0);
}

void benchShapeSpeed(Bench& bench) {
    const QTemporaryDir folder;
    const Project flat = newJob(shopAnswers(12, 3, 45, "6061")).value;
    Project ball = flat;
    millingOf(ball).tool.cornerRadiusMm = 6;
    ball.modes.push_back(fixedMode(Axis::Z, 700, 60, 0.04));
    const auto secondsFor = [&](const Project& project) {
        writeProject(project, folder.filePath("job.lobewise").toStdString());
        return median([&] { return timeCli("learn --json " + folder.filePath("job.lobewise")).processorSeconds; });
    };
    bench.atMost("a ball with a mode in z over a flat cutter", secondsFor(ball) / secondsFor(flat), 3, 1.5);
    const Analysis known = learn(flat, {});
    bench.atMost("the map of wall error, plain maps", bench.plainMaps(median([&] {
        const std::clock_t start = std::clock();
        (void)findWallErrors(known, {10000, 5}, evenlySpaced(flat.range.speedRpm, 161), true);
        return static_cast<double>(std::clock() - start) / CLOCKS_PER_SEC;
    })),
                 0.2);
}

}  // namespace lobewise::testing
