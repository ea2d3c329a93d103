#include <QClipboard>
#include <QInputDialog>
#include <QTableView>
#include "engine/io/files.h"
#include "engine/io/project_file.h"
#include "engine/model/field_pairs.h"
#include "engine/model/prior_edits.h"
#include "engine/results/modal_fit.h"
#include "tests/driver/cli_run.h"
#include "tests/driver/looks.h"
#include "tests/driver/window_driver.h"
#include "tests/support/cases.h"
#include "tests/support/checks.h"
#include "widgets/editors/mode_editor.h"
#include "widgets/figures/prior_plot.h"
#include "widgets/wording.h"

using namespace lobewise;
using namespace lobewise::testing;

namespace {

Project flexureWithCuts() {
    Project project = loadCaseWithCuts("flexure-prior", "flexure-cuts-sequence");
    project.range.speedPoints = project.range.depthPoints = 21;
    return project;
}

QTableView& modalTable(const WindowDriver& driver) {
    auto& table = *driver.find<ModeEditor>().findChild<QTableView*>();
    WindowDriver::reveal(table);
    return table;
}

QAction& modeCommand(const WindowDriver& driver, const QString& text) {
    const QList<QAction*> actions = modalTable(driver).actions();
    return **std::ranges::find(actions, text, &QAction::text);
}

constexpr int frequencyColumn = 2;

}  // namespace

/// The engineer's view: priors, what was learned, what if, and figures.
class EngineerTest : public QObject {
    Q_OBJECT
private Q_SLOTS:
    void oneSwitchGovernsAllViews() {
        const WindowDriver driver(flexureWithCuts());
        auto& lobes = driver.find<LobesFigure>();
        WindowDriver::reveal(lobes);
        const QAbstractItemModel& modes = *modalTable(driver).model();
        QVERIFY(driver.waitForResult() && driver.find<QPushButton>("as learned").isChecked());
        QCOMPARE(lobes.sheet().front().back(), SheetCell("limit_p95_mm"));
        VERIFY_HOLDS(modes.index(0, frequencyColumn).data().toString(), "→  1");
        VERIFY_HOLDS(driver.find<QLabel>("learned force.ktc_n_mm2").text(), "After the cuts: ");
        const double learnedHz = std::get<double>(driver.find<ReceptanceFigure>("frf").sheet()[1][1]);

        driver.press("as entered");
        QVERIFY(driver.waitForResult());
        QCOMPARE(lobes.sheet().front().back(), SheetCell("transitions_mm"));
        QVERIFY(!modes.index(0, frequencyColumn).data().toString().contains("→"));
        QVERIFY(driver.find<QLabel>("learned force.ktc_n_mm2").isHidden());
        QVERIFY(std::get<double>(driver.find<ReceptanceFigure>("frf").sheet()[1][1]) > 1.05 * learnedHz);
    }

    void aPickedCutSaysWhatTheCardDoesAndKeepsIt() {
        const WindowDriver driver(quickFlexure());
        QVERIFY(driver.waitForResult());
        auto& map = driver.find<MapFigure>("probability");
        QTest::mouseClick(&map, Qt::LeftButton, {},
                          QPointF(map.xAxis->coordToPixel(6000), map.yAxis->coordToPixel(2.5)).toPoint());
        const Cut cut = makeCut({6000, 2.5}, CutResult::Stable);
        const double chance = driver.window().results().analysis()->chanceOf(cut);
        VERIFY_HOLDS(driver.find<QLabel>("read-out").text(), Wording::chance(chance) + " likely stable");
        VERIFY_HOLDS(driver.find<QLabel>("read-out").text(), "kW");
        driver.press("stable");
        VERIFY_NEAR(driver.project().cuts.at(0).statedChance.value(), chance, 0.001);
    }

    void theMapFollowsADraggedPrior() {
        WindowDriver driver(flexureWithCuts());
        QVERIFY(driver.waitForResult());
        const Project before = driver.project();
        const auto forceOf = [](const Project& project) { return project.force.quantities.at(Field::Ktc); };
        const Interval ends = endsOf(forceOf(before), Field::Ktc);
        for (const bool keep : {false, true}) {
            driver.expectDialog([&](QDialog& dialog) {
                auto& plot = *dialog.findChild<PriorPlot*>();
                const auto at = [&](double value) { return QPoint(qRound(plot.xAxis->coordToPixel(value)), 20); };
                QTest::mousePress(&plot, Qt::LeftButton, {}, at(ends.high));
                for (const double more : {30, 60, 100}) QTest::mouseMove(&plot, at(ends.high + more));
                QTest::mouseRelease(&plot, Qt::LeftButton, {}, at(ends.high + 100));
                QVERIFY(WindowDriver::waitUntil(
                    [&] { return forceOf(driver.find<MapFigure>("probability").analysis()->project).mean > 780; }));
                QVERIFY(driver.project() == before);
                QCOMPARE(flawsOf(dialog, false), QStringList());
                keep ? dialog.accept() : dialog.reject();
            });
            driver.find<QToolButton>("prior of force.ktc_n_mm2").click();
            QVERIFY(driver.waitForResult() && driver.window().results().analysis()->asked == driver.project());
        }
        VERIFY_NEAR(endsOf(forceOf(driver.project()), Field::Ktc).high, ends.high + 100, 4);
        VERIFY_NEAR(endsOf(forceOf(driver.project()), Field::Ktc).low, ends.low, 1);
        driver.trigger(Command::Undo);
        QVERIFY(driver.project() == before);
    }

