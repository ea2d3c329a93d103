#include <iostream>
#include <numeric>

#include "engine/base/parallel.h"
#include "engine/service/learn.h"
#include "engine/service/simulated_machine.h"
#include "tests/benchmarks/bench.h"
#include "tests/support/shop_trials.h"

namespace lobewise::testing {
namespace {

constexpr Variation wholeCut{true, true, true};

void benchLightStarts(Bench& bench, const Variation& vary) {
    constexpr std::uint64_t seed = 2;  // Settings were chosen on seed 1.
    constexpr std::size_t machines = 24;
    std::vector<ShopTrial> trials(machines);
    std::vector<double> fixedShares(machines);
    std::vector<double> climbShares(machines);
    parallelFor(machines, {}, [&](std::size_t i) {
        const SimulatedShop shop = SimulatedShop::makeAtWidth(seed, i, 0.04);
        trials[i] = tryShop(shop, 0.75, false, 14, vary);
        const SimulatedMachine machine(shop.truth, {});
        fixedShares[i] = machine.bestRemovalRate() / trials[i].possibleCm3Min;
        if (vary.direction)
            climbShares[i] = std::min(trials[i].shareAfter(14) * trials[i].possibleCm3Min /
                                          machine.bestRemovalRate({.width = true, .feed = true}, {}),
                                      1.0);
    });
    const auto mean = [&](const auto& valueOf) { return meanOver(trials, valueOf); };
    const auto passes = [&](const auto& counts) {
        return std::round(machines *
                          mean([&](const ShopTrial& trial) { return std::ranges::count_if(trial.passes, counts); }));
    };
    const auto percentAfter = [](std::size_t cuts) {
        return [cuts](const ShopTrial& trial) { return 100 * trial.shareAfter(cuts); };
    };
    bench.atLeast("24 simulated shops from 4 % of the diameter, --vary " + QString::fromStdString(vary.names()) +
                      ", risk 75 %: % of the best rate over those within 14 cuts",
                  mean(percentAfter(14)), vary.direction ? 70 : 74);
    if (vary.direction)
        Bench::show("  of the best in climb milling alone",
                    100 * std::reduce(climbShares.begin(), climbShares.end()) / machines);

    Bench::show("  within 10 cuts (aim: 90)", mean(percentAfter(10)));
    Bench::show("  within 14 on the worst machine", percentAfter(14)(std::ranges::min(trials, {}, percentAfter(14))));
    Bench::show("  in production", mean([](const ShopTrial& trial) { return 100 * trial.productionShare; }));
    Bench::show("  the most that the first width could give",
                100 * std::reduce(fixedShares.begin(), fixedShares.end()) / machines);
    Bench::show("  cuts", mean([](const ShopTrial& trial) { return trial.cuts.size(); }));
    Bench::show("  production cuts, of 72", passes([](const ShopTrial::Outcome&) { return true; }));

    bench.atMost("  production cuts that chatter", passes(&ShopTrial::Outcome::chatters), 0);
    bench.atMost("  production cuts that pass a limit", passes(&ShopTrial::Outcome::passesLimit), 0);
}

void benchRealDirection(Bench& bench) {
    RealTable table = RealTable::all().at(1);
    if (!table.present()) {
        std::cout << "skipped, since it is not there: " << table.path() << '\n';
        return;
    }
    for (const MillingDirection first : {MillingDirection::Down, MillingDirection::Up}) {
        table.answers.direction = first;
        const Plan plan = learn(table.project(), {.plan = {.vary = wholeCut}}).plan;
        const auto climbs = [](const auto& cut) {
            return cut && cut->engagement.direction == MillingDirection::Down ? 1 : 0;
        };
        bench.atLeast(
            QString("4140, real cuts, in a job that mills %1: of the next and the production cut, those that climb")
                .arg(nameOf(first)),
            climbs(plan.next) + climbs(plan.production), 2);
    }
}

}  // namespace

void benchWholeCut(Bench& bench) {
    benchRealDirection(bench);
    benchLightStarts(bench, {.width = true, .feed = true});
    benchLightStarts(bench, wholeCut);
}

}  // namespace lobewise::testing
