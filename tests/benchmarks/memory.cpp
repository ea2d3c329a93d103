#include <QTemporaryDir>

#include "app/window/shop/book_dialog.h"
#include "app/window/shop/shop_place.h"
#include "engine/base/parallel.h"
#include "engine/io/files.h"
#include "engine/io/project_file.h"
#include "engine/service/learn.h"
#include "tests/benchmarks/bench.h"
#include "tests/driver/window_driver.h"
#include "tests/support/shop_weeks.h"

namespace lobewise::testing {
namespace {

struct Pairs {
    std::vector<ShopTrial> cold;
    std::vector<ShopTrial> warm;
};

double meanCuts(const std::vector<ShopTrial>& trials) {
    return meanOver(trials, [](const ShopTrial& trial) { return trial.cuts.size(); });
}

double meanPercent(const std::vector<ShopTrial>& trials, std::size_t cuts) {
    return 100 * meanOver(trials, [&](const ShopTrial& trial) { return trial.shareAfter(cuts); });
}

/// Until the mean share is that of a cold start after 8; 99 if it never is.
double cutsToColdShare(const Pairs& pairs) {
    for (std::size_t cuts = 1; cuts <= 12; ++cuts) {
        if (meanPercent(pairs.warm, cuts) >= meanPercent(pairs.cold, 8)) return static_cast<double>(cuts);
    }
    return 99;
}

/// Of 8 tools and materials on 10 machines, each with simulated cuts and its card in the cache.
void fillShop(const ShopFolder& folder, std::size_t jobs) {
    std::array<Project, 8> kinds;
    for (std::size_t i = 0; i < kinds.size(); ++i)
        kinds.at(i) = TimedJob{{}, JobAnswers::of(SimulatedShop::make(30, i).job)}.shop(i).job;
    std::filesystem::create_directories(folder.path());
    for (std::size_t i = 0; i < jobs; ++i) {
        Project job = kinds[i % kinds.size()];
        job.job()->machine.name = "Mill " + std::to_string(i / kinds.size() % 10);
        for (Cut& cut : job.cuts) cut.date = shopDay(-static_cast<int>(i));
        const std::string text = formatProject(job);
        writeFileAtomically(folder.pathOf(std::to_string(i) + ".lobewise"), text);
        folder.cacheCard(digestOf(text), {{{{job.cuts.front(), job.engagement()}}}, true});
    }
}

}  // namespace

void benchMemory(Bench& bench) {
    constexpr std::uint64_t unseenSeed = 30;  // Choose no setting on it.
    constexpr std::size_t mills = 12;
    const std::vector<ShopTrial> none(mills);
    std::vector<ShopTrial> first = none;
    std::vector<ShopTrial> again = none;
    std::array<Pairs, 4> others;
    others.fill({none, none});
    auto& [material, tool, stickOut, mislabelled] = others;
    parallelFor(mills, {}, [&](std::size_t i) {
        const SimulatedWeek week(unseenSeed, i);
        const auto run = [](const SimulatedShop& job) { return tryShop(job, 0.5, true, 12); };
        const auto both = [&](Pairs& pairs, const SimulatedShop& job, const Shop& shop, int day) {
            pairs.cold[i] = run(job);
            pairs.warm[i] = run(remembering(job, shop, day));
        };
        Shop shop;
        first[i] = run(week.first());
        fileJob(shop, week.first().job, first[i].cuts, 0);
        both(others[2], week.atAnotherStickOut(), shop, 1);
        both(others[3], week.mislabelled(), shop, 1);
        both(others[0], week.inAnotherMaterial(), shop, 1);
        fileJob(shop, week.inAnotherMaterial().job, others[0].warm[i].cuts, 1);
        both(others[1], week.withAnotherTool(), shop, 2);
        fileJob(shop, week.withAnotherTool().job, others[1].warm[i].cuts, 2);
        again[i] = run(remembering(week.again(), shop, 4));
    });

    const auto untilCard = [](const ShopTrial& trial) {
        return 1 + (std::ranges::find_if(trial.productionShares, [](double share) { return share > 0; }) -
                    trial.productionShares.begin());
    };
    const auto production = [](const std::vector<ShopTrial>& trials) {
        return meanOver(trials, std::mem_fn(&ShopTrial::productionShare));
    };
    bench.atMost("12 simulated mills, chatter frequencies, risk 50 %. The same job again: cuts to its card",
                 meanOver(again, untilCard), 2, 1);
    Bench::show("  cuts until it stops", meanCuts(again));
    Bench::show("  % of the first card's rate", 100 * production(again) / production(first));
    bench.atMost("another material and width: cuts to the share of a cold start after 8", cutsToColdShare(material), 4,
                 2);
    for (const auto& [name, pairs] :
         {std::pair("  another material", &material), {"another stick-out", &stickOut}, {"another tool", &tool}}) {
        Bench::show(QString(name) + ": % of the best rate after 4 cuts", meanPercent(pairs->warm, 4));
        Bench::show("  cold", meanPercent(pairs->cold, 4));
        bench.atLeast("  after 8, against cold", meanPercent(pairs->warm, 8), meanPercent(pairs->cold, 8));
    }
    bench.atMost("a week of four jobs: % of the cuts of cold starts",
                 100 * (meanCuts(first) + meanCuts(material.warm) + meanCuts(tool.warm) + meanCuts(again)) /
                     (2 * meanCuts(first) + meanCuts(material.cold) + meanCuts(tool.cold)),
                 70, 40);
    bench.atMost("the memory of another machine: points below cold after 10 cuts",
                 meanPercent(mislabelled.cold, 10) - meanPercent(mislabelled.warm, 10), 10, 3);
    Bench::show("  % in which it was outvoted", 100 * meanOver(mislabelled.warm, [](const ShopTrial& trial) {
                                                    return std::ranges::min(trial.trust) < 0.2;
                                                }));
    double chattering = meanOver(again, std::mem_fn(&ShopTrial::productionChatters));
    for (const Pairs& pairs : others) chattering += meanOver(pairs.warm, std::mem_fn(&ShopTrial::productionChatters));
    bench.atMost("production cuts with a memory that chatter", chattering * mills, 0);
}

void benchShopSize(Bench& bench) {
    std::map<std::size_t, Usage> firstCuts;
    for (const std::size_t jobs : {100, 1000}) {
        WindowDriver driver;
        const ShopFolder folder = usersShop();
        fillShop(folder, jobs);
        Project job = SimulatedShop::make(30, 1).job;
        job.job()->machine.name = "Mill 3";
        writeProject(job, driver.path("new.lobewise").toStdString());
        firstCuts[jobs] = timeCli(
            QString("learn %1 --shop %2").arg(driver.path("new.lobewise"), QString::fromStdString(folder.path())));
        if (jobs < 1000) continue;
        const double seconds = median([&] {
            const std::clock_t start = std::clock();
            BookDialog book(driver.window().document(), driver.window(), false);
            book.show();
            static_cast<void>(WindowDriver::waitUntil([&] { return !book.busy(); }));
            static_cast<void>(book.grab());
            return static_cast<double>(std::clock() - start) / CLOCKS_PER_SEC;
        });
        bench.atMost("a shop of 1,000 jobs: opening the book, plain maps", bench.plainMaps(seconds), 0.3, 0.1);
        bench.atMost("  a new job's first cut", bench.plainMaps(firstCuts[jobs].processorSeconds), 1, 0.3);
    }
    bench.atMost("  its time over that with 100 jobs",
                 firstCuts[1000].processorSeconds / firstCuts[100].processorSeconds, 10);
    bench.atMost("  its memory over that", firstCuts[1000].peakMb / firstCuts[100].peakMb, 10);
}

}  // namespace lobewise::testing
