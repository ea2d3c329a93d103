#include "engine/io/project_file.h"
#include "engine/milling/model/milling_project.h"
#include "tests/driver/cli_run.h"
#include "tests/driver/looks.h"
#include "tests/driver/window_driver.h"
#include "tests/support/checks.h"
#include "tests/support/finishing_cases.h"
#include "tests/support/shop_jobs.h"
#include "widgets/milling/revolution_figure.h"
#include "widgets/milling/wall_figure.h"

#include <QJsonArray>

using namespace lobewise;
using namespace lobewise::testing;

namespace {

Project bullNoseJob() {
    JobAnswers answers = shopAnswers(12, 3, 40, "6061");
    answers.tool.cornerRadiusMm = 2;
    answers.widthMm = 0.3;
    Project project = newJob(answers).value;
    project.range.speedPoints = 12;
    project.plan.depthMm = 8;
    project.plan.toleranceUm = 20;
    return project;
}

}  // namespace

/// Finishing and shaped cutters in the window and on the command line.
class FinishingWindowTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void aFinishingJobShowsItsWallAndItsForces() {
        WindowDriver driver(bullNoseJob());
        QVERIFY(driver.waitForResult());
        for (Figure* figure :
             std::initializer_list<Figure*>{&driver.find<WallFigure>(), &driver.find<RevolutionFigure>()}) {
            QVERIFY(WindowDriver::reveal(*figure));
            QVERIFY(WindowDriver::waitUntil([&] { return !figure->empty() && !figure->stale(); }));
            QCOMPARE(flawsOf(driver.window(), false), QStringList());
        }
        driver.expectDialog([&](QDialog& dialog) {
            QVERIFY(WindowDriver::waitUntil([&] { return driver.find<QTableWidget>("cutters").rowCount() > 5; }));
            QCOMPARE(flawsOf(dialog, false), QStringList());
            driver.press("use");
        });
        driver.trigger(Command::ChooseCutter);
        QVERIFY(!driver.project().pinned.empty());
    }

    void theCommandsKeepTheirKeys() {
        const QTemporaryDir folder;
        const QString path = folder.filePath("wall.lobewise");
        writeProject(wallCase(), path.toStdString());
        const QJsonValue wall =
            runCli({"surface", path, "--depth", "1", "--speeds", "7500,8000", "--json"}).json()["surface"][0];
        QVERIFY(wall["speed_rpm"] == 7500);
        VERIFY_CLOSE(wall["error_um"].toDouble(), -87.6, 0.03);
        VERIFY_HOLDS(runCli({"surface", path, "--depth", "1", "--speeds", "7500"}).out, "too much is taken");
        QVERIFY(runCli({"revolution", path, "--speed", "7500", "--depth", "1", "--json"})
                    .json()["revolution"][0]["torque_n_m"]
                    .isDouble());
        QVERIFY(runCli({"cutters", path, "--json"}).json()["cutters"][0]["teeth"].isDouble());

        QCOMPARE(runCli(QString("new --diameter 12 --teeth 2 --stick-out 40 --material 6061 --max-rpm 12000 "
                                "--corner-radius ball --width 0.3 --depth 8 --tolerance 30 -o")
                            .split(' ')
                        << path)
                     .status,
                 0);
        const Project ball = readProject(path.toStdString()).value;
        QVERIFY(millingOf(ball).tool.cornerRadiusMm == 6 && ball.plan.toleranceUm == 30);
    }
};

QTEST_MAIN(FinishingWindowTest)
#include "finishing_window_test.moc"
