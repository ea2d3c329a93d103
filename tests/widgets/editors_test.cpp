
#include <QClipboard>

#include "engine/milling/model/milling_project.h"
#include "tests/driver/window_driver.h"
#include "tests/support/checks.h"
#include "widgets/editors/mode_editor.h"

using namespace lobewise;
using namespace lobewise::testing;

namespace {

QTableView& tableOf(TableEditor& editor) {
    WindowDriver::reveal(editor);
    return *editor.findChild<QTableView*>();
}

void select(QTableView& table, int row, int column) {
    table.selectionModel()->setCurrentIndex(table.model()->index(row, column), QItemSelectionModel::ClearAndSelect);
}

void paste(TableEditor& editor, int row, int column, const QString& text) {
    QTableView& table = tableOf(editor);
    select(table, row, column);
    table.setFocus();
    QGuiApplication::clipboard()->setText(text);
    QTest::keyClick(&table, Qt::Key_V, Qt::ControlModifier);
}

Project withTwoCuts() {
    Project project = quickFlexure();
    project.cuts = {makeCut({4500, 8}, CutResult::Unstable), makeCut({7500, 9}, CutResult::Stable)};
    return project;
}

}  // namespace

class EditorsTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void aRefusedValueStaysInItsFieldAndNamesItsKey() {
        const WindowDriver driver(quickFlexure());
        auto& field = driver.find<QLineEdit>("cut.radial_depth_mm");
        driver.type(field, "50");
        VERIFY_HOLDS(driver.notices(), "wider than the tool (tool.diameter_mm is 15.88 mm) (cut.radial_depth_mm)");
        driver.type(driver.find<QLineEdit>("tool.helix_deg"), "30,5");
        QCOMPARE(millingOf(driver.project()).tool.helixDeg, 30.5);
        QCOMPARE(millingOf(driver.project()).engagement.radialDepthMm, 5);
        QCOMPARE(field.text(), "50");
        QTest::keyClick(&field, Qt::Key_Escape);
        QCOMPARE(field.text(), "5");
        QVERIFY(!driver.notices().contains("wider"));
    }

    void valuesThatAreValidOnlyTogetherAreTakenTogether() {
        const WindowDriver driver(quickFlexure());
        driver.type(driver.find<QLineEdit>("tool.pitch_deg"), "170, 190");
        driver.type(driver.find<QLineEdit>("tool.teeth"), "2");
        QCOMPARE(millingOf(driver.project()).tool.pitchDeg, (std::vector{170.0, 190.0}));
        QCOMPARE(driver.find<QLineEdit>("tool.pitch_deg").text(), "170; 190");
        QCOMPARE(driver.notices(), "");
    }

    void everyFieldEditsAndUndoes() {
        const Project start = withTwoCuts();
        const WindowDriver driver(start);
        const std::vector<std::pair<QString, QString>> edits{{"name", "x"},
                                                             {"tool.diameter_mm", "20"},
                                                             {"tool.runout_um", "3"},
                                                             {"cut.feed_per_tooth_mm", "0.2"},
                                                             {"force.ks_n_mm2", "900 +- 10%"},
                                                             {"force.process_damping_n_m", "75000 exponential"},
                                                             {"force.kte_n_mm", "5 .. 15"},
                                                             {"range.speed_rpm", "3000"},
                                                             {"range.depth_points", ""}};
        for (const auto& [key, text] : edits) driver.type(driver.find<QLineEdit>(key), text);
        QUndoStack& history = driver.window().document().history();
        QCOMPARE(history.count(), edits.size());
        QVERIFY(driver.project().force.quantities.at(Field::Ks) == Quantity::normal(900, 90));
        QVERIFY(!driver.project().force.has(Field::Ktc));
        history.setIndex(0);
        QVERIFY(driver.project() == start);
        QCOMPARE(driver.find<QLineEdit>("force.ktc_n_mm2").text(), "734 ± 83.4");
    }

    void loggedCutsKeepTheWidthThatTheyWereMadeWith() {
        const WindowDriver driver(withTwoCuts());
        driver.type(driver.find<QLineEdit>("cut.radial_depth_mm"), "8");
        QCOMPARE(driver.project().engagementOf(driver.project().cuts[1]).radialDepthMm, 5);
        driver.type(driver.find<QLineEdit>("cut.radial_depth_mm"), "5");
        QVERIFY(driver.project() == withTwoCuts());
    }

    void thePriorDialogRefusesAndThenAccepts() {
        WindowDriver driver(quickFlexure());
        driver.expectDialog([](QDialog& dialog) {
            dialog.findChild<QComboBox*>()->setCurrentText("Lognormal");
            dialog.findChild<QLineEdit*>("sd")->setText("-1");
            dialog.accept();
        });
        driver.expectDialog([](QDialog& dialog) {
            QTest::qVerify(dialog.findChild<Notice*>()->text().startsWith("force.ktc_n_mm2.sd"), "the key is named", "",
                           __FILE__, __LINE__);
            dialog.findChild<QLineEdit*>("sd")->setText("100");
            dialog.findChild<QLineEdit*>("reference")->setText("880");
            dialog.accept();
        });
        driver.press("prior of force.ktc_n_mm2");
        QVERIFY((driver.project().force.quantities.at(Field::Ktc) == Quantity{Distribution::Lognormal, 734, 100}));
        QCOMPARE(driver.project().force.references.at(Field::Ktc), 880);
    }

    void modesArePastedWithOrWithoutAHeader() {
        WindowDriver driver(quickFlexure());
        driver.expectDialog([&](QDialog&) {
            driver.choose("replacing", "Replace all");
            driver.press("use");
        });
        auto& modes = driver.find<ModeEditor>();
        paste(modes, 0, 0,
              "Body\tDir\tf (Hz)\tk (N/m)\tDamping (%)\r\ntool\tx\t900\t2,5E+07\t3\r\ntool\ty\t950\t2E+07\t4\r\n");
        QCOMPARE(driver.project().modes.size(), 2);
        QCOMPARE(driver.project().modes[0].nominal()[Field::Stiffness], 25);
        paste(modes, 1, 2, "1000 +- 50\t30\n1400\t60\n");
        QCOMPARE(driver.project().modes.at(2).nominal()[Field::Frequency], 1400);
        QCOMPARE(driver.window().document().history().count(), 2);

        // NOLINTNEXTLINE(performance-unnecessary-copy-initialization): a reference would follow any change.
        const Project before = driver.project();
        paste(modes, 0, 2, "800\t20\n700\t-5\n");
        VERIFY_HOLDS(driver.notices(), "Nothing was changed. modes.1.stiffness_n_um");
        tableOf(modes).selectAll();
        modes.commands().copy->trigger();
        modes.commands().paste->trigger();
        modes.commands().remove->trigger();
        VERIFY_HOLDS(driver.notices(), "needs at least one mode");
        QVERIFY(driver.project() == before);
    }

    void theCutLogIsEdited() {
        const WindowDriver driver(withTwoCuts());
        auto& log = driver.find<CutLog>();
        QTableView& table = tableOf(log);
        table.edit(table.model()->index(0, 1));
        auto& cell = *table.findChild<QLineEdit*>();
        driver.type(cell, "0");
        VERIFY_HOLDS(driver.notices(), "cuts.0.depth_mm");
        QVERIFY(driver.waitForResult());
        QVERIFY(cell.isVisible() && cell.text() == "0");
        driver.type(cell, "7.5");
        QTRY_COMPARE(driver.project().cuts[0].depthMm, 7.5);

        select(table, 1, 0);
        QTest::keyClick(&table, Qt::Key_Space);
        QVERIFY(!driver.project().cuts[1].enabled && driver.waitForResult());
        QVERIFY(!driver.window().results().analysis()->plan.best);

        paste(log, 0, 5, "a note needs no new map");
        QVERIFY(!driver.window().results().busy() && driver.project().cuts[0].note.starts_with("a note"));
        paste(log, 1, 0, "3000\t1\n4000\t1\n");
        VERIFY_HOLDS(driver.notices(), "copy them with a header");
        paste(log, 1, 0, "rpm\tdepth_mm\tresult\n3000\t1\tstable\n");
        select(table, 0, 0);
        log.commands().remove->trigger();
        QVERIFY(driver.project().cuts.size() == 2 && driver.project().cuts[1].speedRpm == 3000);
    }

    void theCardRefusesABadCutAndKeepsItsText() {
        const WindowDriver driver(quickFlexure());
        driver.enterCut(makeCut({4500, -1}, CutResult::Stable));
        VERIFY_HOLDS(driver.notices(), "depth_mm: must be between");
        QVERIFY(driver.waitForResult() && driver.project().cuts.empty());
        QCOMPARE(driver.find<QLineEdit>("speed_rpm").text(), "4500");
    }
};

QTEST_MAIN(EditorsTest)
#include "editors_test.moc"
