#include <iostream>

#include "engine/base/parallel.h"
#include "engine/milling/model/milling_project.h"
#include "engine/service/learn.h"
#include "tests/benchmarks/bench.h"
#include "tests/support/shop_trials.h"

namespace lobewise::testing {
namespace {

struct RealTargets {
    std::optional<double> fiveFolds;
    double tenCuts;
    std::optional<CutPoint> reallyCut;
    double percentBefore = 0;
};

double chanceBeforeAnyCut(Project project, const CutPoint& point) {
    project.cuts.clear();
    project.range.speedPoints = 2;
    return learn(project, {.at = {{point}}}).atProbability.front();
}

struct ShopFigures {
    double share = 0;  ///< This and the next three in per cent of the best rate.
    double shareAfterEight = 0;
    double worst = 100;
    double production = 0;
    double withoutIslands = 0;  ///< This and the next: of the best that does not lie in an island.
    double worstWithoutIslands = 100;
    double cuts = 0;
    double chattering = 0;  ///< Production cuts.
    double missing = 0;

    void showTheRest() const {
        Bench::show("  % of the best rate outside stable islands", withoutIslands);
        Bench::show("    on the worst machine", worstWithoutIslands);
        Bench::show("  % of the best rate within 8 cuts", shareAfterEight);
        Bench::show("  % of the best rate in production", production);
        Bench::show("  machines with no production cut", missing);
        Bench::show("  cuts", cuts);
    }
};

ShopFigures tryShops(double maxRisk, bool listening,
                     SimulatedShop (*make)(std::uint64_t, std::size_t) = SimulatedShop::make) {
    constexpr std::uint64_t seed = 2;  // Settings were chosen on seed 1.
    std::vector<ShopTrial> trials(24);
    parallelFor(trials.size(), {}, [&](std::size_t i) { trials[i] = tryShop(make(seed, i), maxRisk, listening); });
    const double each = 1 / static_cast<double>(trials.size());
    ShopFigures figures;
    for (const ShopTrial& trial : trials) {
        figures.share += 100 * each * trial.shareAfter(12);
        figures.shareAfterEight += 100 * each * trial.shareAfter(8);
        figures.worst = std::min(figures.worst, 100 * trial.shareAfter(12));
        figures.withoutIslands += 100 * each * trial.shareWithoutIslands();
        figures.worstWithoutIslands = std::min(figures.worstWithoutIslands, 100 * trial.shareWithoutIslands());
        figures.production += 100 * each * trial.productionShare;
        figures.cuts += each * static_cast<double>(trial.cuts.size());
        figures.chattering += trial.productionChatters ? 1 : 0;
        figures.missing += trial.production ? 0 : 1;
    }
    return figures;
}

void showShops(const QString& name, const ShopFigures& figures) {
    Bench::show("24 simulated shops, " + name + ": % of the best rate within 12 cuts", figures.share);
    Bench::show("  on the worst machine", figures.worst);
    Bench::show("  production cuts that chatter", figures.chattering);
    figures.showTheRest();
}

void showSpread(const QString& name, const std::vector<ShopTrial>& trials) {
    const auto percent = [&](const auto& valueOf) { return 100 * meanOver(trials, valueOf); };
    Bench::show(QString("%1 simulated shops %2: % of the best rate within 12 cuts").arg(trials.size()).arg(name),
                percent([](const ShopTrial& trial) { return trial.shareAfter(12); }));
    Bench::show("  % of them under 60 %", percent([](const ShopTrial& trial) { return trial.shareAfter(12) < 0.6; }));
    Bench::show("  % of them under 60 % of the best outside stable islands",
                percent([](const ShopTrial& trial) { return trial.shareWithoutIslands() < 0.6; }));
    Bench::show("  production cuts that chatter",
                static_cast<double>(std::ranges::count_if(trials, &ShopTrial::productionChatters)));
}

}  // namespace

void benchRealMachines(Bench& bench) {
    const std::array<RealTargets, 3> targets{
        {{0.08, 0.12, {{8000, 8}}, 10}, {0.10, 0.16, {{5000, 25.4}}, 25}, {std::nullopt, 0.12, std::nullopt}}};
    const std::vector<RealTable> tables = RealTable::all();
    Forecasts all;
    for (std::size_t i = 0; i < tables.size(); ++i) {
        if (!tables[i].present()) {
            std::cout << "skipped, since it is not there: " << tables[i].path() << '\n';
            continue;
        }
        const RealTargets& target = targets.at(i);
        const Project project = tables[i].project();
        const Forecasts ten = afterTenCuts(project);
        bench.atMost(QString::fromStdString(tables[i].name) + ", Brier score: after ten cuts", ten.brier(),
                     target.tenCuts);
        const Forecasts folds = inFiveFolds(project);
        if (target.fiveFolds)
            bench.atMost("  in five folds", folds.brier(), *target.fiveFolds);
        else
            Bench::show("  in five folds", folds.brier());
        if (target.reallyCut)
            bench.atLeast("  % stable before any cut, for one that was",
                          100 * chanceBeforeAnyCut(project, *target.reallyCut), target.percentBefore);
        all.add(ten);
        all.add(folds);
    }
    double sure = 0;
    double failed = 0;
    for (std::size_t i = 0; i < all.chances.size(); ++i) {
        sure += all.chances[i] >= 0.95 ? 1 : 0;
        failed += all.chances[i] >= 0.95 && !all.stable[i] ? 1 : 0;
    }
    if (sure == 0) return;
    Bench::show("forecasts of 95 % stable or more", sure);
    bench.atMost("  % of them that chattered", 100 * failed / sure, 4);
}

void benchShops(Bench& bench) {
    const ShopFigures figures = tryShops(0.75, false);
    bench.atLeast("24 simulated shops, labels only, risk 75 %: % of the best rate within 12 cuts", figures.share, 80);
    bench.atLeast("  on the worst machine", figures.worst, 60);
    bench.atMost("  production cuts that chatter", figures.chattering, 0);
    figures.showTheRest();
}

void benchCarefulShops(Bench& /*bench*/) {
    showShops("labels only, risk 50 %", tryShops(0.5, false));
}

void benchLathes(Bench& /*bench*/) {
    showShops("turning and boring, risk 50 %", tryShops(0.5, false, SimulatedShop::makeLathe));
}

void benchListeningShops(Bench& /*bench*/) {
    showShops("with chatter frequencies, risk 75 %", tryShops(0.75, true));
}

void benchUnseenShops(Bench& /*bench*/) {
    constexpr std::uint64_t seed = 20;  // Choose no setting on it.
    constexpr std::size_t count = 144;
    std::vector<std::pair<ShopTrial, std::optional<ShopTrial>>> trials(count);
    parallelFor(count, {}, [&](std::size_t i) {
        const SimulatedShop shop = SimulatedShop::make(seed, i);
        trials[i].first = tryShop(shop, 0.75, false);
        if (millingOf(shop.truth.modes.back()).body == Body::Workpiece) trials[i].second = tryShop(shop, 0.75, true);
    });
    std::vector<ShopTrial> rigid;
    std::vector<ShopTrial> flexible;
    std::vector<ShopTrial> heard;
    for (const auto& [labelled, listened] : trials) {
        (listened ? flexible : rigid).push_back(labelled);
        if (listened) heard.push_back(*listened);
    }
    showSpread("with a rigid part, labels only", rigid);
    showSpread("with a flexible part, labels only", flexible);
    showSpread("with a flexible part and chatter frequencies", heard);
}

}  // namespace lobewise::testing
