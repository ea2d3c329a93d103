#include <QCheckBox>
#include <QPlainTextEdit>
#include <QSettings>
#include <QSlider>
#include <QTableView>

#include <QLabel>
#include "app/window/recent_jobs.h"
#include "engine/io/files.h"
#include "engine/io/json_text.h"
#include "engine/io/project_file.h"
#include "engine/milling/model/milling_project.h"
#include "tests/driver/cli_run.h"
#include "tests/driver/job_typing.h"
#include "tests/driver/looks.h"
#include "tests/support/cases.h"
#include "tests/support/checks.h"
#include "tests/support/shop_jobs.h"
#include "widgets/milling/pass_drawing.h"
#include "widgets/shop/shop_view.h"

using namespace lobewise;
using namespace lobewise::testing;

namespace {

QString fusionSample() {
    return QString::fromStdString(dataPath("samples/tools-fusion.json"));
}

Project rougherJob() {
    JobAnswers answers = shopAnswers(12, 4, 40, "4140");
    answers.widthMm = 3;
    Project project = newJob(answers).value;
    project.range.speedPoints = 5;
    project.cuts = {makeCut({3500, 4}, CutResult::Stable)};
    return project;
}

bool listsTools(const WindowDriver& driver, int rows) {
    return WindowDriver::waitUntil([&] { return driver.find<QTableView>("cam tools").model()->rowCount() == rows; });
}

}  // namespace

/// Tools from CAM, presets for CAM, and G-code in the window.
class CamWindowTest : public QObject {
    Q_OBJECT
private Q_SLOTS:
    void aToolFromCamBecomesAPresetOnceItsStickOutIsConfirmed() {
        WindowDriver driver;
        driver.expectDialog([&](QDialog& setup) {
            driver.expectDialog([&](QDialog&) {
                QVERIFY(listsTools(driver, 5));
                driver.pick("cam tools", "Drill");
                VERIFY_HOLDS(driver.notices(), "(drill) is not modelled");
                QVERIFY(!driver.find<QPushButton>("take tool").isEnabled());
                fill(driver, {{"search", "12 mm"}});
                driver.press("take tool");
            });
            QSettings().setValue("last/tool library", fusionSample());
            driver.press("import tool");
            VERIFY_HOLDS(driver.notices(), "stick-out of 40 mm is the library's");
            driver.press("next");
            VERIFY_HOLDS(driver.notices(), "Measure the stick-out");
            QVERIFY(presetsOn("tools").empty());
            driver.find<QCheckBox>("measured").click();
            driver.press("next");

            driver.expectDialog([&](QDialog&) {
                QVERIFY(listsTools(driver, 5));
                driver.pick("cam tools", "Bare 16");
                driver.press("take tool");
            });
            driver.press("import tool");
            VERIFY_HOLDS(driver.notices(), "fill in: Teeth, Kind, Stick-out, Flute length");
            driver.press("next");
            VERIFY_HOLDS(driver.notices(), "Teeth: needs a number");
            fill(driver, {{"tool.teeth", "3"}, {"--stick-out", "50"}});
            driver.press("next");
            VERIFY_HOLDS(driver.notices(), "Flute length (mm): is needed");
            fill(driver, {{"limits.flute_length_mm", "32"}});
            driver.press("next");
            QCOMPARE(presetsOn("tools").keys(), QStringList({"Bare 16", "Rougher 12"}));

            driver.pick("tools", "Rougher 12");
            driver.pick("materials", "Steel 4140");
            fillPage(driver, "add machines", {{"range.speed_rpm", "12000"}});
            QCOMPARE(flawsOf(setup, false).join("\n"), "");
            driver.press("next");
        });
        driver.press("new job");
        const QString typed = driver.path("typed.lobewise");
        QCOMPARE(runCli({"new", "--tool", fusionSample(), "--tool-name", "#1", "--material", "4140", "--max-rpm",
                         "12000", "--vary", "width,feed", "-o", typed})
                     .status,
                 0);
        Project expected = readProject(typed.toStdString()).value;
        expected.plan.inches = false;
        QCOMPARE(formatProject(driver.project()), formatProject(expected));
    }

