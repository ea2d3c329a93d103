#include "app/window/milling/program_dialog.h"
#include "engine/io/project_file.h"
#include "engine/milling/model/milling_project.h"
#include "tests/driver/cli_run.h"
#include "tests/driver/job_typing.h"
#include "tests/driver/looks.h"
#include "tests/driver/window_driver.h"
#include "tests/support/cases.h"
#include "tests/support/checks.h"
#include "tests/support/shop_jobs.h"

#include <QJsonArray>

using namespace lobewise;
using namespace lobewise::testing;

namespace {

QString bracketPath() {
    return QString::fromStdString(dataPath("samples/bracket.nc"));
}

Project bracketJob() {
    Project project = newJob(shopAnswers(12, 3, 36, "6061")).value;
    project.range.speedPoints = 5;
    project.cuts = {makeCut({12000, 9}, CutResult::Stable)};
    return project;
}

}  // namespace

/// Checking a part program in the window and on the command line.
class ProgramWindowTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void aDroppedProgramIsCheckedMendedAndSaved() {
        WindowDriver driver(bracketJob());
        driver.drop(bracketPath(), [&](QDialog& dialog) {
            auto& table = driver.find<QTableWidget>("operations");
            QCOMPARE(table.rowCount(), 4);
            for (const auto& [name, text] :
                 {std::pair("stock X0", "0"), {"stock X1", "60"}, {"stock Y0", "0"}, {"stock Y1", "40"}})
                WindowDriver::type(driver.find<QLineEdit>(name), text);
            auto& plan = driver.find<PlanFigure>();
            QVERIFY(WindowDriver::waitUntil([&] { return !plan.stale(); }));
            plan.replot();
            QTest::mouseClick(&plan, Qt::LeftButton, {},
                              QPointF(plan.xAxis->coordToPixel(20), plan.yAxis->coordToPixel(-4)).toPoint());
            VERIFY_HOLDS(driver.find<QLabel>("move").text(), "Line 20: X56. F1800.\n8 mm deep");
            QCOMPARE(table.currentRow(), 1);
            QVERIFY(WindowDriver::waitUntil(
                [&] { return !driver.find<LobesFigure>().empty() && !driver.find<LobesFigure>().stale(); }));
            QCOMPARE(flawsOf(dialog, false), QStringList());

            driver.press("mend");
            driver.expectFileDialog(driver.path("copy.nc"));
            driver.press("save copy");
            VERIFY_HOLDS(driver.find<QPlainTextEdit>("changes").toPlainText(), "+ S12000 M3");

            dialog.reject();
        });
        VERIFY_HOLDS(contentsOf(driver.path("copy.nc")), "S12000 M3");
    }

    void aToolWithoutAJobStartsOneWithItsTest() {
        WindowDriver driver;
        bool answered = false;
        driver.expectFileDialog(bracketPath());
        driver.expectDialog([&](QDialog&) {
            driver.choose("material", "Brass");
            driver.find<QTableWidget>("operations").selectRow(0);
            driver.press("test tool");
        });
        driver.expectDialog([&](QDialog&) {
            driver.press("next");
            answered = true;
        });
        QTimer::singleShot(0, &driver.window(), [&] { driver.press("check"); });
        QVERIFY(WindowDriver::waitUntil([&] { return answered && driver.window().document().isOpen(); }));
        QVERIFY(millingOf(driver.project()).tool.diameterMm == 12 && driver.project().job()->material.name == "Brass");
        QCOMPARE(driver.find<QLineEdit>("speed_rpm").text(), "9000");
    }

    void theCommandKeepsItsKeysAndTheOriginal() {
        const QTemporaryDir folder;
        const QString job = folder.filePath("job.lobewise");
        writeProject(bracketJob(), job.toStdString());
        const QStringList command{"check", bracketPath(), "--stock", "0:60,0:40,-20:0", "--job", "1=" + job};
        const QJsonObject result =
            runCli(command + QStringList{"--json", "--moves", "--report", folder.filePath("check.pdf")}).json();
        const QJsonValue slot = result["operations"][0];
        QVERIFY(slot["tool"] == 1 && slot["diameter_mm"] == 12 && slot["feed_length_mm"] == 86 &&
                slot["worst_line"] == 15 && slot["p_stable"].isDouble());
        QVERIFY(result["operations"][3]["p_stable"].isNull() &&
                contentsOf(folder.filePath("check.pdf")).startsWith("%PDF"));
        const QJsonValue move = result["moves"][3];
        QVERIFY(move["line"] == 15 && move["depth_mm"] == 1 && move["radial_depth_mm"] == 12);
        for (const auto& [more, reason] : {std::pair(QStringList{"-o", bracketPath()}, "is also an input"),
                                           {{"--job", "7=" + job}, "has no tool 7"},
                                           {{"--job", job}, "must be like"}}) {
            const CliRun refused = runCli(command + more);
            QCOMPARE(refused.status, 2);
            VERIFY_HOLDS(refused.err, reason);
        }
    }
};

QTEST_MAIN(ProgramWindowTest)
#include "program_window_test.moc"
