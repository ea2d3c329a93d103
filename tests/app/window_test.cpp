
#include <QClipboard>
#include <QMessageBox>

#include "engine/io/project_file.h"
#include "engine/io/table/cut_table.h"
#include "engine/service/learn.h"
#include "tests/driver/cli_run.h"
#include "tests/driver/window_driver.h"
#include "tests/support/cases.h"
#include "tests/support/checks.h"

using namespace lobewise;
using namespace lobewise::testing;

namespace {

MapFigure& mapOf(const WindowDriver& driver) {
    return driver.find<MapFigure>("probability");
}

QPoint pixelOf(const MapFigure& map, const CutPoint& point) {
    return QPointF(map.xAxis->coordToPixel(point.speedRpm), map.yAxis->coordToPixel(point.depthMm)).toPoint();
}

/// Takes minutes, so that it is sure to be running.
Project slowProject() {
    return loadCase("platform",
                    {R"(force.ktc_n_mm2={"distribution":"normal","mean":1015,"sd":100})", "range.speed_points=9001"});
}

}  // namespace

/// The main job, in the real window.
class WindowTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void theMapFollowsACutAndItsUndo() {
        const WindowDriver driver(readProject(flexureExample).value);
        QVERIFY(driver.waitForResult());
        const AnalysisPtr before = mapOf(driver).analysis();
        const QImage pictureBefore = mapOf(driver).grab().toImage();
        const Proposal proposed = before->plan.next.value_or(Proposal());
        QCOMPARE(driver.find<QLineEdit>("speed_rpm").text().toDouble(), proposed.speedRpm);

        driver.press("unstable");
        driver.press("stable");  // Nothing is proposed yet, so a second press logs nothing.
        QVERIFY(driver.project().cuts.size() == 1 && isLogged(driver.project().cuts[0], proposed, CutResult::Unstable));
        QVERIFY(mapOf(driver).stale());
        QVERIFY(driver.waitUntil([&] { return !mapOf(driver).stale(); }));
        QVERIFY(driver.waitForResult());
        const AnalysisPtr after = mapOf(driver).analysis();
        QVERIFY(after->probability.interpolated(proposed.speedRpm, proposed.depthMm) < proposed.pStable / 3);
        QVERIFY(after->plan.next.value_or(proposed) != proposed);
        QVERIFY(mapOf(driver).grab().toImage() != pictureBefore);