    void manyCellsChangeAtOnce() {
        WindowDriver driver(loadCase("steel-measured", {"range.speed_points=3", "range.speed_rpm=5000,9000"}));
        const Project before = driver.project();
        const auto hz = [&](int mode) { return quantityOf(driver.project().modes.at(mode), Field::Frequency); };
        QTableView& table = modalTable(driver);
        table.selectColumn(frequencyColumn);
        driver.expectDialog([](QDialog& dialog) {
            qobject_cast<QInputDialog*>(&dialog)->setDoubleValue(3);
            dialog.accept();
        });
        modeCommand(driver, "Spread…").trigger();
        for (const int mode : {0, 1}) VERIFY_CLOSE(hz(mode).sd, 0.03 * hz(mode).mean, 1e-6);
        table.clearSelection();
        const double sd = hz(0).sd;
        table.model()->setData(table.model()->index(0, frequencyColumn), "900");
        QVERIFY(hz(0).mean == 900 && hz(0).sd == sd && hz(1).mean != 900);
        table.model()->setData(table.model()->index(1, 0), Qt::Unchecked, Qt::CheckStateRole);
        QVERIFY(!driver.project().modes[1].enabled);
        table.model()->setData(table.model()->index(0, 0), Qt::Unchecked, Qt::CheckStateRole);
        VERIFY_HOLDS(driver.notices(), "needs at least one mode");
        for (int step = 0; step < 3; ++step) driver.trigger(Command::Undo);
        QVERIFY(driver.project() == before);
    }

    void linkedModesTakeAnEditOnce() {
        const WindowDriver driver(loadCase("aluminium-job"));
        modeCommand(driver, "Link x and y").trigger();
        // NOLINTNEXTLINE(performance-unnecessary-copy-initialization): the window's own changes.
        const Project linked = driver.project();
        QTableView& table = modalTable(driver);
        table.selectColumn(frequencyColumn);
        table.model()->setData(table.model()->index(0, frequencyColumn), "* 1.1");
        for (std::size_t i = 0; i < linked.modes.size(); ++i)
            VERIFY_CLOSE(driver.project().modes[i].nominal()[Field::Frequency],
                         1.1 * linked.modes[i].nominal()[Field::Frequency], 1e-6);
    }

    void aPastedModeIsPreviewedAndKeepsTheOthers() {
        WindowDriver driver(loadCase("aluminium-job"));
        const std::size_t count = driver.project().modes.size();
        QGuiApplication::clipboard()->setText(
            "body\tdirection\tfrequency_hz\tstiffness_n_um\tdamping_ratio\nworkpiece\tx\t400\t5\t0.02\n");
        for (const auto& [how, modes] :
             {std::pair<QString, std::size_t>({}, count + 1), {"Are added", count + 2}, {"Replace all", 1}}) {
            driver.expectDialog([&, choice = how](QDialog&) {
                if (!choice.isEmpty()) driver.choose("replacing", choice);
                driver.press("use");
            });
            modeCommand(driver, "Paste").trigger();
            QCOMPARE(driver.project().modes.size(), modes);
        }
    }

    void aCorrelationIsEditedOrRefused() {
        const WindowDriver driver(quickFlexure());
        auto& table = driver.find<QTableView>("correlations");
        WindowDriver::reveal(table);
        const auto type = [&](int row, int column, const char* text) {
            return table.model()->setData(table.model()->index(row, column), text);
        };
        QVERIFY(type(0, 1, "0.9") && type(0, 2, "0.3") && !type(2, 1, "-0.9"));
        VERIFY_HOLDS(driver.notices(), "Stiffness (N/µm) with knc (N/mm²)");
        QCOMPARE(driver.project().correlations.size(), 2);
        QCOMPARE(table.model()->index(1, 0).data().toString(), "0.9");
        // These two hold only together.
        QVERIFY(type(0, 2, "-0.85"));
        QCOMPARE(driver.project().correlations.size(), 3);
    }

