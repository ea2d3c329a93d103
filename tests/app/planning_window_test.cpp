#include "engine/io/project_file.h"
#include "tests/driver/window_driver.h"
#include "tests/support/checks.h"

using namespace lobewise;
using namespace lobewise::testing;

class PlanningWindowTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void goalsLimitsAndAlternatives() {
        const WindowDriver driver(quickFlexure());
        driver.type(driver.find<QLineEdit>("limits.flute_length_mm"), "5");
        driver.trigger(Command::Goal, Goal::Map);
        QVERIFY(driver.waitForResult());
        const Plan plan = driver.window().results().analysis()->plan;
        QVERIFY(plan.goal == Goal::Map && plan.next.value_or(Proposal()).depthMm <= 5);
        QCOMPARE(driver.find<ProductionCard>().findChild<QLabel*>("number")->text().toDouble(),
                 plan.startingCut.value().speedRpm);
        VERIFY_HOLDS(driver.find<QLabel>("production").text(), "An estimate");
        Q_EMIT driver.find<QLabel>("alternatives").linkActivated("1");
        QCOMPARE(driver.find<QLineEdit>("speed_rpm").text().toDouble(), plan.alternatives.at(1).speedRpm);
    }

    void aProjectWithoutAModelIsLearnedModelFree() {
        const WindowDriver driver(quickFlexure());
        driver.trigger(Command::SwitchModel);
        driver.enterCut(makeCut({4500, 6}, CutResult::Stable));
        for (Figure* figure : driver.window().findChildren<Figure*>()) driver.reveal(*figure);
        QVERIFY(driver.waitUntil([&] { return driver.window().results().complete(); }));
        QVERIFY(driver.window().results().analysis()->learner == LearnerKind::ModelFree &&
                !driver.find<QLineEdit>("force.ktc_n_mm2").isEnabled());
        driver.trigger(Command::SwitchModel);
        QVERIFY(driver.project().hasModel() && driver.project().cuts.size() == 1);
    }

    void practiceLogsSimulatedCutsInAProjectOfItsOwn() {
        WindowDriver driver(quickFlexure());
        driver.expectDialog([](QDialog& dialog) { dialog.findChild<QPushButton*>("practise")->click(); });
        driver.trigger(Command::Rehearse);
        for (std::size_t cuts = 1; cuts <= 2; ++cuts) {
            QVERIFY(driver.waitUntil([&] { return driver.find<QPushButton>("run simulated").isEnabled(); }));
            driver.press("run simulated");
            QVERIFY(driver.waitUntil([&] { return driver.project().cuts.size() == cuts; }));
            // The run and its history outlive the window.
            driver.prefer(Command::Theme, cuts == 1 ? Theme::Dark : Theme::Light);
            QVERIFY(driver.find<QPushButton>("run simulated").isVisible());
            QCOMPARE(driver.window().document().history().count(), cuts);
        }
        QVERIFY(driver.project().cuts[1].note == "simulated" && driver.window().document().path().isEmpty());
    }

    void priorsAreTakenFromAnotherProject() {
        WindowDriver driver(quickFlexure());
        Project source = quickFlexure();
        source.cuts = {makeCut({4500, 4}, CutResult::Unstable)};
        writeProject(source, driver.path("source.lobewise").toStdString());
        driver.expectDialog([](QDialog& dialog) { dialog.findChild<QPushButton*>("choose")->click(); });
        driver.expectFileDialog(driver.path("source.lobewise"));
        driver.trigger(Command::Carry);
        QCOMPARE(driver.project().correlations.size(), 10);
        QVERIFY(driver.project().modes[0].nominal()[Field::Stiffness] < 2.1);
    }
};

QTEST_MAIN(PlanningWindowTest)
#include "planning_window_test.moc"
