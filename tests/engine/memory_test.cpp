#include "engine/base/statistics.h"
#include "engine/io/project_file.h"
#include "engine/milling/model/milling_project.h"
#include "engine/model/field_pairs.h"
#include "engine/service/job_change.h"
#include "engine/service/learn.h"
#include "engine/service/recall.h"
#include "tests/support/checks.h"
#include "tests/support/scratch_files.h"
#include "tests/support/shop_jobs.h"
#include "tests/support/shop_weeks.h"

using namespace lobewise;
using namespace lobewise::testing;

namespace {

Project jobOnMill(const std::string& machine = "Mill 2", const std::string& material = "4140", double stickOutMm = 70) {
    JobAnswers answers = shopAnswers(12, 4, stickOutMm, material);
    answers.job.assembly.fluteLengthMm = 30;
    answers.job.machine.name = machine;
    Project project = newJob(answers).value;
    project.range.speedPoints = 5;
    return project;
}

/// On either side of this limit, at each speed of the map.
std::vector<Cut> cutsAround(double limitMm) {
    std::vector<Cut> cuts;
    for (const double speedRpm : jobOnMill().range.speedsRpm())
        cuts.insert(cuts.end(), {makeCut({speedRpm, 0.85 * limitMm}, CutResult::Stable),
                                 makeCut({speedRpm, 1.15 * limitMm}, CutResult::Unstable)});
    return cuts;
}

Shop shopWithLimit(double limitMm) {
    Shop shop;
    fileJob(shop, jobOnMill(), cutsAround(limitMm), 0);
    return shop;
}

LimitSamples limitsAtTop(const Project& project) {
    return knowledgeOf(project, {})
        .forecast->limits(std::array{LimitQuery{project.range.speedRpm.high, project.engagement()}}, Detail::Full, {})
        .front();
}

double spreadOfLimit(const Project& project) {
    const LimitSamples limits = limitsAtTop(project);
    return limits.depthWithChanceMm(0.2) / limits.depthWithChanceMm(0.8);
}

}  // namespace

