#include "app/window/job_setup/material_store.h"
#include "app/window/shop/book_dialog.h"
#include "app/window/shop/shop_place.h"
#include "engine/io/project_file.h"
#include "tests/driver/cli_run.h"
#include "tests/driver/job_typing.h"
#include "tests/driver/looks.h"
#include "tests/driver/window_driver.h"
#include "tests/support/checks.h"
#include "tests/support/shop_jobs.h"

#include <QJsonArray>
#include <QSettings>

using namespace lobewise;
using namespace lobewise::testing;

namespace {

/// Returns the path of the file.
QString fileFinishedJob(const std::string& file, const std::string& machine = {}) {
    Project job = jobWithLimit(6, 3);
    job.job()->machine.name = machine;
    QDir().mkpath(QString::fromStdString(usersShop().path()));
    writeProject(job, usersShop().pathOf(file));
    return QString::fromStdString(usersShop().pathOf(file));
}

}  // namespace

/// The shop's memory and its book, in the window and on the command line.
class MemoryWindowTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void aJobThatWasDoneSaysSoAndOffersItsCard() {
        WindowDriver driver;
        const QString done = fileFinishedJob("done.lobewise");
        driver.expectDialog([&](QDialog&) {
            fillPage(driver, "add tools",
                     {{"tool.diameter_mm", "12"},
                      {"tool.teeth", "4"},
                      {"--stick-out", "70"},
                      {"limits.flute_length_mm", "30"}});
            driver.pick("materials", "Steel 4140");
            fillPage(driver, "add machines", {{"range.speed_rpm", "12000"}, {"limits.power_w", "15"}});
            driver.press("next");
        });
        driver.expectDialog([&](QDialog& dialog) {
            const auto rest = [&] {
                return WindowDriver::waitUntil([&] { return !dynamic_cast<TaskDialog&>(dialog).busy(); });
            };
            QVERIFY(rest());
            VERIFY_HOLDS(driver.notices(), "This job was done on");
            QCOMPARE(flawsOf(dialog, false), QStringList());
            const auto& table = driver.find<QTableWidget>("remembered");
            QCOMPARE(table.item(0, 1)->text(), "the same job");
            for (const Qt::CheckState state : {Qt::Unchecked, Qt::Checked}) {
                table.item(0, 0)->setCheckState(state);
                QVERIFY(rest());
                QCOMPARE(driver.project().memory.jobs.at(0).enabled, state == Qt::Checked);
            }
            driver.press("open card");
        });
        driver.press("new job");
        QCOMPARE(driver.window().document().path(), done);
    }

    void theBookIsSearchedExportedAndCorrected() {
        WindowDriver driver;
        const QString first = fileFinishedJob("a.lobewise", "Haas <b>");
        fileFinishedJob("b.lobewise", "Mazak");
        driver.expectDialog([&](QDialog& dialog) {
            const auto& book = dynamic_cast<BookDialog&>(dialog);
            const QAbstractItemModel& rows = *driver.find<QTableView>("jobs").model();
            const auto cell = [&](int column) {
                return WindowDriver::waitUntil([&] { return !book.busy() && !book.completing(); })
                           ? rows.index(0, column).data().toString()
                           : QString();
            };
            VERIFY_HOLDS(cell(3), "rpm");
            QCOMPARE(rows.rowCount(), 2);
            WindowDriver::type(driver.find<QLineEdit>("search"), "haas 4140", false);
            QVERIFY(rows.rowCount() == 1 && cell(0) == "Haas <b>");
            driver.pick("jobs", "Haas <b>");
            QCOMPARE(flawsOf(dialog, false), QStringList());
            driver.expectFileDialog(driver.path("book.xlsx"));
            driver.press("export");
            QVERIFY(WindowDriver::waitUntil([&] { return driver.notices().contains("Saved in"); }));
            for (const auto& [button, state] : {std::pair("rebuilt", "machine rebuilt"), {"forget", "forgotten"}}) {
                driver.press(button);
                QVERIFY(cell(6) == state && cell(3).isEmpty());
                driver.press(button);
                VERIFY_HOLDS(cell(3), "rpm");
            }
            driver.press("open job");
        });
        driver.press("book");
        QCOMPARE(driver.window().document().path(), first);
    }

    void presetsMoveFromTheSettingsAndKeepThoseOfOthers() {
        WindowDriver driver;
        usersShop().changeRecord("tools.json", [](Json& json) { json["T1"] = {{"tool.teeth", 2}}; });
        QSettings().setValue("tools", QVariantMap{{"T1", QVariantMap{{"tool.teeth", 4}}}});
        driver.restart({});
        QCOMPARE(presetsOn("tools").keys(), QStringList({"T1", "T1 (2)"}));
        QVERIFY(!QSettings().contains("tools"));
    }

    void theCommandLineRemembersOnlyWithShop() {
        const WindowDriver driver;
        const QString shop = QFileInfo(fileFinishedJob("done.lobewise", "Mill 2")).path();
        const QString job = driver.path("new.lobewise");
        QCOMPARE(runCli(QString("new --diameter 12 --teeth 4 --stick-out 70 --flute-length 30 --material 4140 "
                                "--max-rpm 12000 --power-kw 15")
                            .split(' ')
                        << "--machine-name" << "mill 2" << "-o" << job)
                     .status,
                 0);
        const QStringList learning{"learn", "--json", "--set", "range.speed_points=3"};
        QVERIFY(runCli(learning + QStringList{job}).json()["related"].toArray().empty());
        const QJsonObject warm = runCli(learning + QStringList{job, "--shop", shop}).json();
        const QJsonValue related = warm["related"][0];
        QVERIFY(related["file"] == "done.lobewise" && related["cuts"] == 6);
        QCOMPARE(related["shares"].toArray(), QJsonArray({"machine", "tool", "material"}));

        const QString kept = driver.path("kept.lobewise");
        QCOMPARE(runCli({"recall", job, "--shop", shop, "-o", kept}).status, 0);
        QCOMPARE(runCli({"book", shop, "--machine", "Mill 2", "-o", driver.path("cards.pdf")}).status, 0);
        QVERIFY(runCli({"book", shop, "--forget", "done.lobewise", "--json"}).json()["jobs"][0]["state"] ==
                "forgotten");
        QCOMPARE(runCli(learning + QStringList{kept}).json()["starting_cut"], warm["starting_cut"]);
        VERIFY_HOLDS(runCli({"learn", job, "--shop", job}).err, "is no folder");
    }
};

QTEST_MAIN(MemoryWindowTest)
#include "memory_window_test.moc"
