#include "engine/library/library_file.h"
#include "engine/milling/service/simulated_cuts.h"
#include "tests/driver/cli_run.h"
#include "tests/driver/window_driver.h"
#include "tests/support/cases.h"
#include "tests/support/checks.h"
#include "widgets/milling/chatter_figure.h"
#include "widgets/milling/signals_panel.h"

using namespace lobewise;
using namespace lobewise::testing;

namespace {

Project quickSteel() {
    Project project = loadCase("steel-prior", {"range.speed_rpm=2000,20000", "range.speed_points=10"});
    project.cuts = {makeCut({1200, 1.9}, CutResult::Stable), makeCut({17750, 1.4}, CutResult::Unstable)};
    return project;
}

void press(const QDialog& dialog, const char* name) {
    auto* button = dialog.findChild<QPushButton*>(name);
    if (WindowDriver::waitUntil([&] { return button->isEnabled(); })) button->click();
}

}  // namespace

class SimulationWindowTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void aClickShowsTheSignalsOfThatCut() {
        WindowDriver driver(loadCase("flexure-measured", {"range.speed_points=21"}));
        auto& map = driver.find<ChatterFigure>();
        auto& figure = driver.find<SignalsFigure>();
        driver.reveal(map);
        driver.reveal(figure);
        QVERIFY(driver.waitForResult());
        QTest::mouseClick(&map, Qt::LeftButton, {},
                          QPointF(map.xAxis->coordToPixel(4500), map.yAxis->coordToPixel(5)).toPoint());
        QVERIFY(figure.stale() && driver.waitForResult() && !figure.stale());
        QVERIFY((figure.cut()->point == CutPoint{4500, 5}) && figure.cut()->run.period == 2);
        driver.expectFileDialog(driver.path("sound"));
        driver.find<SignalsPanel>().saveAction().trigger();
        QCOMPARE(contentsOf(driver.path("sound.wav")).size(), 44 + 2 * 2 * 44100);
    }

    void aCalibrationBecomesThePrior() {
        WindowDriver driver(quickSteel());
        driver.expectDialog([](QDialog& dialog) {
            const double peakMmS =
                1000 * simulateCut(loadCase("steel-prior", {"force.process_damping_n_m=250000"}), {1000, 3})
                           .run.peakVelocity(Channel::WorkpieceX);
            for (const auto& [name, value] : {std::pair("speed", 1000.0), {"depth", 3.0}, {"velocity", peakMmS}})
                dialog.findChild<QLineEdit*>(name)->setText(QString::number(value));
            press(dialog, "calibrate");
            press(dialog, "use");
        });
        driver.trigger(Command::CalibrateDamping);
        VERIFY_CLOSE(driver.project().force.quantities.at(Field::ProcessDamping).mean, 250000.0, 0.1);
        QCOMPARE(driver.window().document().history().count(), 1);
    }

    void aLibraryIsBuiltUsedAndSetAside() {
        WindowDriver driver(quickSteel());
        driver.expectDialog([](QDialog& dialog) {
            dialog.findChild<QLineEdit*>("grid")->setText("5");
            press(dialog, "build");
        });
        driver.expectFileDialog(driver.path("maps"));
        driver.trigger(Command::BuildLibrary);
        QVERIFY(driver.waitForResult());
        QCOMPARE(readLibrary(driver.path("maps.lobelib").toStdString()).plan().samples, 125);
        VERIFY_HOLDS(driver.window().results().analysis()->solver.reason.text().c_str(), "library");
        driver.type(driver.find<QLineEdit>("tool.teeth"), "2");
        QVERIFY(driver.waitForResult());
        VERIFY_HOLDS(driver.notices(), "The map library is not in use. tool: differs");
    }

    void combinedAndSeparatedStandSideBySide() {
        const WindowDriver driver(quickSteel());
        QVERIFY(driver.waitForResult());
        auto& panel = driver.find<ComparisonPanel>();
        driver.reveal(panel);
        QVERIFY(driver.waitForResult() && panel.combined().isVisible());
        QVERIFY(!panel.combined().analysis()->separatedAtRpm && panel.separated().analysis()->separatedAtRpm == 5000);
        QVERIFY(!panel.findChild<QTableWidget*>()->item(2, 2)->text().isEmpty());
    }
};

QTEST_MAIN(SimulationWindowTest)
#include "simulation_window_test.moc"
