#include <hwy/targets.h>

#include <QProcess>

#include "app/window/help_window.h"
#include "engine/io/project_file.h"
#include "engine/milling/model/milling_project.h"
#include "engine/service/rehearsal.h"
#include "tests/driver/cli_run.h"
#include "tests/driver/job_typing.h"
#include "tests/driver/looks.h"
#include "tests/support/cases.h"
#include "tests/support/checks.h"
#include "tests/support/shop_jobs.h"
#include "widgets/look/icons.h"

using namespace lobewise;
using namespace lobewise::testing;

namespace {

QString outputOf(const QString& program, const QStringList& arguments) {
    QProcess reader;
    reader.start(program, arguments);
    reader.waitForFinished();
    return QString(reader.readAllStandardOutput()).normalized(QString::NormalizationForm_KC).simplified();
}

void clickTool(const WindowDriver& driver, Command id) {
    QTest::mouseClick(driver.find<QToolBar>("tool bar").widgetForAction(&driver.window().commands().action(id)),
                      Qt::LeftButton);
}

/// Into a field, with the keys on the screen.
void touchIn(const WindowDriver& driver, const QString& field, const QString& text) {
    QTest::mouseClick(&driver.find<QLineEdit>(field), Qt::LeftButton);
    QCoreApplication::processEvents();
    for (const QChar key : text) driver.press(QString("key ") + key);
}

}  // namespace

#define VERIFY_LOOKS(widget, touch) QCOMPARE(flawsOf(widget, touch).join("\n"), "")