    void presetsGoIntoACopyOfTheLibrary() {
        WindowDriver driver(rougherJob());
        QVERIFY(driver.waitForResult());
        const QString damaged = driver.path("damaged.tools");
        writeFileAtomically(damaged.toStdString(), "PK\3\4");
        QSettings().setValue("last/tool library", damaged);
        driver.expectDialog([&](QDialog&) {
            QVERIFY(
                driver.waitUntil([&] { return driver.notices().contains("damaged.tools: the archive is damaged"); }));
            driver.expectFileDialog(fusionSample());
            driver.press("open library");
            QVERIFY(listsTools(driver, 5));
            driver.pick("cam tools", "1/2");
            VERIFY_HOLDS(driver.notices(), "is another tool");
            driver.pick("cam tools", "Rougher");
            driver.expectFileDialog(driver.path("copy"));
            driver.press("take tool");
        });
        driver.trigger(Command::CamPresets);
        const Json preset =
            parseJson(contentsOf(driver.path("copy.json")).toStdString())["data"][0]["start-values"]["presets"][1];
        VERIFY_CLOSE(preset["stepdown"].get<double>(),
                     driver.window().results().analysis()->plan.production.value().depthMm, 1e-6);
    }

    void theProgramIsOfTheCutOnShowInBothViews() {
        WindowDriver driver(rougherJob());
        QVERIFY(driver.waitForResult());
        CutPoint programmed;
        const auto readProgram = [&](QDialog& dialog) {
            fill(driver, {{"--stock-length", "300"}});
            const TestPass pass = driver.find<PassDrawing>().pass().value();
            programmed = {pass.test.speedRpm, pass.depthMm()};
            dialog.reject();
        };
        driver.type(driver.find<QLineEdit>("speed_rpm"), "3210", false);
        driver.type(driver.find<QLineEdit>("depth_mm"), "1.25", false);
        driver.expectDialog(readProgram);
        driver.trigger(Command::Gcode);
        QVERIFY(programmed == (CutPoint{3210, 1.25}));

        driver.trigger(Command::ShopView);
        QVERIFY(driver.waitForResult());
        driver.expectDialog(readProgram);
        driver.press("g-code");
        QCOMPARE(programmed.speedRpm, std::round(driver.find<ShopView>().readyCut().value().speedRpm));
        QCOMPARE(programmed.depthMm, driver.find<ShopView>().readyCut().value().depthMm);
    }

    void theProductionCutIsTheSameOnScreenInTheProgramAndOnTheStartPage() {
        Project project = rougherJob();
        project.machineLimits.fluteLengthMm = 1;
        project.cuts = {makeCut({project.range.speedRpm.high, 1}, CutResult::Stable)};
        WindowDriver driver(project);
        driver.trigger(Command::ShopView);
        QVERIFY(driver.waitForResult());
        VERIFY_HOLDS(driver.find<QLabel>("heading").text(), "Run this in production");
        const Production cut = driver.window().results().analysis()->plan.production.value();
        driver.expectDialog([&](QDialog& dialog) {
            fill(driver, {{"--stock-length", "300"}});
            const TestPass pass = driver.find<PassDrawing>().pass().value();
            QVERIFY(pass.production && (cut == CutPoint{pass.test.speedRpm, pass.depthMm()}));
            dialog.reject();
        });
        driver.press("g-code");

        driver.window().document().saveAs(driver.path("done.lobewise"));
        RecentJobs::remember(driver.path("done.lobewise"));
        const QString listed = RecentJobs::entries().front().cells.at(1);
        for (const double number : {cut.speedRpm, cut.depthMm, 3.0}) VERIFY_HOLDS(listed, QString::number(number));
    }

