#include <QClipboard>
#include "app/window/dialogs/microphone.h"
#include "app/window/job_setup/material_store.h"
#include "engine/io/files.h"
#include "engine/milling/model/milling_project.h"
#include "tests/driver/window_driver.h"
#include "tests/support/cases.h"
#include "tests/support/checks.h"
#include "tests/support/simulated_signals.h"
#include "widgets/figures/chart.h"

using namespace lobewise;
using namespace lobewise::testing;

namespace {

QString sample(const std::string& name) {
    return QString::fromStdString(dataPath("samples/" + name));
}

QString cellOf(const WindowDriver& driver, int row, int column) {
    const QTableWidgetItem* item = driver.find<QTableWidget>("understood").item(row, column);
    return item != nullptr ? item->text() : QString();
}

/// Checks that the import was one step, and takes it back.
void undoImport(const WindowDriver& driver, const Project& before) {
    QVERIFY(driver.project() != before);
    driver.window().document().history().undo();
    QVERIFY(driver.project() == before);
}

}  // namespace

class ImportWindowTest : public QObject {
    Q_OBJECT
private Q_SLOTS:
    void droppedFilesArePreviewedAndAreOneStep() {
        WindowDriver driver(quickFlexure());
        const Project before = driver.project();
        for (const auto& file : std::vector<std::tuple<const char*, int, int, QString>>{{"cuts.xlsx", 1, 2, "3.175"},
                                                                                        {"modes.csv", 1, 3, "1240.2"},
                                                                                        {"tap-binary.uff", 0, 0, "800"},
                                                                                        {"hammer.lvm", 0, 1, "10"}}) {
            QString shown;
            driver.drop(sample(std::get<0>(file)), [&](QDialog&) {
                shown = cellOf(driver, std::get<1>(file), std::get<2>(file));
                driver.press("use");
            });
            QCOMPARE(shown, std::get<3>(file));
            undoImport(driver, before);
        }
    }

    void aPastedTableWithCodesAndNoHeaderIsAskedAbout() {
        WindowDriver driver(quickFlexure());
        QGuiApplication::clipboard()->setText("0,25\t4500\tA\n0,125\t5000\tB\n");
        QString question;
        driver.expectDialog([&](QDialog&) {
            driver.choose("meaning 1", "Depth");
            driver.choose("unit 1", "in");
            driver.choose("meaning 2", "Speed");
            driver.choose("meaning 3", "Result");
            question = driver.notices();
            driver.type(*QApplication::activeModalWidget()->findChild<QLineEdit*>("stable"), "A");
            driver.type(*QApplication::activeModalWidget()->findChild<QLineEdit*>("unstable"), "B");
            driver.press("use");
        });
        driver.trigger(Command::PasteTable);
        VERIFY_HOLDS(question, "say what the codes mean");
        QVERIFY(driver.project().cuts ==
                (std::vector{makeCut({4500, 6.35}, CutResult::Stable), makeCut({5000, 3.175}, CutResult::Unstable)}));
    }

    void aTapTestTakesAnotherUnitAndAPickedPeak() {
        WindowDriver driver(quickFlexure());
        driver.expectFileDialog(sample("tap.csv"));
        driver.expectDialog([&](QDialog&) {
            driver.choose("--units", "mm/N");
            driver.choose("measured on", "Workpiece x");
            for (const char* peaks : {"800; 1400", "800"}) {
                Q_EMIT driver.find<Chart>("modal fit").clicked(1400);
                QCOMPARE(driver.find<QLineEdit>("--peaks").text(), peaks);
            }
            driver.press("use");
        });
        driver.trigger(Command::ImportTapTest);
        QCOMPARE(driver.project().modes.size(), 1);
        const Quantity stiffness = driver.project().modes[0].quantities.at(Field::Stiffness);
        VERIFY_CLOSE(stiffness.mean, 0.01, 0.01);
        QVERIFY(stiffness.sd >= 0.09 * stiffness.mean);
    }

    void aRecordingIsLoggedOnlyAsTheUserConfirms() {
        Project project = quickFlexure();
        millingOf(project).tool = {12, 3};
        WindowDriver driver(project);
        for (const bool confirming : {false, true}) {
            QString verdict;
            driver.drop(sample("chatter-simulated.m4a"), [&](QDialog& dialog) {
                driver.type(driver.find<QLineEdit>("cut.depth_mm"), "2");
                driver.type(driver.find<QLineEdit>("--speed"), "6000");
                verdict = driver.find<QLabel>("verdict").text();
                if (confirming)
                    driver.press("marginal");
                else
                    dialog.reject();
            });
            QCOMPARE(verdict, "It sounds like chatter.");
            QCOMPARE(driver.project().cuts.size(), confirming ? 1 : 0);
        }
        QVERIFY(driver.project().cuts[0].result == CutResult::Marginal);
        VERIFY_NEAR(driver.project().cuts[0].chatterHz.value_or(0), 1043, 1);
    }