/// Whole sittings, by mouse and keys.
class JourneyTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void initTestCase() {
        QApplication::setDoubleClickInterval(0);
        // Wider vectors round differently, and one other proposal would make the whole sitting another.
        hwy::DisableTargets(HWY_AVX2 - 1);
    }

    void aMachinistGoesFromTheStartPageToACardInTheShopView() {
        WindowDriver driver;
        driver.choose("view", "The shop view");
        driver.prefer(Command::Units, 1);
        driver.window().resize(1024, 600);
        QVERIFY(driver.find<StartPage>().isVisible() && !driver.window().document().isOpen());
        VERIFY_LOOKS(driver.window(), true);

        driver.expectDialog([&](QDialog& dialog) {
            QVERIFY(QTest::qWaitForWindowActive(&dialog));
            driver.press("add tools");
            touchIn(driver, "tool.diameter_mm", "1/2");
            touchIn(driver, "tool.teeth", "4");
            touchIn(driver, "--stick-out", "1-3/4");
            touchIn(driver, "limits.flute_length_mm", "1-1/4");
            VERIFY_LOOKS(dialog, true);
            driver.press("next");
            driver.pick("materials", "Steel 4140");
            fillPage(driver, "add machines",
                     {{"name", "VF-2"},
                      {"range.speed_rpm", "12,000"},
                      {"limits.power_w", "20 hp"},
                      {"limits.torque_n_m", "40 ft-lb"}});
            fillPage(driver, "more", {{"job.surface_speed_m_min", "400 sfm"}});
            driver.choose("fixed", "The width");
            touchIn(driver, "cut.radial_depth_mm", "40%");
            VERIFY_LOOKS(dialog, true);
            QCOMPARE(dialog.size(), QSize(1024, 600));
            driver.press("next");
        });
        driver.press("new job");
        const Job job = *jobOf(driver.project());
        QVERIFY(job.assembly.stickOutMm == 44.45 && job.machine.highestRpm == 12000 &&
                driver.project().engagement().radialDepthMm == 5.08);
        VERIFY_CLOSE(job.machine.powerKw.value(), 14.914, 1e-4);
        VERIFY_CLOSE(job.machine.torqueNm.value(), 54.233, 1e-4);
        VERIFY_CLOSE(job.surfaceSpeedMMin.value(), 121.92, 1e-9);

        const SimulatedMachine machine(driver.project(), SimulatedMachine::draw(driver.project(), 1, 0));
        auto& shop = driver.find<ShopView>();
        while (driver.waitForResult() && shop.readyCut()) {
            QVERIFY(driver.project().cuts.size() < 25);
            VERIFY_LOOKS(shop, true);
            driver.press(nameOf(machine.cut(shop.readyCut().value(), false).result));
        }
        VERIFY_LOOKS(shop, true);
        QVERIFY(!driver.find<QLabel>("why").text().isEmpty());
        VERIFY_HOLDS(driver.find<QLabel>("gain").text(), "Best so far");

        driver.expectDialog([&](QDialog& dialog) {
            dynamic_cast<RecordingDialog&>(dialog).load(
                QString::fromStdString(dataPath("turning-7150rpm-simulated.wav")));
            QVERIFY(driver.waitUntil([&] { return !driver.find<QLabel>("verdict").text().isEmpty(); }));
            VERIFY_LOOKS(dialog, true);
            QCOMPARE(dialog.size(), QSize(1024, 600));
            driver.press("close");
        });
        driver.press("listen");
        driver.expectDialog([&](QDialog& keypad) {
            VERIFY_LOOKS(keypad, true);
            driver.press("strike");
        });
        driver.pick("cuts so far", "1.");
        const QString path = driver.window().document().path();
        QVERIFY(driver.waitUntil([&] { return !readProject(path.toStdString()).value.cuts.front().enabled; }));
        driver.press("undo");
        QVERIFY(driver.waitForResult() && driver.project().cuts.front().enabled);

        driver.expectDialog([&](QDialog& dialog) {
            driver.choose("printer", "A PDF file");
            VERIFY_LOOKS(dialog, true);
            driver.press("print");
        });
        driver.press("print card");
        const QString card = outputOf("pdftotext", {"-layout", QString(path).replace(".lobewise", " card.pdf"), "-"});
        for (const char* fact : {"1/2 in 4-flute carbide", "Stick-out 1.75 in", "Holder", "Steel 4140",
                                 "VF-2, 12000 rpm, 20 hp", "Tap test none"})
            VERIFY_HOLDS(card, fact);
        QStringList numbers;
        for (const QLabel* tile : shop.findChildren<QLabel*>("number")) numbers << tile->text();
        VERIFY_HOLDS(card, numbers.join(' '));
        QVERIFY(shop.isVisible());

        // The next day: five clicks to the first cut of another job, and two back to the old one.
        const Project finished = driver.project();
        driver.restart({});
        driver.expectDialog([&](QDialog&) {
            driver.pick("tools", "1/2 in 4-flute carbide, 1.75 in out");
            driver.pick("materials", "Aluminium 7075");
            driver.pick("machines", "VF-2");
            driver.press("next");
        });
        driver.expectDialog([&](QDialog& dialog) {
            QCOMPARE(driver.find<QTableWidget>("remembered").item(0, 1)->text(), "machine, tool");
            QVERIFY(driver.waitUntil([&] { return !dynamic_cast<TaskDialog&>(dialog).busy(); }));
            VERIFY_LOOKS(dialog, true);
            driver.press("go on");
        });
        driver.press("new job");
        QVERIFY(driver.waitForResult() && driver.find<ShopView>().isVisible() && driver.find<ShopView>().readyCut());
        driver.press("open");
        driver.pick("recent", "D0.5\" Z4, Steel 4140");
        QVERIFY(driver.project() == finished && driver.find<ShopView>().isVisible());
    }

    void anEngineerGoesFromATapTestToAFigureAndAReportInTheDark() {
        WindowDriver driver(newJob(shopAnswers(12.7, 3, 50, "7075")).value);
        driver.prefer(Command::Theme, Theme::Dark);
        driver.window().resize(1920, 1080);
        driver.expectFileDialog(QString::fromStdString(dataPath("samples/tap.frf")));
        driver.expectDialog([&](QDialog& dialog) {
            VERIFY_LOOKS(dialog, false);
            driver.press("use");
        });
        clickTool(driver, Command::ImportTapTest);
        VERIFY_HOLDS(driver.find<QLabel>("job").text().simplified(), "Tap test: tap.frf");

        for (const char* group : {"fold tool", "fold force", "fold limits"}) driver.press(group);
        driver.type(driver.find<QLineEdit>("limits.power_w"), "1 hp");
        QVERIFY(driver.waitForResult());
        driver.press("stable");
        QVERIFY(driver.waitForResult());
        VERIFY_LOOKS(driver.window(), false);
        auto& map = driver.find<MapFigure>("probability");
        QVERIFY(map.layerNames().contains("Beyond the limits"));
        const QImage onScreen = map.grab().toImage();
        QVERIFY(qGray(onScreen.pixel(2, 2)) < 60);

        driver.expectDialog([&](QDialog& dialog) {
            driver.choose("size", "One column of a journal");
            VERIFY_LOOKS(dialog, false);
            dialog.accept();
        });
        driver.expectFileDialog(driver.path("map.png"));
        clickTool(driver, Command::ExportPlot);
        const QImage figure(driver.path("map.png"));
        QCOMPARE(figure.size(), QSize(2008, 1535));
        QCOMPARE(qGray(figure.pixel(2, 2)), 255);
        QCOMPARE(map.grab().toImage(), onScreen);

        driver.expectFileDialog(driver.path("report"));
        clickTool(driver, Command::Report);
        const QString report = outputOf("pdftotext", {"-layout", driver.path("report.pdf"), "-"});
        for (const char* part : {"Tap test tap.frf", "Stick-out 50 mm", "Figure 1. The chance",
                                 "Figure 2. The stability lobes", "against the results", "The tap test tap.frf"})
            VERIFY_HOLDS(report, part);
        outputOf("pdftoppm",
                 {"-r", "30", "-f", "2", "-singlefile", "-png", driver.path("report.pdf"), driver.path("page")});
        const QImage page =
            QImage(driver.path("page.png")).scaled(1, 1, Qt::IgnoreAspectRatio, Qt::SmoothTransformation);
        QVERIFY(qGray(page.pixel(0, 0)) > 190);

        auto& tabs = *driver.find<PlotTabs>().findChild<QTabBar*>();
        QTest::mouseClick(&tabs, Qt::LeftButton, {}, tabs.tabRect(3).center());
        auto& more = driver.find<QMenu>("more plots");
        QVERIFY(driver.waitUntil([&] { return more.isVisible(); }));
        // The menus of newer Qt versions ignore a click from a pointer that has not moved since they opened.
        const QPoint entry = more.actionGeometry(more.actions().at(1)).center();
        for (int left = 8; left >= 0; --left) QTest::mouseMove(more.windowHandle(), entry + QPoint(2 * left, 0));
        QTest::mouseClick(&more, Qt::LeftButton, {}, entry);
        QCOMPARE(driver.find<PlotTabs>().current().objectName(), "frf");
        driver.prefer(Command::Theme, Theme::Light);
        QCOMPARE(driver.find<PlotTabs>().current().objectName(), "frf");
    }

    void everyDialogExplainsItsFields() {
        WindowDriver driver(quickFlexure());
        QVERIFY(!iconOf(Glyph::Save).isNull());
        for (const Command id :
             {Command::Listen, Command::EstimateTool, Command::EstimateFlexure, Command::CalibrateDamping,
              Command::BuildLibrary, Command::Carry, Command::Rehearse, Command::FindPole, Command::PasteTable}) {
            QStringList flaws{"no dialog"};
            driver.expectDialog([&](QDialog& dialog) {
                flaws = flawsOf(dialog, false);
                dialog.reject();
            });
            if (id == Command::FindPole) driver.trigger(Command::New, 1);
            driver.trigger(id);
            QCOMPARE(flaws.join('\n'), "");
        }
    }

    void helpOpensAtThePageForTheViewAndEveryLinkLeadsSomewhere() {
        const WindowDriver driver(quickFlexure());
        for (const auto& [view, title] :
             {std::pair(View::Start, "Starting"), {View::Full, "The full view"}, {View::Shop, "At the machine"}}) {
            driver.window().showView(view);
            driver.activate();
            QTest::keyClick(&driver.window(), Qt::Key_F1);
            QVERIFY(driver.waitUntil([&] {
                return driver.window().findChild<HelpWindow*>() != nullptr && driver.find<HelpWindow>().isVisible();
            }));
            QVERIFY(driver.find<QTextBrowser>().toPlainText().startsWith(title));
            driver.find<HelpWindow>().reject();
        }
        const QDir docs(":/manual/docs");
        QCOMPARE(driver.find<QListWidget>("contents").count(), docs.entryList({"*.md"}).size());
        for (const QString& page : docs.entryList({"*.md"})) {
            for (const QRegularExpressionMatch& link :
                 QRegularExpression(R"(\]\(([\w.-]*)(?:#([\w-]+))?\))").globalMatch(contentsOf(docs.filePath(page)))) {
                const QString target = docs.filePath(link.captured(1).isEmpty() ? page : link.captured(1));
                QVERIFY2(QFile::exists(target), qPrintable(page + link.captured()));
                if (!link.hasCaptured(2)) continue;
                const QString headings =
                    QString(contentsOf(target)).toLower().remove(QRegularExpression("[^\\w\\n #-]")).replace(' ', '-');
                QVERIFY2(headings.contains("#-" + link.captured(2) + "\n"), qPrintable(page + link.captured()));
            }
        }
    }
};

QTEST_MAIN(JourneyTest)
#include "journey_test.moc"
