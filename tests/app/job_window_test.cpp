#include <QMessageBox>
#include <QProcess>
#include <QSettings>

#include "app/window/job_setup/material_store.h"
#include "engine/io/project_file.h"
#include "engine/milling/model/milling_project.h"
#include "tests/driver/cli_run.h"
#include "tests/driver/job_typing.h"
#include "tests/driver/looks.h"
#include "tests/driver/window_driver.h"
#include "tests/support/cases.h"
#include "tests/support/checks.h"
#include "tests/support/shop_jobs.h"
#include "widgets/job/tool_drawing.h"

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
    void aNewJobKeepsWhatWasTypedAndMakesWhatNewMakes() {
        WindowDriver driver;
        QStringList told;
        driver.expectDialog([&](QDialog&) {
            const auto note = [&](const char* name) {
                told << driver.notices() + "|" + driver.find<QLineEdit>(name).text();
            };
            fillPage(driver, "add tools",
                     {{"tool.diameter_mm", "12.7"},
                      {"tool.teeth", "4"},
                      {"--stick-out", "45"},
                      {"limits.flute_length_mm", "50"}});
            note("limits.flute_length_mm");
            fill(driver, {{"limits.flute_length_mm", "32"}});
            QCOMPARE(driver.find<ToolDrawing>().outline().value().edgeLength, 32);
            driver.press("next");
            driver.press("next");
            note("cut.radial_depth_mm");
            driver.pick("materials", "Steel 4140");
            fillPage(driver, "next",
                     {{"range.speed_rpm", "12000"}, {"job.machine.min_rpm", "9k"}, {"limits.power_w", "15"}});
            driver.press("next");
            note("limits.power_w");
            fillPage(driver, "edit machines", {{"job.machine.min_rpm", " "}});
            driver.press("next");
        });
        driver.press("new job");
        VERIFY_HOLDS(told.at(0),
                     QRegularExpression(R"(Flute length \(mm\): 50 mm is more than the stick-out[^|]*\|50$)"));
        VERIFY_HOLDS(told.at(1), "Material: choose one");
        VERIFY_HOLDS(told.at(2), "Lowest speed (rpm): 9000 rpm is too fast for Steel 4140");
        JobAnswers answers = shopAnswers(12.7, 4, 45, "4140");
        answers.job.assembly.fluteLengthMm = 32;
        Project expected = newJob(answers).value;
        expected.plan = {.vary = Variation{.width = true, .feed = true}, .inches = false};
        QCOMPARE(formatProject(driver.project()), formatProject(expected));
        QCOMPARE(presetsOn("machines").keys(), QStringList{"12000 rpm, 15 kW"});
    }

    void aWallOnAPresetMachineShowsItsDefaults() {
        WindowDriver driver;
        driver.expectDialog([&](QDialog& dialog) {
            fillPage(driver, "add tools",
                     {{"tool.diameter_mm", "6"},
                      {"tool.teeth", "2"},
                      {"--stick-out", "25"},
                      {"limits.flute_length_mm", "12"}});
            driver.pick("materials", "Aluminium 6061");
            driver.pick("machines", "Router");
            driver.press("edit machines");
            QCOMPARE(driver.find<QLineEdit>("limits.torque_n_m").placeholderText(), "0.875");
            fill(driver, {{"job.machine.torque_curve", "9000:0.8, 6000:0.9"}});
            driver.press("next");
            VERIFY_HOLDS(driver.notices(), "must be ascending");
            QCOMPARE(driver.find<QLineEdit>("job.machine.torque_curve").text(), "9000:0.8, 6000:0.9");
            dialog.reject();
            fill(driver, {{"job.part.kind", "A thin wall"},
                          {"job.part.thickness_mm", "2"},
                          {"job.part.height_mm", "20"},
                          {"job.part.length_mm", "60"},
                          {"cut.radial_depth_mm", "10%"}});
            driver.press("next");
        });
        driver.press("new job");
        const Job& job = *jobOf(driver.project());
        QVERIFY(job.part == MilledPart({PartKind::Wall, {2, 20, 60}}) && job.widthShare == 0.1);
        QVERIFY(job.machine.kind == MachineKind::Router && driver.project().range.speedRpm.low >= 7200);
    }

    void cancellingTheFeedAndSpeedsGoesBackToTheSavedOnes() {
        WindowDriver driver;
        driver.expectDialog([&](QDialog& dialog) {
            fillPage(driver, "add tools",
                     {{"tool.diameter_mm", "12.7"},
                      {"tool.teeth", "4"},
                      {"--stick-out", "45"},
                      {"limits.flute_length_mm", "31.75"}});
            driver.pick("materials", "Steel 4140");
            fillPage(driver, "add machines", {{"range.speed_rpm", "12000"}});
            fillPage(driver, "more", {{"job.surface_speed_m_min", "120"}});
            driver.press("more");
            fill(driver, {{"job.surface_speed_m_min", "900"}, {"cut.feed_per_tooth_mm", "fast"}});
            dialog.reject();
            driver.press("next");
        });
        driver.press("new job");
        QCOMPARE(driver.project().job()->surfaceSpeedMMin.value(), 120);
    }

    void presetsAreSavedEditedAndDeleted() {
        WindowDriver driver;
        driver.expectDialog([&](QDialog& dialog) {
            const auto tools = [] { return presetsOn("tools"); };
            const Typed size{{"tool.diameter_mm", "10"},
                             {"tool.teeth", "3"},
                             {"--stick-out", "4xD"},
                             {"limits.flute_length_mm", "25"}};
            fillPage(driver, "add tools", size + Typed{{"name", "<b>T1"}, {"condition", "Worn"}});
            fillPage(driver, "add tools", size + Typed{{"name", "<b>T1"}});
            VERIFY_HOLDS(driver.notices(), "There is one named <b>T1 already");
            QCOMPARE(driver.find<QComboBox>("condition").currentText(), "Used");
            driver.press("close");
            QVERIFY(dialog.isVisible());
            fillPage(driver, "edit tools", {{"name", "T2"}, {"tool.teeth", "5"}});
            QCOMPARE(tools().keys(), QStringList{"T2"});
            QCOMPARE(tools()["T2"].toMap()["tool.teeth"], 5);
            QCOMPARE(tools()["T2"].toMap()["--stick-out"], 40);
            driver.expectMessage(QMessageBox::Yes);
            driver.press("delete tools");
            QVERIFY(tools().empty());

            driver.pick("materials", "Brass");
            QVERIFY(!driver.find<QToolButton>("delete materials").isEnabled());
            fillPage(driver, "add materials", {{"name", "Our bronze"}, {"highest surface speed", "1,000 sfm"}});
            const Material bronze = MaterialStore::load().front();
            QVERIFY(bronze.name == "Our bronze" && bronze.force == MaterialStore::builtIn().at(3).force);
            VERIFY_CLOSE(bronze.surfaceSpeedMMin.value().high, 304.8, 1e-9);
            driver.expectMessage(QMessageBox::Yes);
            driver.press("delete materials");
            QVERIFY(MaterialStore::offered() == MaterialStore::builtIn());
            dialog.reject();
        });
        driver.press("new job");
        QVERIFY(!driver.window().document().isOpen());
    }

    void anAmbiguousNumberIsAskedAboutAndUnitsKeepValues() {
        WindowDriver driver(quickFlexure());
        driver.type(driver.find<QLineEdit>("cut.radial_depth_mm"), "1/4");
        QCOMPARE(driver.project().engagement().radialDepthMm, 5);
        driver.press("means 1/4 in");
        QCOMPARE(driver.project().engagement().radialDepthMm, 6.35);
        driver.type(driver.find<QLineEdit>("cut.radial_depth_mm"), "25 %");
        QCOMPARE(driver.project().engagement().radialDepthMm, 3.97);

        driver.expectMessage(QMessageBox::Discard);
        driver.expectDialog([&](QDialog& dialog) {
            driver.press("add tools");
            fill(driver, {{"tool.diameter_mm", "12,700"}});
            QTest::keyClick(&driver.find<QLineEdit>("tool.diameter_mm"), Qt::Key_Return);
            driver.press("means 12.7");
            fill(driver, {{"--stick-out", "45 mm"}});
            for (const auto& [units, diameter] : {std::pair("units 1", "0.5"), {"units 0", "12.7"}}) {
                driver.press(units);
                QCOMPARE(driver.find<QLineEdit>("tool.diameter_mm").text(), diameter);
                QCOMPARE(driver.find<QLineEdit>("--stick-out").text(), "45 mm");
            }
            dialog.done(QDialog::Rejected);
        });
        driver.trigger(Command::NewJob);
    }

    void aBoringJobIsMadeChangedAndTapped() {
        WindowDriver driver;
        driver.expectDialog([&](QDialog& dialog) {
            driver.press("process 1");
            fillPage(driver, "add bars", {{"job.tool.diameter_mm", "25"}, {"job.tool.overhang_mm", "100"}});
            driver.pick("materials", "Steel 4140");
            fillPage(driver, "add lathes", {{"range.speed_rpm", "4000"}});
            fill(driver, {{"cut.workpiece_diameter_mm", "20"}});
            driver.press("next");
            VERIFY_HOLDS(driver.notices(), "too small a bore");
            QCOMPARE(flawsOf(dialog, false), QStringList());
            fill(driver, {{"cut.workpiece_diameter_mm", "50"}});
            driver.press("next");
        });
        driver.press("new job");
        const QString path = driver.path("cli.lobewise");
        QCOMPARE(
            runCli(QProcess::splitCommand(u"new-turning --kind boring --diameter 25 --overhang 100 --part-diameter "
                                          "50 --material 4140 --max-rpm 4000 -o")
                   << path)
                .status,
            0);
        const Project made = driver.project();
        Project typed = readProject(path.toStdString()).value;
        typed.plan.inches = false;
        QVERIFY(made == typed);
        VERIFY_HOLDS(driver.find<QLabel>("job").text().simplified(), "25 mm boring bar");

        driver.enterCut(makeCut({1000, 0.5}, CutResult::Stable));
        driver.expectDialog([&](QDialog&) {
            fillPage(driver, "edit bars", {{"job.tool.overhang_mm", "150"}});
            driver.press("next");
        });
        expectChoice(driver, "correct job");
        driver.press("change job");
        QVERIFY(driver.project().cuts.size() == 1 && driver.project().modes.size() == 3);
        QCOMPARE(presetsOn("bars").first().toMap()["job.tool.overhang_mm"], 100);

        driver.drop(QString::fromStdString(dataPath("samples/tap.frf")), [&](QDialog&) { driver.press("use"); });
        QVERIFY(driver.waitUntil([&] { return driver.project().job()->tapTest == "tap.frf"; }));
        QVERIFY(driver.project().modes.size() == 2 && driver.project().modes.front() == made.modes.back());
    }

    void aBlankProjectGivesNoProductionCut() {
        const WindowDriver driver(quickFlexure());
        driver.trigger(Command::New);
        QVERIFY(driver.waitForResult() && !driver.window().results().analysis()->plan.production);
        QVERIFY(!driver.find<QPushButton>("print card").isEnabled());
        for (const bool shop : {false, true}) {
            driver.window().showShop(shop);
            VERIFY_HOLDS(driver.notices(), "placeholders");
        }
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
            fillPage(driver, "edit tools", {{"--stick-out", "60"}});
            driver.press("next");
        });
        expectChoice(driver, "new job");
        driver.trigger(Command::ChangeJob);
        QVERIFY(driver.project().cuts.empty() && driver.project().modes != project.modes &&
                driver.project().force == project.force);
        VERIFY_HOLDS(driver.find<QLabel>("job").text().simplified(), "Stick-out: 60 mm");
        QVERIFY(driver.window().document().path().isEmpty());
    }

    void theShopOffersThreeRisksAndWarnsOfACutBeyondALimit() {
        const WindowDriver driver(quickSteelJob());
        driver.window().showShop(true);
        for (const int percent : {25, 75}) {
            QVERIFY(driver.waitForResult());
            driver.choose("risk", QString("Risk up to %1 %").arg(percent));
            QCOMPARE(driver.window().results().analysis()->settings.maxRisk.value_or(0), percent / 100.0);
        }
        QCOMPARE(QSettings().value("shop risk").toInt(), 75);
        VERIFY_HOLDS(driver.find<LoadGauges>().accessibleDescription(), "of 15 kW");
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