    void aSlowCutIsJudgedAgainstOneThatWasStable() {
        Project project = withoutCuts(quickFlexure());
        millingOf(project).tool = {12, 1};
        WindowDriver driver(project);
        const auto recorded = [&](const char* name, double size) {
            Track track = simulatedSlowTurning(750, size, 0, 1);
            // A knock sets the gain of every file alike.
            track.samples.front() = 30;
            writeTrack(track, driver.path(name).toStdString());
            return driver.path(name);
        };
        const QString quiet = recorded("quiet.wav", 0.3);
        const QString loud = recorded("loud.wav", 4);
        const auto verdict = [&] { return driver.find<QLabel>("verdict").text(); };
        const auto typeCut = [&] {
            driver.type(driver.find<QLineEdit>("cut.depth_mm"), "2");
            driver.type(driver.find<QLineEdit>("--speed"), "770");
        };
        driver.drop(loud, [&](QDialog& dialog) {
            typeCut();
            QCOMPARE(verdict(), "It is not clear.");
            VERIFY_HOLDS(driver.notices(), "A reference would settle it");
            driver.expectFileDialog(quiet);
            driver.choose("--reference", "A recording…");
            QCOMPARE(verdict(), "It sounds like chatter.");
            QCOMPARE(driver.find<QComboBox>("--reference").currentText(), "quiet.wav");
            dialog.reject();
        });
        driver.drop(quiet, [&](QDialog&) {
            typeCut();
            driver.press("stable");
        });
        QVERIFY(driver.project().cuts.at(0).sound);
        driver.drop(loud, [&](QDialog& dialog) {
            typeCut();
            QCOMPARE(verdict(), "It sounds like chatter.");
            driver.choose("--reference", "None");
            QCOMPARE(verdict(), "It is not clear.");
            dialog.reject();
        });
    }

    void withNoMicrophoneItSaysSo() {
        WindowDriver driver(quickFlexure());
        if (Microphone::present()) QSKIP("this computer has a microphone");
        QString said;
        driver.expectDialog([&](QDialog& dialog) {
            driver.press("record");
            said = driver.notices();
            dialog.reject();
        });
        driver.trigger(Command::Listen);
        VERIFY_HOLDS(said, "No microphone was found");
    }

    void aPoleIsLoggedWithItsCut() {
        WindowDriver driver(loadCase("turning-prior", {"range.speed_points=21"}));
        driver.drop(QString::fromStdString(dataPath("turning-7150rpm-simulated.wav")), [&](QDialog&) {
            driver.type(driver.find<QLineEdit>("cut.depth_mm"), "2.54");
            driver.type(driver.find<QLineEdit>("--speed"), "7150");
            driver.type(driver.find<QLineEdit>("low"), "2000");
            VERIFY_HOLDS(driver.notices(), "To (Hz): is empty, and a band needs both ends");
            driver.type(driver.find<QLineEdit>("low"), "");
            driver.press("use");
        });
        const MeasuredPole pole = driver.project().cuts.back().pole.value_or(MeasuredPole());
        QCOMPARE(driver.project().cuts.size(), 6);
        VERIFY_NEAR(pole.frequencyHz, 2477.99, 0.6);
        QVERIFY(pole.dampingSd > 0 && driver.waitForResult());
    }

    void estimatesAndForcesAreOneStep() {
        Project slot = quickFlexure();
        millingOf(slot).tool = {12, 2};
        millingOf(slot).engagement.radialDepthMm = 12;
        WindowDriver driver(slot);
        for (const Command action : {Command::EstimateTool, Command::EstimateFlexure}) {
            driver.expectDialog([&](QDialog&) { driver.press("use"); });
            driver.trigger(action);
            QVERIFY(!driver.project().correlations.empty());
            undoImport(driver, slot);
        }
        driver.drop(sample("forces.csv"), [&](QDialog&) { driver.press("use"); });
        VERIFY_CLOSE(driver.project().force.nominal()[Field::Kne], 20, 0.01);
        undoImport(driver, slot);
    }

    void anEditedMaterialIsKeptAndABadOneIsNot() {
        WindowDriver driver(quickFlexure());
        QString refusal;
        driver.expectDialog([&](QDialog& dialog) {
            QTableWidgetItem* cell = dialog.findChild<QTableWidget*>()->item(0, 1);
            cell->setText("-5");
            refusal = driver.notices();
            cell->setText("910,5 ± 90");
            driver.press("use");
        });
        driver.trigger(Command::Materials);
        VERIFY_HOLDS(refusal, "must be between");
        QVERIFY(driver.project().force.quantities.at(Field::Ktc) == Quantity::normal(910.5, 90));
        QCOMPARE(MaterialStore::load().at(0).force.nominal()[Field::Ktc], 910.5);
    }
};

QTEST_MAIN(ImportWindowTest)
#include "import_window_test.moc"
