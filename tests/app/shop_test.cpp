
#include <QProcess>

#include <hwy/targets.h>
#include <QComboBox>
#include "engine/io/project_file.h"
#include "engine/milling/model/milling_project.h"
#include "engine/service/learn.h"
#include "engine/service/rehearsal.h"
#include "tests/driver/cli_run.h"
#include "tests/driver/job_typing.h"
#include "tests/driver/looks.h"
#include "tests/driver/window_driver.h"
#include "tests/support/cases.h"
#include "tests/support/checks.h"
#include "widgets/language.h"
#include "widgets/wording.h"

using namespace lobewise;
using namespace lobewise::testing;

namespace {

QStringList tilesOf(const WindowDriver& driver) {
    QStringList numbers;
    for (const QLabel* label : driver.find<ShopView>().findChildren<QLabel*>("number")) numbers << label->text();
    return numbers;
}

double numberOf(QString text) {
    return text.remove(QRegularExpression("[^0-9.,]")).replace(',', '.').toDouble();
}

Project onDisk(const WindowDriver& driver) {
    return readProject(driver.window().document().path().toStdString()).value;
}

void pressKey(const WindowDriver& driver, Qt::Key key) {
    // Sooner, it would count as the second half of a double tap.
    QTest::qWait(QApplication::doubleClickInterval());
    driver.activate();
    QTest::keyClick(&driver.window(), key);
    QTest::qWait(250);  // A button shows itself pressed for a moment before it acts.
}

}  // namespace

/// A machinist alone, with a simulated machine.
class ShopTest : public QObject {
    Q_OBJECT
private Q_SLOTS:
    void initTestCase() {
        QApplication::setDoubleClickInterval(20);
        // Wider vectors round differently, and one other proposal would make the whole session another.
        hwy::DisableTargets(HWY_AVX2 - 1);
    }

    void fromANewJobToProduction_data() {
        QTest::addColumn<QString>("language");
        QTest::addColumn<bool>("inches");
        QTest::addColumn<QStringList>("typed");
        QTest::addColumn<QString>("stop");
        QTest::newRow("English, inches") << "en" << true << QStringList{"3/8", "1.5"} << "Stop testing";
        QTest::newRow("German, millimetres") << "de" << false << QStringList{"9,525", "38,1"} << "Versuche beenden";
    }

    void fromANewJobToProduction() {
        QFETCH(const QString, language);
        QFETCH(const bool, inches);
        QFETCH(const QStringList, typed);
        QFETCH(const QString, stop);
        WindowDriver driver(quickFlexure());
        driver.prefer(Command::Language, 1 + languageCodes().indexOf(language));
        driver.prefer(Command::Units, inches);
#ifdef __SANITIZE_ADDRESS__
        driver.trigger(Command::Solver, SolverKind::ZeroOrder);  // Floquet would take half an hour.
#endif
        driver.expectDialog([&](QDialog&) {
            fillPage(driver, "add tools",
                     {{"name", "<i>T7</i>/a"},
                      {"tool.diameter_mm", typed[0]},
                      {"tool.teeth", "3"},
                      {"--stick-out", typed[1]},
                      {"limits.flute_length_mm", "2xD"}});
            driver.pick("materials", "Aluminium 6061");
            fillPage(driver, "add machines", {{"range.speed_rpm", "12000"}});
            driver.find<QComboBox>("fixed").setCurrentIndex(1);  // The width.
            driver.press("next");
        });
        driver.window().showShop(true);
        driver.press("new job");
        QCOMPARE(millingOf(driver.project()).tool.diameterMm, 9.525);
        QVERIFY(driver.find<ShopView>().isVisible());

        const SimulatedMachine machine(driver.project(), SimulatedMachine::draw(driver.project(), 1, inches ? 0 : 1));
        const double toMm = inches ? 25.4 : 1;
        const auto shownCut = [&] {
            return CutPoint{numberOf(tilesOf(driver).at(0)), toMm * numberOf(tilesOf(driver).at(2))};
        };
        while (driver.waitForResult() && driver.find<ShopView>().readyCut()) {
            const std::size_t logged = driver.project().cuts.size();
            QVERIFY(logged < 25);
            const CutPoint point = shownCut();
            const CutResult result = machine.cut(point, false).result;
            pressKey(driver, static_cast<Qt::Key>(Qt::Key_F5 + static_cast<int>(result)));
            QCOMPARE(onDisk(driver).cuts.size(), logged + 1);
            QVERIFY(onDisk(driver).cuts.back().result == result);
            VERIFY_CLOSE(onDisk(driver).cuts.back().depthMm, point.depthMm, 0.002);
        }
        VERIFY_HOLDS(driver.find<QLabel>("heading").text(), stop);
        QVERIFY(machine.cut(shownCut(), false).result == CutResult::Stable);
        QVERIFY(driver.project().removalRateCm3Min(shownCut(), millingOf(driver.project()).engagement) >
                0.4 * machine.bestRemovalRate());
        VERIFY_HOLDS(QString::fromStdString(onDisk(driver).name), "<i>T7</i>/a");

        driver.press("leave");
        driver.expectDialog([&](QDialog& dialog) {
            driver.pick("tools", "<i>T7</i>/a");
            QCOMPARE(numberOf(driver.find<QLineEdit>("--stick-out").text()), 38.1 / toMm);
            dialog.reject();
        });
        driver.trigger(Command::NewJob);
    }

