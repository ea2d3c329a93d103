#include <QCheckBox>
#include <QProcess>

#include "engine/io/project_file.h"
#include "tests/driver/cli_run.h"
#include "tests/driver/looks.h"
#include "tests/driver/window_driver.h"
#include "tests/support/cases.h"
#include "tests/support/checks.h"
#include "tests/support/shop_jobs.h"
#include "widgets/figures/map_figure.h"

using namespace lobewise;
using namespace lobewise::testing;

namespace {

/// At 4 % of the diameter, with one stable cut.
Project lightJob() {
    JobAnswers answers = shopAnswers(12, 3, 40, "7075");
    answers.widthMm = 0.48;
    Project project = newJob(answers).value;
    project.range.speedPoints = 6;
    project.cuts = {makeCut({12000, 12}, CutResult::Stable)};
    return project;
}

const Plan& planOf(const WindowDriver& driver) {
    return driver.window().results().analysis()->plan;
}

Engagement lastLogged(const WindowDriver& driver) {
    return driver.project().engagementOf(driver.project().cuts.back());
}

void pressResult(const WindowDriver& driver, const char* result) {
    QTest::qWait(QApplication::doubleClickInterval());
    driver.press(result);
}

}  // namespace

/// Width, feed and direction as choices, in both views, on paper and on the command line.
class WholeCutWindowTest : public QObject {
    Q_OBJECT
private Q_SLOTS:
    void aPressLogsTheWholeCutAndTheNextIsWhatTheCommandLineGives() {
        WindowDriver driver(lightJob());
        driver.find<QCheckBox>("vary").click();
        for (const bool shop : {false, true}) {
            driver.window().showShop(shop);
            QVERIFY(driver.waitForRest());
            const Proposal proposed = planOf(driver).next.value();
            QVERIFY(proposed.engagement.radialDepthMm > 0.48);
            const int worked = driver.store().worked();
            pressResult(driver, "stable");
            QVERIFY(driver.project().cuts.size() == 2 && lastLogged(driver) == proposed.engagement);
            QVERIFY(driver.project().engagement() == lightJob().engagement());
            QVERIFY(driver.window().results().complete() && driver.store().worked() == worked);

            writeProject(driver.project(), driver.path("now.lobewise").toStdString());
            const QJsonObject json = runCli({"learn", driver.path("now.lobewise"), "--vary", "width,feed", "--max-risk",
                                             shop ? "0.5" : "0.6", "--json"})
                                         .json();
            const auto same = [](const QJsonValue& printed, const Proposal& cut) {
                return printed["speed_rpm"] == cut.speedRpm && printed["depth_mm"] == cut.depthMm &&
                       printed["radial_depth_mm"] == cut.engagement.radialDepthMm &&
                       printed["feed_per_tooth_mm"] == cut.engagement.feedPerToothMm &&
                       printed["direction"] == nameOf(cut.engagement.direction) && printed["forecast"] == cut.forecast;
            };
            QVERIFY(same(json["next"], planOf(driver).next.value()) &&
                    same(json["production"], planOf(driver).production.value()));
            for (const Pass& pass : planOf(driver).passes)
                QVERIFY(pass.cut ? same(json["passes"][nameOf(pass.kind)], *pass.cut)
                                 : json["passes"][nameOf(pass.kind)].isNull());
            driver.window().document().history().undo();
        }
    }

    void anUntestedPassIsTestedWithOnePress() {
        WindowDriver driver(lightJob());
        driver.trigger(Command::Vary);
        for (const bool shop : {false, true}) {
            driver.window().showShop(shop);
            QVERIFY(driver.waitForResult());
            if (shop) driver.find<QTabBar>("side tabs").setCurrentIndex(1);
            const Proposal slot = planOf(driver).passes.at(0).test.value();
            VERIFY_HOLDS(driver.find<QLabel>("slot facts").text(), "Not tested");
            QVERIFY(!driver.find<QToolButton>("test light-deep").isVisible());
            driver.press("test slot");
            QVERIFY(shop || driver.find<MapFigure>("probability").analysis()->project.engagement() == slot.engagement);
            pressResult(driver, "stable");
            QVERIFY(lastLogged(driver) == slot.engagement);
            QVERIFY((driver.project().cuts.back() == CutPoint{slot.speedRpm, slot.depthMm}));
            QVERIFY(driver.waitForResult() && !planOf(driver).passes.at(0).cut.value().forecast);
            driver.window().document().history().undo();
        }
    }