        QTest::keyClick(driver.window().focusWidget(), Qt::Key_Z, Qt::ControlModifier);
        QVERIFY(driver.project().cuts.empty() && driver.waitForResult());
        QVERIFY(mapOf(driver).analysis()->probability == before->probability);
        QTest::keyClick(driver.window().focusWidget(), Qt::Key_Y, Qt::ControlModifier);
        QCOMPARE(driver.project().cuts.size(), 1);
    }

    void aDraftComesFirstAndTheLastEditWins() {
        const WindowDriver driver(quickFlexure());
        std::vector<AnalysisPtr> seen;
        for (const Cut& cut : loadCaseWithCuts("flexure-prior", "flexure-cuts-all").cuts) driver.enterCut(cut);
        connect(&driver.window().results(), &LiveAnalysis::analysisChanged,
                [&] { seen.push_back(driver.window().results().analysis()); });
        QVERIFY(driver.waitForResult());
        QCOMPARE(seen.size(), 2);
        QVERIFY(seen[0]->draft && seen[0]->project.cuts.size() == 26);
        QVERIFY(seen[1]->probability == learn(driver.project(), {}).probability);
        VERIFY_HOLDS(driver.notices(), "You can stop");
    }

    void steppingShowsTheMapAfterEachCut() {
        Project project = quickFlexure();
        project.cuts = {makeCut({4500, 8}, CutResult::Unstable), makeCut({7500, 9}, CutResult::Stable)};
        const WindowDriver driver(project);
        QTest::keyClick(&driver.find<QSlider>("step"), Qt::Key_Left);
        QVERIFY(driver.waitForResult());
        QVERIFY(driver.project() == project);
        project.cuts.pop_back();
        QVERIFY(mapOf(driver).analysis()->probability == learn(project, {}).probability);
        QVERIFY(!driver.find<QPushButton>("stable").isEnabled());
        driver.enterCut(makeCut({3000, 1}, CutResult::Stable));
        QVERIFY(driver.waitForResult());
        QCOMPARE(mapOf(driver).analysis()->project.enabledCuts().size(), 3);
    }

    void hoverReadsOutAClickPicksAndTheWheelZooms() {
        const WindowDriver driver(quickFlexure());
        QVERIFY(driver.waitForResult());
        MapFigure& map = mapOf(driver);
        const QPoint pixel = pixelOf(map, {4000, 1});
        QMouseEvent move(QEvent::MouseMove, pixel, map.mapToGlobal(pixel), Qt::NoButton, {}, {});
        QApplication::sendEvent(&map, &move);
        VERIFY_HOLDS(driver.find<QLabel>("read-out").text(), "4000 rpm, 1 mm:  98 % likely stable");

        const QCPRange whole = map.xAxis->range();
        QWheelEvent wheel(pixel, map.mapToGlobal(pixel), {}, {0, 360}, {}, {}, Qt::NoScrollPhase, false);
        QApplication::sendEvent(&map, &wheel);
        QVERIFY(map.xAxis->range().size() < 0.8 * whole.size());
        QTest::mouseClick(&map, Qt::LeftButton, {}, pixelOf(map, {4250, 2.5}));
        driver.press("marginal");
        QVERIFY(driver.project().cuts.size() == 1 &&
                isLogged(driver.project().cuts[0], {4250, 2.5}, CutResult::Marginal));
        driver.trigger(Command::ShowAll);
        QCOMPARE(map.xAxis->range(), whole);
    }

    void saveAndReopen() {
        WindowDriver driver(quickFlexure());
        driver.enterCut(makeCut({4500, 6}, CutResult::Stable));
        driver.type(driver.find<QLineEdit>("name"), "<b>Job [*] & 7</b>", false);
        QVERIFY(driver.window().isWindowModified());
        driver.expectFileDialog(driver.path("6.35 mm"));
        driver.trigger(Command::SaveAs);
        const Project saved = driver.project();
        QCOMPARE(saved.name, "<b>Job [*] & 7</b>");
        QVERIFY(!driver.window().isWindowModified());

        driver.trigger(Command::New);
        QVERIFY(driver.project().cuts.empty());
        const QMenu& recent = *driver.window().commands().action(Command::Recent).menu();
        Q_EMIT qobject_cast<QMenu*>(recent.parent())->aboutToShow();
        QAction* latest = recent.actions().front();
        QCOMPARE(latest->text(), driver.path("6.35 mm.lobewise"));
        latest->trigger();
        QVERIFY(driver.project() == saved);
    }

    void aFailedOpenOrSaveLosesNothing() {
        WindowDriver driver(quickFlexure());
        driver.enterCut(makeCut({4500, 6}, CutResult::Stable));
        QString message;
        driver.expectMessage(QMessageBox::Discard);
        driver.expectFileDialog(QString::fromStdString(dataPath("flexure-cuts-all.csv")));
        driver.expectMessage(QMessageBox::Ok, &message);
        driver.trigger(Command::Open);
        VERIFY_HOLDS(message, "flexure-cuts-all.csv: line 1, column 1: not valid JSON");

        QVERIFY(QFile::remove(driver.path("start.lobewise")) && QDir().mkdir(driver.path("start.lobewise")));
        driver.expectMessage(QMessageBox::Save);
        driver.expectMessage(QMessageBox::Ok, &message);
        QVERIFY(!driver.window().close());
        VERIFY_HOLDS(message, "cannot be written");
        QVERIFY(driver.project().cuts.size() == 1 && driver.window().isWindowModified());
    }

    void cutsAreImportedAndExported() {
        WindowDriver driver(quickFlexure());
        const QString table = QString::fromStdString(dataPath("flexure-cuts-grid.csv"));
        driver.expectFileDialog(table);
        driver.expectDialog([&](QDialog&) { driver.press("use"); });
        driver.trigger(Command::ImportCuts);
        QCOMPARE(driver.window().document().history().count(), 1);
        driver.expectFileDialog(driver.path("log"));
        driver.trigger(Command::ExportCuts);
        QCOMPARE(contentsOf(driver.path("log.csv")), contentsOf(table).replace("\r", ""));
    }

    void plotsAreExportedAndCopied() {
        WindowDriver driver(quickFlexure());
        driver.reveal(driver.find<LobesFigure>());
        QVERIFY(driver.waitForResult());
        driver.expectDialog(&QDialog::accept);
        driver.expectFileDialog(driver.path("lobes.pdf"));
        driver.trigger(Command::ExportPlot);
        QVERIFY(contentsOf(driver.path("lobes.pdf")).startsWith("%PDF"));
        driver.trigger(Command::CopyPlot);
        QCOMPARE(QGuiApplication::clipboard()->image().width(), 2400);
        for (Figure* figure : driver.window().findChildren<Figure*>()) {
            if (!driver.reveal(*figure)) continue;
            QVERIFY(driver.waitForResult());
            driver.expectDialog([&](QDialog&) {
                driver.type(driver.find<QLineEdit>("--width-mm"), "4 in", false);
                driver.type(driver.find<QLineEdit>("--dpi"), "200");
            });
            driver.expectFileDialog(driver.path(figure->objectName()));
            figure->actions().front()->trigger();
            QCOMPARE(QImage(driver.path(figure->objectName() + ".png")).width(), 800);
        }
    }

    void everyExampleOpens() {
        const WindowDriver driver;
        const QList<QAction*> examples = driver.window().commands().action(Command::Examples).menu()->actions();
        QVERIFY(examples.size() >= 4);
        for (QAction* example : examples) {
            example->trigger();
            QCOMPARE(QString::fromStdString(driver.project().name), "Example: " + example->text());
            QVERIFY(driver.waitUntil([&] { return !driver.window().results().stale(); }));
        }
    }

    void cancelAndResume() {
        const WindowDriver driver(slowProject());
        driver.press("cancel or resume");
        QVERIFY(!driver.window().results().busy() && !driver.window().results().complete());
        QVERIFY(!driver.find<QPushButton>("stable").isEnabled());
        driver.press("cancel or resume");
        QVERIFY(driver.window().results().busy());
    }

    void closeWhileAJobRuns() {
        WindowDriver driver(slowProject());
        driver.enterCut(makeCut({4500, 6}, CutResult::Stable));
        QVERIFY(driver.waitUntil([&] { return !driver.window().results().stale(); }));
        driver.expectMessage(QMessageBox::Cancel);
        QVERIFY(!driver.window().close());
        QVERIFY(driver.window().results().busy());
        driver.expectMessage(QMessageBox::Save);
        QVERIFY(driver.window().close());
        QCOMPARE(readProject(driver.path("start.lobewise").toStdString()).value.cuts.size(), 7);
    }
};

QTEST_MAIN(WindowTest)
#include "window_test.moc"
