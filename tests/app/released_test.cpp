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

QString released(const QString& name) {
    return QString::fromStdString(dataPath("released/7436c3c/")) + name;
}

QJsonObject offered(const QString& part) {
    return QJsonDocument::fromJson(contentsOf(released("offered.json"))).object()[part].toObject();
}

CliRun runOnReleasedFiles(const QString& command) {
    QStringList words = command.split(' ');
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
    void everyFlagIsStillOffered() {
        const QJsonObject flags = offered("flags");
        QCOMPARE(flags.size(), 22);
        for (const QString& command : flags.keys()) {
            const QStringList words = runCli(command.split(' ') << "--help").out.split(QRegularExpression("[\\s,=]+"));
            for (const auto& flag : flags[command].toArray())
                QVERIFY2(words.contains(flag.toString()), qPrintable(command + " " + flag.toString()));
        }
    }

    void everyKeyIsStillOffered() {
        const QJsonObject keys = offered("keys");
        QCOMPARE(keys.size(), 20);
        for (const QString& command : keys.keys()) {
            QSet<QString> printed;
            collectKeys(runOnReleasedFiles(command).json(), {}, printed);
            for (const auto& key : keys[command].toArray())
                QVERIFY2(printed.contains(key.toString()), qPrintable(command + ": " + key.toString()));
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
        for (const QString name : {"milling", "turning", "model-free", "shop"}) {
            const QByteArray text = contentsOf(released(name + ".lobewise"));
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
        QVERIFY(Preferences::load().inches && Preferences::load().theme == Theme::Dark);

        const std::vector<Material> materials = MaterialStore::load();
        QCOMPARE(materials.size(), 9);
        QVERIFY(materials[1].force.quantities.at(Field::Ktc) == Quantity::normal(950, 100));
        QVERIFY(materials[8].name == "Bronze; our own" && materials[8].source == "Slots of 3 May");

        driver.prefer(Command::Units, 0);
        driver.forgetAnswers();
        driver.expectMessage(QMessageBox::Discard);
        QStringList shown;
        driver.expectDialog([&](QDialog& dialog) {
            driver.pick("tools", "T7 10 mm");
            driver.pick("machines", "Mill 2");
            for (const char* name :
                 {"tool.diameter_mm", "tool.teeth", "--stick-out", "limits.flute_length_mm", "--holder-diameter",
                  "--holder-length", "range.speed_rpm", "limits.power_w", "limits.torque_n_m"})
                shown << dialog.findChild<QLineEdit*>(name)->text();
            for (const char* name : {"--tool-material", "--taper"})
                shown << dialog.findChild<QComboBox*>(name)->currentText();
            driver.pick("materials", "Bronze; our own");
            dialog.reject();
        });
        driver.trigger(Command::NewJob);
        QCOMPARE(shown.join('|'), "10|4|42|22|34|80|8000|11|70|High-speed steel|50, or HSK 100");
    }
};

QTEST_MAIN(ReleasedTest)
#include "released_test.moc"