/// What a job takes from the shop's other jobs.
class MemoryTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void jobsShareWhatTheyNameAlike() {
        const Project own = jobOnMill();
        const auto shared = [&](const Project& other) { return sharesOf(own, other).names(); };
        using Words = std::vector<std::string>;
        QVERIFY(shared(jobOnMill(" mill 2")) == Words({"machine", "tool", "material"}));
        QVERIFY(shared(jobOnMill("Mill 2", "7075")) == Words({"machine", "tool"}));
        QVERIFY(shared(jobOnMill("Mill 2", "4140", 50)) == Words({"machine", "cutter", "material"}));
        QVERIFY(shared(jobOnMill("Mill 3")) == Words({"material"}));
        QVERIFY(shared(jobOnMill("Mill 3", "7075")).empty());
        Project renamed = own;
        renamed.job()->toolName = "T7";
        QVERIFY(shared(renamed) == Words({"machine", "material"}));
    }

    void aRememberedCutIsAStartingCutUntilOneTestConfirmsIt() {
        Project again = recall(jobOnMill(), shopWithLimit(3), shopDay(1));
        const Plan first = learn(again, {}).plan;
        QVERIFY(first.remembered && !first.production);
        QVERIFY(Interval({1.3, 2.6}).contains(first.startingCut.value().depthMm));
        again.cuts = {first.next.value().cutIn(again)};
        QVERIFY(learn(again, {}).plan.production.value().depthMm > 0.9 * first.startingCut->depthMm);
    }

    void evidenceCountsOnceHoweverOftenItIsCopied() {
        Shop shop = shopWithLimit(3);
        const Project once = recall(jobOnMill(), shop, shopDay(2));
        shop.jobs.push_back(shop.jobs.front());
        shop.jobs.back().file = "later copy.lobewise";
        // One that has learned from the first, and has no cut of its own.
        shop.jobs.push_back({"pupil.lobewise", shopDay(1), once});
        QVERIFY(recall(jobOnMill(), shop, shopDay(2)) == once);
        QVERIFY(recall(once, shop, shopDay(9)) == once);
        QVERIFY(recall(shop.jobs.front().project, shop, shopDay(2)).memory.jobs.empty());
    }

    void oldEvidenceWeighsLess() {
        const Shop shop = shopWithLimit(3);
        const auto sureMm = [](const Project& job) { return limitsAtTop(job).depthWithChanceMm(0.8); };
        const double fresh = sureMm(recall(jobOnMill(), shop, shopDay(1)));
        const double old = sureMm(recall(jobOnMill(), shop, shopDay(700)));
        QVERIFY2(sureMm(jobOnMill()) < old && 1.1 * old < fresh, qPrintable(QString("%1 %2").arg(fresh).arg(old)));
    }

    void aFewCutsOutvoteAWrongMemoryAndSaySo() {
        Project crashed = recall(jobOnMill(), shopWithLimit(8), shopDay(1));
        crashed.cuts = cutsAround(0.6);
        crashed.cuts.erase(crashed.cuts.begin(), crashed.cuts.end() - 6);
        const Analysis analysis = learn(crashed, {});
        VERIFY_HOLDS(textOf(analysis.warnings), "contradict what the shop remembers");
        QVERIFY(analysis.chanceOf(makeCut({crashed.range.speedRpm.low, 6}, CutResult::Stable)) < 0.3);
    }

    void whatIsForgottenRebuiltOrLeftOutTeachesNothing() {
        const Project own = jobOnMill();
        Shop forgotten = shopWithLimit(3);
        forgotten.jobs.front().project.forgotten = true;
        QVERIFY(recall(own, forgotten, shopDay(2)) == own);
        Shop rebuilt = shopWithLimit(3);
        rebuilt.rebuilt["mill 2"] = shopDay(1);
        QVERIFY(recall(own, rebuilt, shopDay(2)) == own);

        Project leftOut = recall(own, shopWithLimit(3), shopDay(2));
        leftOut.memory.jobs.front().enabled = false;
        QCOMPARE(spreadOfLimit(recall(leftOut, shopWithLimit(3), shopDay(3))), spreadOfLimit(own));
    }

    void aSavedJobKeepsWhatItTook() {
        const Project job = recall(jobOnMill(), shopWithLimit(3), shopDay(400));
        const Parsed<Project> stored = parseProject(formatProject(job));
        QVERIFY(stored.warnings.empty() && stored.value == job);
        QVERIFY(recall(job, {}, shopDay(900)) == job);
    }

    void aTapTestServesTheSameToolAndAnotherStickOut() {
        Project tapped = jobOnMill();
        const std::vector<FittedMode> measured{{1500, 2.2e6, 0.03}};
        for (const Axis axis : {Axis::X, Axis::Y})
            takeTapTest(tapped, priorOfFit(measured, Body::Tool, MillingMode{Body::Tool, axis}), "tap");
        Shop shop;
        fileJob(shop, tapped, {}, 0);
        const auto weakestHz = [&](const Project& job) {
            const Mode weakest = std::ranges::min(recall(job, shop, shopDay(1)).modes, {}, [](const Mode& mode) {
                return quantityOf(mode, Field::Stiffness).nominal();
            });
            return quantityOf(weakest, Field::Frequency).nominal();
        };
        VERIFY_CLOSE(weakestHz(jobOnMill("Mill 2", "7075")), 1500, 0.001);
        // Between a mass on a spring and a bare cantilever.
        const double longerHz = weakestHz(jobOnMill("Mill 2", "4140", 84));
        QVERIFY2(Interval({1500 / 1.45, 1500 / 1.1}).contains(longerHz), qPrintable(QString::number(longerHz)));
    }
};

QTEST_GUILESS_MAIN(MemoryTest)
#include "memory_test.moc"