    void aTapTestIsKeptAndFittedAgain() {
        WindowDriver driver(loadCase("aluminium-job"));
        const std::vector<FittedMode> truth{{900, 9e6, 0.03}, {2400, 4e6, 0.02}};
        Sheet rows{{"Frequency (Hz)", "Real (m/N)", "Imaginary (m/N)"}};
        for (const double hz : evenlySpaced({4, 4000}, 1000))
            rows.push_back({hz, receptanceOf(truth, hz).real(), receptanceOf(truth, hz).imag()});
        writeFileAtomically(driver.path("tap.csv").toStdString(), formatDelimited(rows));
        driver.drop(driver.path("tap.csv"), [&](QDialog&) { driver.press("use"); });
        QVERIFY(QFile::remove(driver.path("tap.csv")) && driver.project().taps.size() == 2 &&
                driver.project().modes.size() == 4);
        driver.expectDialog([&](QDialog&) {
            WindowDriver::type(driver.find<QLineEdit>("--peaks"), "2400");
            driver.press("use");
        });
        driver.trigger(Command::RefitTapTest);
        QVERIFY(driver.project().taps.size() == 2 && driver.project().modes.size() == 2);
        QCOMPARE(driver.project().taps[1].name, "tap.csv");
        QVERIFY(driver.waitForResult() && driver.find<ReceptanceFigure>("frf").layerNames().contains("Measured"));
    }

    void limitsArePinnedWithoutAnotherJob() {
        const WindowDriver driver(loadCase("aluminium-job"));
        // NOLINTNEXTLINE(performance-unnecessary-copy-initialization): the window's own changes.
        const Project before = driver.project();
        WindowDriver::reveal(driver.find<WhatIfPanel>());
        QVERIFY(driver.waitForResult());
        driver.press("pin");
        WindowDriver::type(driver.find<QLineEdit>("what if job.tool.stick_out_mm"), "2");
        VERIFY_HOLDS(driver.notices(), "stick");
        WindowDriver::type(driver.find<QLineEdit>("what if job.tool.stick_out_mm"), "90");
        QVERIFY(driver.waitForResult());
        driver.press("pin");
        const std::vector<LimitCurves> pinned = driver.project().pinned;
        QCOMPARE(pinned.at(1).name, "Stick-out (mm) 90");
        QVERIFY(percentile(pinned[1].medianMm, 0.5) < 0.7 * percentile(pinned[0].medianMm, 0.5));
        QVERIFY(driver.project().setup == before.setup && driver.project().modes == before.modes);
    }

    void anExportIsRememberedWithTheProject() {
        WindowDriver driver(flexureWithCuts());
        QVERIFY(driver.waitForResult());
        const QCPRange shown = driver.find<MapFigure>("probability").xAxis->range();
        driver.expectDialog([&](QDialog& dialog) {
            driver.choose("size", "One column of a journal");
            driver.choose("--legend", "Top left");
            driver.choose("--cut-numbers", "Shown");
            WindowDriver::type(driver.find<QLineEdit>("--x-label"), "n <rpm>", false);
            WindowDriver::type(driver.find<QLineEdit>("--x-range"), "20000", false);
            driver.expectFileDialog(driver.path("window.svg"));
            dialog.accept();
        });
        driver.trigger(Command::ExportPlot);
        QCOMPARE(driver.find<MapFigure>("probability").xAxis->range(), shown);
        writeProject(driver.project(), driver.path("kept.lobewise").toStdString());
        QCOMPARE(runCli({"plot", driver.path("kept.lobewise"), "-o", driver.path("cli.svg")}).status, 0);
        for (const char* name : {"window.svg", "cli.svg"}) {
            for (const char* part : {"n &lt;rpm&gt;", ">20000<", "width=\"84.9"})
                VERIFY_HOLDS(contentsOf(driver.path(name)), part);
        }
    }

    void onlyAnExampleOpensAsInItsPaper() {
        const WindowDriver driver(quickFlexure());
        QVERIFY(driver.waitForResult());
        QCOMPARE(driver.window().results().analysis()->learner, LearnerKind::Hybrid);
        driver.window().open(flexureExample);
        QVERIFY(driver.waitForResult());
        QCOMPARE(driver.window().results().analysis()->solver.kind, SolverKind::ZeroOrder);
        VERIFY_NEAR(driver.window().results().analysis()->plan.next.value().speedRpm, 4567, 34);
        driver.window().showShop(true);
        QCOMPARE(driver.window().results().options().likelihood.kind, LikelihoodKind::Robust);
    }
};

QTEST_MAIN(EngineerTest)
#include "engineer_test.moc"