    void theProgramIsThatOfTheCommandAndItsAnswersAreKept() {
        WindowDriver driver(rougherJob());
        QVERIFY(driver.waitForResult());
        driver.expectDialog([&](QDialog& dialog) {
            QCOMPARE(dialog.focusWidget()->objectName(), "--stock-length");
            QVERIFY(!driver.find<QPushButton>("same block").isEnabled());
            fill(driver, {{"--dialect", "Fanuc"}, {"--stock-length", "5"}, {"--work-offset", "G55"}});
            VERIFY_HOLDS(driver.notices(), "Stock length (mm): 5 mm is too short");
            fill(driver, {{"--stock-length", "120"}});
            QCOMPARE(driver.find<PassDrawing>().pass().value().side, -1);
            VERIFY_HOLDS(driver.notices(), "Tool number: needs a number");
            QVERIFY(!driver.find<QPushButton>("save program").isEnabled());
            fill(driver, {{"--tool-number", "7"}});
            VERIFY_HOLDS(driver.notices(), "Not proved on your machine");
            driver.expectFileDialog(driver.path("first"));
            driver.press("save program");
        });
        driver.trigger(Command::Gcode);
        writeProject(driver.project(), driver.path("job").toStdString());
        QCOMPARE(runCli({"gcode", driver.path("job"), "--dialect", "fanuc", "--stock-length", "120", "--work-offset",
                         "55", "--tool-number", "7", "-o", driver.path("typed.nc")})
                     .status,
                 0);
        QCOMPARE(contentsOf(driver.path("first.nc")), contentsOf(driver.path("typed.nc")));

        driver.expectDialog([&](QDialog& dialog) {
            QCOMPARE(driver.find<QPlainTextEdit>("program").toPlainText(),
                     contentsOf(driver.path("first.nc")).replace("O1000", "O1001"));
            driver.press("same block");
            QCOMPARE(driver.find<PassDrawing>().pass().value().test.yMm, 0);
            dialog.reject();
        });
        driver.trigger(Command::Gcode);

        driver.enterCut(makeCut({4000, 6}, CutResult::Stable));
        QVERIFY(driver.waitForResult());
        driver.find<QSlider>().setValue(1);
        QVERIFY(driver.waitForResult());
        QVERIFY(!driver.window().commands().action(Command::Gcode).isEnabled());
    }

    void bothDialogsCanBeWorkedByTouch() {
        WindowDriver driver(rougherJob());
        QSettings().setValue("last/tool library", fusionSample());
        for (int language = 1; language <= 4; ++language) {
            driver.prefer(Command::Language, language);
            driver.window().showShop(true);
            driver.window().resize(1024, 600);
            QVERIFY(driver.waitForResult());
            const auto look = [&](QDialog& dialog) {
                QTest::qWait(30);
                QCOMPARE(dialog.size(), QSize(1024, 600));
                QCOMPARE(flawsOf(dialog, true).join("\n"), "");
                dialog.reject();
            };
            driver.expectDialog([&](QDialog& dialog) {
                fill(driver,
                     {{"--stock-length", "120"}, {"--tool-number", "7"}, {"--step-over", "3"}, {"--step-depth", "1"}});
                look(dialog);
            });
            driver.trigger(Command::Gcode);
            driver.expectDialog([&](QDialog& dialog) {
                QVERIFY(listsTools(driver, 5));
                look(dialog);
            });
            driver.trigger(Command::CamPresets);
            driver.expectDialog([&](QDialog& setup) {
                driver.expectDialog([&](QDialog&) {
                    QVERIFY(listsTools(driver, 5));
                    driver.pick("cam tools", "1/2");
                    driver.press("take tool");
                });
                driver.press("import tool");
                look(setup);
                setup.reject();
            });
            driver.trigger(Command::ChangeJob);
        }
    }

    void turningHasNeither() {
        const WindowDriver driver(readProject(":/examples/turning.lobewise").value);
        for (const Command command : {Command::Gcode, Command::CamPresets})
            QVERIFY(!driver.window().commands().action(command).isVisible());
    }
};

QTEST_MAIN(CamWindowTest)
#include "cam_window_test.moc"
