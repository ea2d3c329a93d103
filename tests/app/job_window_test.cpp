#include <QMessageBox>
#include <QSettings>

#include "engine/io/project_file.h"
#include "engine/milling/model/milling_project.h"
#include "tests/driver/window_driver.h"
#include "tests/support/checks.h"
#include "tests/support/shop_jobs.h"

using namespace lobewise;
using namespace lobewise::testing;

namespace {

Project quickSteelJob() {
    Project project = newJob(shopAnswers(12.7, 4, 45, "4140")).value;
    project.range.speedPoints = 5;
    return project;
}

void expectChoice(WindowDriver& driver, const char* button) {
    driver.expectDialog([button](QDialog& box) { box.findChild<QPushButton*>(button)->click(); });
}

}  // namespace

/// Making and changing a job in the window.
class JobWindowTest : public QObject {
    Q_OBJECT
private Q_SLOTS:
    void theGuidedStartKeepsWhatWasTypedAndMakesWhatNewMakes() {
        WindowDriver driver(quickFlexure());
        QStringList told;
        driver.expectDialog([&](QDialog&) {
            const auto fill = [&](const char* name, const char* text) {
                driver.type(driver.find<QLineEdit>(name), text, false);
            };
            const auto refused = [&](const char* name) {
                driver.press("next");
                told << driver.notices() + "|" + driver.find<QLineEdit>(name).text();
            };
            fill("tool.diameter_mm", "12.7");
            fill("tool.teeth", "4");
            fill("--stick-out", "45");
            fill("limits.flute_length_mm", "50");
            refused("limits.flute_length_mm");
            fill("limits.flute_length_mm", "32");
            driver.press("next");
            driver.choose("material", "Steel 4140");
            driver.press("next");
            fill("limits.power_w", "15");
            fill("range.speed_rpm", "300");
            refused("limits.power_w");
            fill("range.speed_rpm", "12000");
            for (int page = 2; page < 4; ++page) driver.press("next");
        });
        driver.trigger(Command::GuidedStart);
        QVERIFY2(told.at(0).contains("Flute length (mm): 50 mm is more than the stick-out") && told[0].endsWith("|50"),
                 qPrintable(told[0]));
        QVERIFY2(told.at(1).contains("Highest speed (rpm): is too slow for Steel 4140") && told[1].endsWith("|15"),
                 qPrintable(told[1]));
        JobAnswers answers = shopAnswers(12.7, 4, 45, "4140");
        answers.job.assembly.fluteLengthMm = 32;
        QCOMPARE(formatProject(driver.project()), formatProject(newJob(answers).value));
    }

    void changingTheToolOfAJobWithCutsAsks() {
        Project project = quickSteelJob();
        project.cuts = {makeCut({4000, 2}, CutResult::Stable)};
        WindowDriver driver(project);
        driver.expectMessage(QMessageBox::Cancel);
        driver.type(driver.find<QLineEdit>("tool.teeth"), "5");
        QVERIFY(driver.project() == project && driver.find<QLineEdit>("tool.teeth").text() == "4");

        expectChoice(driver, "correct job");
        driver.type(driver.find<QLineEdit>("tool.teeth"), "5");
        QVERIFY(millingOf(driver.project()).tool.teeth == 5 && driver.project().cuts == project.cuts);
        driver.window().document().history().undo();

        driver.expectDialog([&](QDialog&) {
            driver.type(driver.find<QLineEdit>("--stick-out"), "60", false);
            for (int page = 0; page < 3; ++page) driver.press("next");
        });
        expectChoice(driver, "new job");
        driver.trigger(Command::ChangeJob);
        QVERIFY(driver.project().cuts.empty() && driver.project().modes != project.modes &&
                driver.project().force == project.force);
        VERIFY_HOLDS(driver.find<QLabel>("job").text(), "stick-out 60 mm");
        QVERIFY(driver.window().document().path().isEmpty());
    }

    void theShopOffersThreeRisksAndWarnsOfACutBeyondALimit() {
        const WindowDriver driver(quickSteelJob());
        driver.window().showShop(true);
        for (const int percent : {25, 75}) {
            QVERIFY(driver.waitForResult());
            driver.choose("risk", QString("Risk up to %1 %").arg(percent));
            QCOMPARE(driver.window().results().analysis()->planOptions.maxRisk.value_or(0), percent / 100.0);
        }
        QCOMPARE(QSettings().value("shop risk").toInt(), 75);
        VERIFY_HOLDS(driver.find<QLabel>("remarks").text(), "kW");
        Q_EMIT driver.find<ShopView>().cutEntered(makeCut({9000, 1}, CutResult::Stable));
        VERIFY_HOLDS(driver.notices(), "beyond a limit: surface speed");
        QCOMPARE(driver.project().cuts.size(), 1);
    }

    void bothViewsSayWhenThePhysicsWasLeft() {
        Project project = quickSteelJob();
        for (const double speedRpm : {2000, 2500, 3000, 4000, 5000})
            project.cuts.push_back(makeCut({speedRpm, 0.02}, CutResult::Unstable));
        const WindowDriver driver(project);
        for (const bool shop : {false, true}) {
            driver.window().showShop(shop);
            QVERIFY(driver.waitForResult());
            VERIFY_HOLDS(driver.notices(), "Check the clamping");
        }
    }
};

QTEST_MAIN(JobWindowTest)
#include "job_window_test.moc"
