#include <QJsonArray>
#include <QJsonDocument>
#include "app/window/job_setup/material_store.h"
#include "engine/io/project_file.h"
#include "tests/driver/cli_run.h"
#include "tests/driver/window_driver.h"
#include "tests/support/cases.h"
#include "tests/support/checks.h"

#include <QMessageBox>
#include <filesystem>

using namespace lobewise;
using namespace lobewise::testing;

namespace {

/// The release is the row of the global data.
QString released(const QString& name) {
    QFETCH_GLOBAL(const QString, release);
    return QString::fromStdString(dataPath("released/")) + release + "/" + name;
}

bool isFirstRelease() {
    return released({}).contains("7436c3c");
}

QJsonObject offered(const QString& part) {
    return QJsonDocument::fromJson(contentsOf(released("offered.json"))).object()[part].toObject();
}

CliRun runOnReleasedFiles(const QString& command) {
    const QTemporaryDir folder;
    QStringList words = command.split(' ').replaceInStrings("OUT", folder.filePath("out"));
    for (QString& word : words) word = QFileInfo(released(word)).isFile() ? released(word) : word;
    return runCli(words << "--json");
}

void collectKeys(const QJsonValue& value, const QString& path, QSet<QString>& keys) {
    for (const auto& item : value.toArray()) collectKeys(item, path, keys);
    const QJsonObject object = value.toObject();
    for (auto entry = object.begin(); entry != object.end(); ++entry) {
        keys << path + "/" + entry.key();
        collectKeys(entry.value(), path + "/" + entry.key(), keys);
    }
}

}  // namespace

/// What each release stored must open whole, and what it offered must still be there.
class ReleasedTest : public QObject {
    Q_OBJECT
private Q_SLOTS:
    void initTestCase_data() {
        QTest::addColumn<QString>("release");
        for (const char* release : {"7436c3c", "6c10974"}) QTest::newRow(release) << release;
    }

    void everyFlagIsStillOffered() {
        const QJsonObject flags = offered("flags");
        QCOMPARE(flags.size(), isFirstRelease() ? 22 : 27);
        for (const QString& command : flags.keys()) {
            const QStringList words = runCli(command.split(' ') << "--help").out.split(QRegularExpression("[\\s,=]+"));
            for (const auto& flag : flags[command].toArray())
                QVERIFY2(words.contains(flag.toString()), qPrintable(command + " " + flag.toString()));
        }
    }

    void everyKeyIsStillOffered() {
        const QJsonObject keys = offered("keys");
        QCOMPARE(keys.size(), isFirstRelease() ? 20 : 28);
        for (const QString& command : keys.keys()) {
            QSet<QString> printed;
            collectKeys(runOnReleasedFiles(command).json(), {}, printed);
            for (const auto& key : keys[command].toArray()) {
                // See CHANGELOG.md: without a stable test, an estimate or a test stands in for a production cut.
                const QString estimate = key.toString().replace("/production", "/starting_cut");
                const bool untested =
                    key.toString().startsWith("/passes/") &&
                    printed.contains("/pass_tests/" + key.toString().section('/', 2, 2) + "/depth_mm");
                QVERIFY2(printed.contains(key.toString()) || printed.contains(estimate) || untested,
                         qPrintable(command + ": " + key.toString()));
            }
        }
    }

    void limitsAreTheSame() {
        const QJsonObject limits = offered("limits");
        for (const QString& command : limits.keys()) {
            const QJsonArray lobes = runOnReleasedFiles(command).json()["lobes"].toArray();
            const QJsonArray expected = limits[command].toArray();
            QCOMPARE(lobes.size(), expected.size());
            for (int i = 0; i < lobes.size(); ++i)
                VERIFY_CLOSE(lobes[i]["limit_mm"].toDouble(), expected[i].toDouble(), 1e-3);
        }
    }

    void projectsOpenAndSaveWhole() {
        const QStringList names = QDir(released({})).entryList({"*.lobewise"});
        QVERIFY(names.size() >= 4);
        for (const QString& name : names) {
            const QByteArray text = contentsOf(released(name));
            const Parsed<Project> project = parseProject(text.toStdString());
            QVERIFY(project.warnings.empty());
            QJsonObject stored = QJsonDocument::fromJson(text).object();
            if (!stored.contains("cuts")) stored["cuts"] = QJsonArray();
            QCOMPARE(QJsonDocument::fromJson(QByteArray::fromStdString(formatProject(project.value))).object(), stored);
        }
    }

    void settingsMaterialsAndUnsavedWorkOpenWhole() {
        QCoreApplication::setApplicationName("lobewise");
        const QTemporaryDir home;
        std::filesystem::copy(released("home").toStdString(), home.path().toStdString(),
                              std::filesystem::copy_options::recursive);
        writeProject(quickFlexure(), home.filePath("start.lobewise").toStdString());
        WindowDriver driver(home.path(), QMessageBox::Open);

        const QFileInfo copy = QDir(released("home/lobewise/lobewise/recovery")).entryInfoList({"*.lobewise"}).at(0);
        QVERIFY(driver.project() == readProject(copy.filePath().toStdString()).value);
        QVERIFY(driver.project().cuts.size() == 2 && driver.window().isWindowModified());
        QVERIFY(Preferences::load().inches);
        const std::vector<Material> materials = MaterialStore::load();
        if (isFirstRelease()) {
            QVERIFY(Preferences::load().theme == Theme::Dark);
            QCOMPARE(materials.size(), 9);
            QVERIFY(materials[1].force.quantities.at(Field::Ktc) == Quantity::normal(950, 100));
            QVERIFY(materials[8].name == "Bronze; our own" && materials[8].source == "Slots of 3 May");
        } else {
            QVERIFY(materials.size() == 16 && materials.front().name == "Our bronze");
            driver.window().showShop(true);
            QCOMPARE(driver.window().results().options().plan.over(driver.project().plan).maxRisk.value(), 0.25);
        }

        driver.prefer(Command::Units, 0);
        driver.forgetAnswers();
        driver.expectMessage(QMessageBox::Discard);
        QStringList shown;
        driver.expectDialog([&](QDialog& dialog) {
            driver.pick("tools", isFirstRelease() ? "T7 10 mm" : "T3 half inch");
            driver.pick("machines", isFirstRelease() ? "Mill 2" : "Mill 3");
            for (const char* name :
                 {"tool.diameter_mm", "tool.teeth", "--stick-out", "limits.flute_length_mm", "--holder-diameter",
                  "--holder-length", "range.speed_rpm", "limits.power_w", "limits.torque_n_m"})
                shown << dialog.findChild<QLineEdit*>(name)->text();
            for (const char* name : {"--tool-material", "--taper"})
                shown << dialog.findChild<QComboBox*>(name)->currentText();
            driver.pick("materials", isFirstRelease() ? "Bronze; our own" : "Our bronze");
            dialog.reject();
        });
        driver.trigger(Command::NewJob);
        QCOMPARE(shown.join('|'), isFirstRelease() ? "10|4|42|22|34|80|8000|11|70|High-speed steel|50, or HSK 100"
                                                   : "12.7|4|45|32|||10000|11||Carbide|40, or HSK 63");
    }
};

QTEST_MAIN(ReleasedTest)
#include "released_test.moc"
