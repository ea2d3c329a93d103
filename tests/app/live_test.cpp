#include "engine/io/project_file.h"
#include "engine/service/learn.h"
#include "tests/driver/cli_run.h"
#include "tests/driver/window_driver.h"
#include "tests/support/checks.h"
#include "tests/support/shop_jobs.h"

using namespace lobewise;
using namespace lobewise::testing;

namespace {

Project quickJob() {
    Project project = TimedJob::all().at(1).shop(1).job;
    project.range.speedPoints = 5;
    project.cuts.resize(2);
    return project;
}

void compareWithLearning(const WindowDriver& driver) {
    const Analysis& shown = *driver.window().results().analysis();
    const Analysis fresh = learn(driver.project(), driver.window().results().options());
    QVERIFY(!shown.draft && shown.project == fresh.project);
    QVERIFY(shown.probability == fresh.probability && shown.plan.gain == fresh.plan.gain);
    QVERIFY(shown.plan.next == fresh.plan.next && shown.plan.alternatives == fresh.plan.alternatives);
    QVERIFY(shown.plan.production == fresh.plan.production && shown.cutProbability == fresh.cutProbability);
    QCOMPARE(shown.warnings.size(), fresh.warnings.size());
}

}  // namespace

/// What the window keeps, and what it works out ahead.
class LiveTest : public QObject {
    Q_OBJECT
private Q_SLOTS:
    void everyResultOfTheNextCutIsReadyAndIsWhatTheCommandLineGives() {
        WindowDriver driver(quickJob());
        for (const bool shop : {false, true}) {
            driver.window().showShop(shop);
            for (const char* result : {"stable", "marginal", "unstable"}) {
                QVERIFY(driver.waitForRest());
                QTest::qWait(QApplication::doubleClickInterval());
                const int worked = driver.store().worked();
                driver.press(result);
                QCOMPARE(driver.project().cuts.size(), 3);
                QVERIFY(driver.window().results().complete() && !driver.window().results().busy());
                QCOMPARE(driver.store().worked(), worked);
                compareWithLearning(driver);

                writeProject(driver.project(), driver.path("now.lobewise").toStdString());
                const QJsonObject next =
                    runCli({"learn", driver.path("now.lobewise"), "--max-risk", shop ? "0.5" : "0.6", "--json"})
                        .json()["next"]
                        .toObject();
                const Proposal shown = driver.window().results().analysis()->plan.next.value();
                QCOMPARE(next["speed_rpm"].toDouble(), shown.speedRpm);
                VERIFY_CLOSE(next["depth_mm"].toDouble(), shown.depthMm, 1e-5);
                VERIFY_CLOSE(next["p_stable"].toDouble(), shown.pStable, 1e-3);
                driver.window().document().history().undo();
                QVERIFY(driver.window().results().complete());
            }
        }
    }

    void aCutOfOnesOwnIsWorkedOutAheadToo() {
        const WindowDriver driver(quickJob());
        QVERIFY(driver.waitForResult());
        driver.type(driver.find<QLineEdit>("speed_rpm"), "4321");
        driver.type(driver.find<QLineEdit>("depth_mm"), "19");  // Beyond the map, which then grows.
        QVERIFY(driver.waitForRest());
        driver.press("stable");
        QVERIFY(driver.project().cuts.size() == 3 && driver.window().results().complete());
        compareWithLearning(driver);
    }

    void workAheadGivesWayAndThenEnds() {
        const WindowDriver driver(quickJob());
        QVERIFY(driver.waitForResult() && !driver.window().ahead().complete());
        const int worked = driver.store().worked();
        Worker asked;
        asked.start([](const TaskControl& control, const Worker::Post&) {
            for (;; QThread::msleep(5)) control.throwIfCancelled();
        });
        QTest::qWait(800);
        QCOMPARE(driver.store().worked(), worked);
        asked.cancel();
        QVERIFY(driver.waitForRest());
        QTest::qWait(800);
        QCOMPARE(driver.store().worked(), worked + 3);
    }

    void looksAndRiskCostNoWork() {
        const WindowDriver driver(quickJob());
        const auto seeAllTabs = [&] {
            bool seen = true;
            driver.forEachPage([&](const QString& /*title*/, const std::function<void()>& open) {
                open();
                seen = driver.waitForResult() && seen;
            });
            return seen;
        };
        QVERIFY(seeAllTabs() && driver.waitForRest());
        const int worked = driver.store().worked();
        QVERIFY(worked >= 10);
        for (const auto& [command, choice] :
             {std::pair(Command::Theme, 2), {Command::Units, 1}, {Command::Language, 2}}) {
            driver.prefer(command, choice);
            QVERIFY(driver.window().results().complete());
        }
        driver.window().showShop(true);
        driver.window().showShop(false);
        QVERIFY(seeAllTabs() && driver.waitForRest());
        QCOMPARE(driver.store().worked(), worked);

        // Signals are simulated for the cut on the card, which the risk changes.
        QVERIFY(driver.reveal(driver.find<CutLog>()));
        driver.trigger(Command::Risk, 2);
        QVERIFY(driver.window().results().complete());
        QVERIFY(driver.waitForResult());
        QCOMPARE(driver.store().worked(), worked);
        compareWithLearning(driver);
        driver.prefer(Command::Language, 1);
        driver.prefer(Command::Units, 0);
    }

    void theStoreKeepsTheLatestAndForgetsTheRest() {
        ResultStore store;
        const auto ask = [&](double number) { return *store.obtain({{}, {}, {number}}, [&] { return 2 * number; }); };
        for (const double number : {1, 2, 1, 3, 1}) QCOMPARE(ask(number), 2 * number);
        QCOMPARE(store.worked(), 3);
        QVERIFY(store.find<double>({{}, {}, {2}}) == nullptr && store.find<int>({{}, {}, {1}}) == nullptr);
        QVERIFY(store.find<double>({{}, {.seed = 2}, {1}}) == nullptr);
    }
};

QTEST_MAIN(LiveTest)
#include "live_test.moc"
