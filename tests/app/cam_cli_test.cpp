#include <QJsonArray>
#include <QProcess>
#include <QTemporaryDir>

#include "engine/io/json_text.h"
#include "engine/io/project_file.h"
#include "engine/milling/io/cam/tool_library.h"
#include "engine/milling/model/milling_project.h"
#include "tests/driver/cli_run.h"
#include "tests/support/checks.h"

using namespace lobewise;
using namespace lobewise::testing;

/// `tools`, `new --tool`, `presets` and `gcode`.
class CamCliTest : public QObject {
    Q_OBJECT
    QTemporaryDir m_folder;

    /// @ stands for the scratch folder.
    [[nodiscard]] CliRun run(const QString& arguments) const {
        return runCli(QProcess::splitCommand(arguments).replaceInStrings("@", m_folder.path() + "/"));
    }
    [[nodiscard]] CliRun newJobWith(const QString& tool) const {
        return run("new --material 4140 --max-rpm 12000 -o @job " + tool);
    }
    [[nodiscard]] Project job() const { return readProject(m_folder.filePath("job").toStdString()).value; }

private Q_SLOTS:
    void toolsListsWhatIsGivenAndNullForTheRest() {
        const QJsonArray tools = run("tools samples/tools-fusion.tools --json").json()["tools"].toArray();
        QCOMPARE(tools.size(), 5);
        QVERIFY(tools[0]["name"] == "Rougher 12" && tools[0]["shape"] == "flat end mill" && tools[0]["usable"] == true);
        QVERIFY(tools[0]["diameter_mm"] == 12 && tools[0]["teeth"] == 4 && tools[0]["flute_length_mm"] == 26 &&
                tools[0]["stick_out_mm"] == 40);
        QVERIFY(tools[2]["usable"] == true && tools[2]["corner_radius_mm"] == 3);
        QVERIFY(tools[3]["usable"] == false && tools[3]["reason"].toString().contains("drill"));
        for (const char* key : {"teeth", "flute_length_mm", "stick_out_mm"}) QVERIFY(tools[4][key].isNull());
        QCOMPARE(run("tools samples/tools-fusion.json --search drill").out.section('\n', 0, 0), "#4 Drill");
        const CliRun refused = run("tools samples/forces.csv");
        QCOMPARE(refused.status, 2);
        VERIFY_HOLDS(refused.err, "forces.csv: line 1");
    }

    void newTakesALibrarysToolAndAsksForTheRest() {
        const CliRun made = newJobWith("--tool samples/tools-fusion.json --tool-name \"Rougher 12\"");
        VERIFY_HOLDS(made.err, "stick-out of 40 mm is the library's");
        Project fromLibrary = job();
        QCOMPARE(std::exchange(fromLibrary.job()->toolName, {}), "Rougher 12");
        const ToolAssembly assembly = jobOf(fromLibrary)->assembly;
        QVERIFY(millingOf(fromLibrary).tool.teeth == 4 && assembly.stickOutMm == 40 && assembly.fluteLengthMm == 26.0);
        QVERIFY(assembly.holderProfile(12) == Profile({{25.4, 38.1, 38.1}, {50.8, 50.8, 50.8}}));

        const CliRun measured = newJobWith("--stick-out 20 --teeth 3 --tool samples/tools-freecad.fctl");
        QVERIFY2(measured.status == 0 && !measured.err.contains("stick-out"), qPrintable(measured.err));
        QVERIFY(millingOf(job()).tool.diameterMm == 3.175 && millingOf(job()).tool.teeth == 3 &&
                jobOf(job())->assembly.stickOutMm == 20);
        for (const auto& [tool, reason] :
             {std::pair("--tool samples/tools-fusion.json --tool-name Bare", "--teeth, --stick-out: must be given"),
              {"--tool samples/tools-fusion.json --tool-name drill --stick-out 20", "not modelled"},
              {"--tool samples/tools-fusion.json", "5 tools fit"},
              {"--tool-name Bare", "--diameter is required"},
              {"--diameter 12 --teeth 4", "--stick-out is required"},
              {"--tool @job", "is not a tool library"}}) {
            const CliRun refused = newJobWith(tool);
            QCOMPARE(refused.status, 2);
            VERIFY_HOLDS(refused.err, reason);
        }
    }

