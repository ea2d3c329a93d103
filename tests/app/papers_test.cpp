#include <matio.h>
#include <QJsonArray>
#include <QJsonDocument>
#include "tests/driver/cli_run.h"
#include "tests/support/cases.h"
#include "tests/support/checks.h"

using namespace lobewise;
using namespace lobewise::testing;

/// Runs the commands of docs/papers.md.
class PapersTest : public QObject {
    Q_OBJECT
private Q_SLOTS:
    void theManualsCommandsGiveThePapersNumbers() {
        const QTemporaryDir folder;
        const QString root = QString::fromStdString(dataPath("../../"));
        QMap<QString, QJsonObject> results;
        for (const QString& line :
             QString(contentsOf(root + "docs/papers.md")).split('\n').filter(QRegularExpression("^lobewise-cli "))) {
            QStringList words = line.split(' ').mid(1);
            const QString example = std::exchange(words[1], root + "resources/examples/" + words[1]).section('.', 0, 0);
            if (words.contains("-o")) words.back() = folder.filePath(words.back());
            const CliRun run = runCli(words << "--json");
            QVERIFY2(run.status == 0, qPrintable(run.err));
            results[example] = run.json();
        }
        QCOMPARE(QDir(folder.path()).entryList({"*.pdf"}).size(), 5);

        // The kind of processor may move it to the next point of the map.
        const QJsonValue first = results["flexure"]["next"];
        VERIFY_NEAR(first["speed_rpm"].toDouble(), 4567, 34);
        VERIFY_NEAR(first["depth_mm"].toDouble(), 9.8, 0.21);
        VERIFY_NEAR(first["p_stable"].toDouble(), 0.78, 0.05);
        const auto meanOf = [&](const char* example, const char* path) {
            return results.value(example).value("parameters")[path]["mean"].toDouble();
        };
        VERIFY_NEAR(meanOf("steel", "force.process_damping_n_m"), 295500, 0.3 * 27000);
        QCOMPARE(results["platform"].value("stable"), false);
        VERIFY_CLOSE(results["platform"].value("peak_velocity_mm_s")["workpiece_x"].toDouble(), 150, 0.25);
        VERIFY_NEAR(meanOf("turning", "modes.1.frequency_hz"), 2459.4, 0.3);
        VERIFY_NEAR(results["model-free"].value("map_uncertainty").toDouble(), 0.256, 0.0005);
    }

    void learnedLobesAgreeWithTheMap() {
        // That solver has no stable islands, which a band of first limits leaves out.
        const QStringList known{"flexure-prior.lobewise", "--solver", "zero-order", "--cuts",
                                "flexure-cuts-grid.csv",  "--json"};
        const QJsonValue limit =
            runCli(QStringList{"lobes", "--learned", "--speeds", "3000"} + known).json().value("lobes")[0];
        for (const auto& [key, chance] : {std::pair("limit_p05_mm", 0.95), {"limit_mm", 0.5}, {"limit_p95_mm", 0.05}}) {
            const QStringList at{"learn", "--set", "range.speed_points=2", "--at",
                                 QString("3000:%1").arg(limit[key].toDouble())};
            VERIFY_NEAR(runCli(at + known).json().value("at")[0]["p_stable"].toDouble(), chance, 0.02);
        }
        VERIFY_HOLDS(runCli(QStringList{"lobes"} + known).err, "--cuts: needs --learned");
    }

    void numbersOpenInOtherPrograms() {
        const QTemporaryDir folder;
        const auto plotted = [&](const QString& name) {
            static_cast<void>(runCli({"plot", "flexure-prior.lobewise", "--set", "range.speed_points=5", "--set",
                                      "range.depth_points=3", "-o", folder.filePath(name)}));
            return folder.filePath(name);
        };
        const QJsonObject json = QJsonDocument::fromJson(contentsOf(plotted("map.json"))).object();
        QCOMPARE(json["speeds_rpm"].toArray().size(), 5);
        QCOMPARE(json["p_stable_map"].toArray().size(), 3);
        QCOMPARE(json["p_stable_map"][2][1], json["p_stable"][1 * 3 + 2]);

        mat_t* file = Mat_Open(qPrintable(plotted("map.mat")), MAT_ACC_RDONLY);
        QVERIFY(file != nullptr);
        matvar_t* map = Mat_VarRead(file, "p_stable_map");
        QVERIFY(map != nullptr && map->dims[0] == 3 && map->dims[1] == 5);
        QCOMPARE(static_cast<const double*>(map->data)[1 * 3 + 2], json["p_stable_map"][2][1].toDouble());
        Mat_VarFree(map);
        Mat_Close(file);
    }
};

QTEST_GUILESS_MAIN(PapersTest)
#include "papers_test.moc"