    void anotherDepthKeepsTheWidthOnTheCard() {
        WindowDriver driver(lightJob());
        driver.trigger(Command::Vary);
        QVERIFY(driver.waitForResult());
        const Engagement proposed = planOf(driver).next.value().engagement;
        WindowDriver::type(*driver.find<NextCutCard>().findChild<QLineEdit*>("depth_mm"), "2", false);
        pressResult(driver, "unstable");
        QVERIFY(driver.project().cuts.back().depthMm == 2 && lastLogged(driver) == proposed);
    }

    void theSwitchIsOneInBothViewsAndBelongsToTheJob() {
        WindowDriver driver(lightJob());
        driver.window().showShop(true);
        auto& box = driver.find<QComboBox>("vary");
        box.setCurrentIndex(1);
        Q_EMIT box.activated(1);
        QVERIFY(driver.find<QCheckBox>("vary").isChecked());
        driver.prefer(Command::Units, 1);
        QVERIFY(driver.project().plan.varied().width);
        QVERIFY((driver.project().plan.vary == Variation{.width = true, .feed = true}));

        driver.window().document().replace(loadCase("turning-prior"), {}, false);
        QVERIFY(driver.waitForResult() && !driver.find<QComboBox>("vary").isVisible());
        QVERIFY(!driver.window().results().analysis()->varies());
    }

    void bothViewsFitASmallScreen() {
        WindowDriver driver(lightJob());
        driver.trigger(Command::Vary);
        for (const auto& [shop, size] : {std::pair(false, QSize(1024, 600)), {true, {1024, 600}}, {true, {800, 480}}}) {
            driver.window().showShop(shop);
            driver.window().resize(size);
            QVERIFY(driver.waitForResult());
            driver.find<QTabBar>("side tabs").setCurrentIndex(1);
            QTest::qWait(50);
            QCOMPARE(driver.window().size(), size);
            QCOMPARE(flawsOf(driver.window(), shop && size.height() == 600).join('\n'), QString());
        }
    }

    void paperAndTextNameAllThreeCuts() {
        const QTemporaryDir folder;
        const QString job = folder.filePath("job.lobewise");
        const QString pdf = folder.filePath("job.pdf");
        writeProject(lightJob(), job.toStdString());
        const QString text = runCli({"learn", job, "--vary", "width, feed"}).out;
        for (const char* part : {"\nslot ", "\nside-roughing ", "\nlight-deep ", "not tested", "mm wide, down"})
            VERIFY_HOLDS(text, part);
        QVERIFY(!runCli({"learn", job, "--json"}).json().contains("passes"));

        for (const bool card : {false, true}) {
            QStringList arguments{"report", job, "--vary", "width,feed", "-o", pdf};
            if (card) arguments << "--card";
            QCOMPARE(runCli(arguments).status, 0);
            QProcess reader;
            reader.start("pdftotext", {pdf, "-"});
            QVERIFY(reader.waitForFinished());
            const QString pages = reader.readAllStandardOutput();
            for (const char* part : {"Slot", "Side roughing", "Light deep pass", "Not tested", "Limited by"})
                VERIFY_HOLDS(pages.simplified(), part);
            QVERIFY(card ? pages.count('\f') == 1 : pages.contains("width,feed"));
        }
    }

    void aWrongListIsRefused() {
        for (const auto& [file, list, cause] :
             {std::tuple("flexure-prior.lobewise", "width,depth", "width, feed, direction"),
              {"flexure-prior.lobewise", "width,", "width, feed, direction"},
              {"turning-prior.lobewise", "feed", "only a milling cut"}}) {
            const CliRun run = runCli({"learn", file, "--vary", list});
            QCOMPARE(run.status, 2);
            VERIFY_HOLDS(run.err, "--vary");
            VERIFY_HOLDS(run.err, cause);
        }
    }
};

QTEST_MAIN(WholeCutWindowTest)
#include "whole_cut_window_test.moc"