    void aNewJobNamesABadFieldAndTakesATapTest() {
        WindowDriver driver(quickFlexure());
        QString refusal;
        driver.expectDialog([&](QDialog&) {
            fillPage(driver, "add tools",
                     {{"tool.diameter_mm", "12"},
                      {"tool.teeth", "3"},
                      {"--stick-out", "2"},
                      {"limits.flute_length_mm", "30"}});
            refusal = driver.notices();
            driver.type(driver.find<QLineEdit>("--stick-out"), "50");
            driver.pick("materials", "Aluminium 6061");
            fillPage(driver, "add machines", {{"range.speed_rpm", "12000"}});
            driver.find<QAbstractButton>("tapped").click();
            driver.press("next");
        });
        driver.expectFileDialog(QString::fromStdString(dataPath("samples/tap.frf")));
        driver.expectDialog([&](QDialog&) { driver.press("use"); });
        driver.trigger(Command::NewJob);
        VERIFY_HOLDS(refusal, "Stick-out (mm): must be between 12 and 480");
        QCOMPARE(driver.project().modes.size(), 2);
        VERIFY_CLOSE(driver.project().modes[1].nominal()[Field::Frequency], 800, 0.001);
    }

    void somethingElseAndUndoAreOnDiskAtOnce() {
        Project project = quickFlexure();
        project.cuts = {makeCut({3000, 1}, CutResult::Stable)};
        WindowDriver driver(project);
        pressKey(driver, Qt::Key_F11);
        QVERIFY(driver.waitForResult() && !driver.find<QPushButton>("undo").isEnabled());
        driver.expectDialog([&](QDialog& keypad) {
            const QList<QLineEdit*> fields = keypad.findChildren<QLineEdit*>();
            driver.type(*fields.at(0), "4100", false);
            driver.type(*fields.at(1), "2,5");
        });
        driver.press("something else");
        pressKey(driver, Qt::Key_F7);
        QVERIFY(isLogged(onDisk(driver).cuts.back(), {4100, 2.5}, CutResult::Unstable));
        driver.press("undo");
        QVERIFY(onDisk(driver) == project && !driver.find<QPushButton>("undo").isEnabled());

        const QRegularExpression statistics("probab|prior|posterior|likel|percentile|sampl|chance",
                                            QRegularExpression::CaseInsensitiveOption);
        QVERIFY(driver.waitForResult());
        for (const QLabel* label : driver.find<ShopView>().findChildren<QLabel*>())
            QVERIFY2(!label->text().contains(statistics), qPrintable(label->text()));
    }

    void undoSurvivesAVisitToTheFullViewAndItsEdits() {
        WindowDriver driver(quickFlexure());
        driver.window().showShop(true);
        const Cut first = makeCut({4000, 1}, CutResult::Stable);
        for (const Cut& cut : {first, makeCut({5000, 2}, CutResult::Stable)})
            Q_EMIT driver.find<ShopView>().cutEntered(cut);
        driver.expectDialog([&](QDialog&) { driver.press("unstable"); });
        driver.pick("cuts so far", "1.");
        QVERIFY(driver.waitUntil([&] { return driver.project().cuts[0].result == CutResult::Unstable; }));

        driver.press("leave");
        driver.type(driver.find<QLineEdit>("cut.radial_depth_mm"), "3");
        driver.window().showShop(true);
        driver.prefer(Command::Theme, Theme::Light);
        driver.press("undo");
        driver.press("undo");
        const Project project = onDisk(driver);
        QVERIFY(project.cuts.size() == 1 && project.cuts[0].result == CutResult::Stable);
        QVERIFY(project.engagement().radialDepthMm == 3 && project.engagementOf(project.cuts[0]).radialDepthMm == 5);
    }

