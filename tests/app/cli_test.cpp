#include <QImage>
#include <QJsonArray>
#include <QTemporaryDir>

#include "tests/driver/cli_run.h"
#include "tests/support/cases.h"
#include "tests/support/checks.h"

using namespace lobewise::testing;

namespace {

CliRun run(const QString& line, const QStringList& more = {}) {
    return runCli(line.split(' ', Qt::SkipEmptyParts) + more);
}

void verifyKeys(const QJsonValue& object, const QString& keys) {
    for (const QString& key : keys.split(' ')) QVERIFY2(object.toObject().contains(key), qPrintable(key));
}

}  // namespace

/// The names that scripts rely on.
class CliTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void lobes() {
        const QJsonArray lobes =
            run("lobes steel-measured.lobewise --speeds 300,17250:17750:250 --json").json()["lobes"].toArray();
        QCOMPARE(lobes.size(), 4);
        verifyKeys(lobes[0], "speed_rpm transitions_mm limit_mm chatter_hz kind");
        QVERIFY(lobes[0]["limit_mm"].isNull() && lobes[0]["transitions_mm"].toArray().empty());
        QCOMPARE(lobes[3]["speed_rpm"].toInt(), 17750);
        VERIFY_CLOSE(lobes[3]["limit_mm"].toDouble(), 1.28, 0.015);
        VERIFY_HOLDS(run("lobes steel-measured.lobewise --speeds 300").out, "stable over the whole range");
    }

    void learn() {
        const QString line =
            "learn flexure-prior.lobewise --cuts flexure-cuts-grid.csv --solver zero-order --likelihood drop-off "
            "--sigma-mm 0.125 --learner physics --sampler smc --samples 2048 --at 5000:4,4000:8 --json";
        const CliRun result = run(line);
        const QJsonValue json = result.json();
        verifyKeys(json, "parameters at next stop best map_uncertainty log_evidence warnings");
        verifyKeys(json["parameters"]["modes.0.damping_ratio"], "mean sd p05 p95");
        verifyKeys(json["next"], "speed_rpm depth_mm p_stable");
        VERIFY_NEAR(json["parameters"]["modes.0.frequency_hz"]["mean"].toDouble(), 130.2, 0.38);
        VERIFY_NEAR(json["at"][0]["p_stable"].toDouble(), 0.59, 0.05);
        QCOMPARE(json["best"]["speed_rpm"].toInt(), 7500);
        VERIFY_HOLDS(result.err, "warning: Zero-order misses flip lobes");
        QCOMPARE(run(line + " --threads 1").out, result.out);
        QCOMPARE(run(line + " --threads 5").out, result.out);
        QVERIFY(run(line + " --seed 2").out != result.out);
    }

    void plot() {
        const QTemporaryDir folder;
        for (const QString kind : {"probability", "gain", "information", "lobes", "parameters", "corner", "frf"}) {
            const CliRun result = run("plot flexure-prior.lobewise --samples 64 --kind " + kind + " -o",
                                      {folder.filePath(kind + ".png")});
            QCOMPARE(result.err, "");
            QVERIFY(!QImage(folder.filePath(kind + ".png")).isNull());
        }
        QCOMPARE(run("plot flexure-measured.lobewise --learner physics --set range.speed_points=3 --set "
                     "range.depth_points=2 --kind "
                     "probability -o",
                     {folder.filePath("a.csv")})
                     .status,
                 0);
        QCOMPARE(contentsOf(folder.filePath("a.csv")),
                 "speed_rpm,depth_mm,p_stable\n2500,0,1\n2500,10,0\n5000,0,1\n5000,10,0\n7500,0,1\n7500,10,1\n");
    }

    void plotNeverOverwritesAnInput() {
        const QTemporaryDir folder;
        const QString table = folder.filePath("cuts.csv");
        QVERIFY(QFile::copy(QString::fromStdString(dataPath("flexure-cuts-grid.csv")), table));
        QCOMPARE(run("plot flexure-prior.lobewise --kind gain", {"--cuts", table, "-o", folder.filePath("./cuts.csv")})
                     .status,
                 2);
        QVERIFY(contentsOf(table).startsWith("speed_rpm,depth_mm,result"));
    }

    void cuts() {
        const QJsonArray cuts = run("cuts flexure-cuts-all.csv --json").json()["cuts"].toArray();
        QCOMPARE(cuts.size(), 26);
        QCOMPARE(cuts[14].toObject(),
                 (QJsonObject{{"speed_rpm", 4567}, {"depth_mm", 9.8}, {"result", "unstable"}, {"metric_um", 306}}));
    }

    void simulateAndCalibrate() {
        const QJsonValue cut = run("simulate flexure-measured.lobewise --speed 4500 --depth 6 --json").json();
        verifyKeys(cut, "stable period metric_um chatter_hz peak_velocity_mm_s");
        verifyKeys(cut["peak_velocity_mm_s"], "tool_x tool_y workpiece_x workpiece_y");
        QCOMPARE(cut["period"].toInt(), 2);
        const QTemporaryDir folder;
        const CliRun found = run("calibrate steel-prior.lobewise --speed 1000 --depth 3 --velocity-mm-s 300 --json",
                                 {"--save-as", folder.filePath("a.lobewise"), "-o", folder.filePath("a.pdf")});
        QVERIFY(found.json()["process_damping_n_m"].toDouble() > 0);
        QVERIFY(contentsOf(folder.filePath("a.lobewise")).contains("lognormal") &&
                contentsOf(folder.filePath("a.pdf")).startsWith("%PDF"));
    }

    void rehearseAndCarry() {
        const QJsonValue rehearsal =
            run("rehearse flexure-prior.lobewise --machines 2 --set range.speed_points=11 --json").json();
        QVERIFY(rehearsal["machines"].toArray().size() == 2 && rehearsal["cuts"]["mean"].toDouble() > 0);
        const QTemporaryDir folder;
        QCOMPARE(run("carry flexure-prior.lobewise --cuts flexure-cuts-grid.csv --samples 256 --to platform.lobewise "
                     "--what force -o",
                     {folder.filePath("a")})
                     .status,
                 0);
        QVERIFY(contentsOf(folder.filePath("a")).contains(R"("first": "force.ktc_n_mm2")"));
    }

    void library() {
        const QTemporaryDir folder;
        for (const QString shard : {"0", "1"})
            QCOMPARE(run("library build steel-prior.lobewise --grid 3 --speeds 7750,17750 --shard " + shard + "/2 -o",
                         {folder.filePath(shard)})
                         .status,
                     0);
        VERIFY_HOLDS(run("learn steel-prior.lobewise --library", {folder.filePath("0")}).err, "merge them first");
        QCOMPARE(
            run("library merge", {folder.filePath("1"), folder.filePath("0"), "-o", folder.filePath("all")}).status, 0);
        const QJsonValue shown = run("library show --json --sample 13", {folder.filePath("all")}).json();
        QCOMPARE(shown["samples"].toInt(), 27);
        VERIFY_CLOSE(shown["parameters"]["force.ks_n_mm2"].toDouble(), 2500.0, 1e-9);
        verifyKeys(shown["lobes"][1], "speed_rpm transitions_mm limit_mm chatter_hz kind");
        QVERIFY(shown["lobes"][1]["chatter_hz"].isDouble());
        QCOMPARE(run("learn steel-prior.lobewise --sampler grid --library", {folder.filePath("all")}).status, 0);
    }

    void badInputExitsWith2_data() {
        QTest::addColumn<QString>("line");
        QTest::addColumn<QString>("message");
        const auto row = [](const char* line, const char* message) { QTest::newRow(message) << line << message; };
        row("", "give a command");
        row("simulate steel-prior.lobewise --speed 1000 --depth -1", "--depth: must be between");
        row("calibrate steel-prior.lobewise --speed 1000 --depth 3", "one of --velocity-mm-s and --recording");
        row("calibrate steel-prior.lobewise --signal tool_x", "tool_x has no mode");
        row("library build platform.lobewise --grid 2 --shard 2/2 -o a", "--shard: must be a whole number from 0 to 1");
        row("library build flexure-prior.lobewise --grid 40 -o a", "--grid: 40 values for each of 5");
        row("library show steel-prior.lobewise", "is not a Lobewise map library");
        row("learn steel-prior.lobewise --learner hybrid --likelihood drop-off", "--learner: the drop-off");
        row("learn steel-prior.lobewise --set limits.power_w=-1", "limits.power_w: must be between");
        row("learn steel-prior.lobewise --sampler grid", "--sampler: grid goes with");
        row("learn flexure-prior.lobewise --separate-at 5000", "process_damping_n_m: needs a prior");
        row("lobes", "PROJECT is required");
        row("lobes flexure-prior.lobewise --bogus", "--bogus");
        row("lobes missing.lobewise", "missing.lobewise: cannot be read");
        row("lobes flexure-prior.lobewise --set tool.teeth=0", "flexure-prior.lobewise: tool.teeth: must be between");
        row("lobes flexure-prior.lobewise --speeds 5000:4000:10", "--speeds: \"5000:4000:10\" is neither");
        row("lobes flexure-prior.lobewise --speeds 1:1e9:1e-3", "--speeds: gives more than");
        row("lobes flexure-prior.lobewise --speeds 0", "--speeds: must be between");
        row("lobes flexure-prior.lobewise --solver guess", "--solver: this version offers");
        row("learn flexure-prior.lobewise --at 4500", "--at: must be RPM:MM");
        row("learn flexure-prior.lobewise --seed -1", "--seed: must be a whole number");
        row("learn flexure-prior.lobewise --max-risk 5", "--max-risk: must be between 0 and 1");
        row("learn flexure-prior.lobewise --sigma-mm 0.1", "--sigma-mm: needs --likelihood drop-off");
        row("learn flexure-prior.lobewise --cuts flexure-measured.expected.csv",
            "flexure-measured.expected.csv: line 1");
        row("plot flexure-prior.lobewise --kind gain -o a.bmp", "a.bmp: must end in");
        row("plot flexure-prior.lobewise --kind gain -o missing/a.png", "missing/a.png: cannot be written");
    }

    void badInputExitsWith2() {
        QFETCH(const QString, line);
        QFETCH(const QString, message);
        const CliRun result = run(line);
        VERIFY_HOLDS(result.err, message);
        QCOMPARE(result.status, 2);
        QCOMPARE(result.out, "");
    }
};

QTEST_GUILESS_MAIN(CliTest)
#include "cli_test.moc"