    void theProductionCutGoesBackIntoACopy() {
        QCOMPARE(newJobWith("--tool samples/tools-fusion.tools --tool-name #1 --stick-out 36 --width 3").status, 0);
        QFile cuts(m_folder.filePath("cuts.csv"));
        QVERIFY(cuts.open(QIODevice::WriteOnly) && cuts.write("speed_rpm,depth_mm,result\n3500,4,stable\n") > 0 &&
                cuts.flush());
        const QString learning = " @job --cuts @cuts.csv --samples 32 --set range.speed_points=9 --json";
        const QJsonObject production = run("learn" + learning).json()["production"].toObject();
        const CliRun written = run("presets --tool samples/tools-fusion.tools -o @copy.tools" + learning);
        VERIFY_HOLDS(written.err, "stick-out of 36 mm, and the library has 40 mm");
        const ToolLibrary copy = readToolLibrary(m_folder.filePath("copy.tools").toStdString()).value;
        const Json preset = parseJson(copy.json)["data"][0]["start-values"]["presets"][1];
        VERIFY_NEAR(preset["n"].get<double>(), production["speed_rpm"].toDouble(), 0.5);
        VERIFY_CLOSE(preset["stepdown"].get<double>(), production["depth_mm"].toDouble(), 1e-5);
        QCOMPARE(preset["stepover"].get<double>(), 3);
        QCOMPARE(preset["f_z"].get<double>(), production["feed_per_tooth_mm"].toDouble());

        const QJsonArray passes =
            run("presets --vary width,feed --tool @copy.tools -o @all.json" + learning).json()["presets"].toArray();
        const Json all =
            parseJson(contentsOf(m_folder.filePath("all.json")).toStdString())["data"][0]["start-values"]["presets"];
        // Of the three kinds of pass, only one has been tested.
        QCOMPARE(all.size(), 3U);
        VERIFY_HOLDS(passes[0]["name"].toString(), ": side");
        QVERIFY(all[2]["stepover"] == 3);

        VERIFY_HOLDS(run("presets --tool @copy.tools -o @copy.tools" + learning).err, "is also an input");
        VERIFY_HOLDS(run("presets --tool @copy.tools --tool-name #2 -o @other.tools" + learning).err,
                     "is another tool");
    }

    void gcodeSaysWhereTheStockLiesOrWritesNothing() {
        const QString command =
            "gcode flexure-prior.lobewise --samples 32 --set range.speed_points=9 --dialect haas -o @cut.nc ";
        const CliRun refused = run(command + "--stock-length 3");
        QCOMPARE(refused.status, 2);
        VERIFY_HOLDS(refused.err, "--stock-length: 3 mm is too short");
        QVERIFY(!QFile::exists(m_folder.filePath("cut.nc")));
        const CliRun climb = run(command + "--stock-length 100 --set cut.direction=down --json");
        QCOMPARE(climb.json()["side"], "-y");
        VERIFY_HOLDS(climb.err, "give --tool-number");
        const CliRun conventional = run(command + "--stock-length 100 --set cut.direction=up --tool-number 4");
        VERIFY_HOLDS(conventional.out,
                     QRegularExpression("lies to \\+Y.*not proved", QRegularExpression::DotMatchesEverythingOption));
        VERIFY_HOLDS(contentsOf(m_folder.filePath("cut.nc")), "\nT4 M06\n");
    }
};

QTEST_GUILESS_MAIN(CamCliTest)
#include "cam_cli_test.moc"