    void theShopCancelsAndResumes() {
        const WindowDriver driver(loadCase("flexure-prior", {"range.speed_points=9001"}));
        driver.window().showShop(true);
        QVERIFY(driver.find<ShopView>().findChild<QProgressBar*>()->isVisible());
        driver.press("cancel or resume");
        QVERIFY(!driver.window().results().busy());
        VERIFY_HOLDS(driver.find<QLabel>("heading").text(), "Stopped");
        driver.press("cancel or resume");
        QVERIFY(driver.window().results().busy());
    }

    void theShopBoundsTheRiskWithoutLearningAgain() {
        Project project = quickFlexure();
        const std::vector<Cut> real = loadCaseWithCuts("flexure-prior", "flexure-cuts-all").cuts;
        project.cuts.assign(real.begin() + 14, real.begin() + 21);
        project.machineLimits.powerW = 500;
        const WindowDriver driver(project);
        QVERIFY(driver.waitForResult() &&
                driver.window().results().analysis()->plan.next.value_or(Proposal()).pStable < 0.75);
        driver.window().showShop(true);
        driver.choose("risk", "Risk up to 25 %");
        QVERIFY(driver.window().results().complete());
        const Plan shown = driver.window().results().analysis()->plan;
        const Plan learned = learn(project, {.plan = {.maxRisk = 0.25}}).plan;
        QVERIFY(shown.next == learned.next && shown.production == learned.production && shown.stop == learned.stop);
    }

    void everyLanguageFitsASmallScreenAndEveryFieldHasAName() {
        WindowDriver driver(quickFlexure());
        for (const char* language : {"de", "es", "zh_CN", "en"}) {
            driver.prefer(Command::Language, 1 + languageCodes().indexOf(language));
            QVERIFY(driver.waitForResult());
            QCOMPARE(Wording::of(CutResult::Unstable) == "Chatter", QString(language) == "en");
            for (const bool shop : {true, false}) {
                driver.window().showShop(shop);
                driver.window().resize(1024, 600);
                QTest::qWait(30);
                QCOMPARE(driver.window().size(), QSize(1024, 600));
                QCOMPARE(flawsOf(driver.window(), shop).join("\n"), "");
            }
        }
        for (const QWidget* field : driver.window().findChildren<QWidget*>()) {
            const bool input = field->inherits("QLineEdit") || field->inherits("QComboBox") ||
                               field->inherits("QTableView") || field->inherits("QSlider");
            // The text of a spin box goes by the name of the box.
            QVERIFY2(!input || field->parent()->inherits("QSpinBox") || !field->accessibleName().isEmpty(),
                     qPrintable(field->metaObject()->className() + field->objectName()));
        }
        driver.reveal(driver.find<QLineEdit>("tool.diameter_mm"));
        driver.find<QLineEdit>("tool.diameter_mm").setFocus();
        QTest::keyClick(&driver.window(), Qt::Key_Tab);
        QCOMPARE(driver.window().focusWidget()->objectName(), "tool.teeth");
    }

    void theLayoutAndTheWorkOutliveAChangeOfUnits() {
        WindowDriver driver(quickFlexure());
        driver.enterCut(makeCut({4500, 6.35}, CutResult::Stable));
        driver.find<QSplitter>("panes").setSizes({420, 600, 380});
        const QList<int> sizes = driver.find<QSplitter>("panes").sizes();
        // NOLINTNEXTLINE(performance-unnecessary-copy-initialization): a reference would follow any change.
        const Project before = driver.project();
        driver.prefer(Command::Units, 1);
        driver.window().resize(1400, 860);
        VERIFY_NEAR(driver.find<QSplitter>("panes").sizes().front(), sizes.front(), 2);
        QVERIFY(driver.project() == before && driver.window().isWindowModified() &&
                driver.window().document().history().canUndo());
    }

    void theReportAndTheCardShowTextAsTyped() {
        Project project = quickFlexure();
        project.name = "<b>Job</b> & %1";
        project.cuts = {makeCut({4500, 3}, CutResult::Stable)};
        project.cuts[0].note = "<img src=x>";
        WindowDriver driver(project);
        QVERIFY(driver.waitForResult());
        for (const QString kind : {"report", "card"}) {
            driver.expectFileDialog(driver.path(kind));
            driver.trigger(kind == "card" ? Command::Card : Command::Report);
            QProcess reader;
            reader.start("pdftotext", {"-layout", driver.path(kind + ".pdf"), "-"});
            QVERIFY(reader.waitForFinished());
            const QString text = QString(reader.readAllStandardOutput()).replace('\t', ' ');
            VERIFY_HOLDS(text.simplified(), "<b>Job</b> & %1");
            QCOMPARE(text.count('\f') == 1, kind == "card");
            if (kind == "report") QVERIFY(text.simplified().contains("<img src=x>") && text.contains(LOBEWISE_VERSION));
        }
    }
};

QTEST_MAIN(ShopTest)
#include "shop_test.moc"
