#include <sys/resource.h>
#include <QImage>
#include <QJsonArray>
#include <QProcess>
#include <QTemporaryDir>
#include "engine/io/files.h"
#include "engine/io/project_file.h"
#include "tests/driver/cli_run.h"
#include "tests/support/cases.h"
#include "tests/support/checks.h"

using namespace lobewise;
using namespace lobewise::testing;

namespace {

QJsonObject jsonOf(const QString& arguments) {
    return runCli(QProcess::splitCommand(arguments) << "--json").json();
}

std::string repeated(const std::string& text, int times) {
    return QByteArray::fromStdString(text).repeated(times).toStdString();
}

}  // namespace

/// The commands that read measurements, and the limits on what any command reads.
class CliMeasurementTest : public QObject {
    Q_OBJECT
private Q_SLOTS:
    void frfListenAndPoles() {
        const QJsonValue curve = jsonOf("frf samples/tap-mobility.uff --fit --band 100:1500").value("curves")[0];
        QCOMPARE(curve["kind"], "mobility");
        QCOMPARE(curve["points"], 201);
        QCOMPARE(curve["last_hz"], 1600);
        VERIFY_CLOSE(curve["modes"][0]["stiffness_n_um"]["mean"].toDouble(), 10, 0.001);
        const QJsonObject heard = jsonOf("listen samples/chatter-simulated.flac --speed 5950 --teeth 3 --from 0.6");
        QCOMPARE(heard["result"], "unstable");
        VERIFY_NEAR(heard["speed_rpm"].toDouble(), 6000, 3);
        VERIFY_NEAR(jsonOf("poles turning-7150rpm-simulated.wav --speed 7150 --band 2250:2700")
                        .value("frequency_hz")
                        .toDouble(),
                    2477.99, 0.6);
        VERIFY_NEAR(jsonOf("sensitivity turning-prior.lobewise --speed 7150 --depth 2.286")
                        .value("pole")["frequency_hz"]
                        .toDouble(),
                    2468.532, 0.005);
    }

    void eachImportGivesAProjectThatLearns() {
        QString project = "peer-textbook.lobewise";
        for (const char* step :
             {"material %1 --name 7075", "tool %1 --stick-out 100 --spindle samples/tap.frf",
              "modes samples/modes.csv --project %1", "frf samples/hammer.lvm --direction y --project %1",
              "cuts samples/cuts.xlsx --project %1",
              "flexure %1 --leaf-length 80 --leaf-width 80 --leaf-thickness 5 --carried-kg 2"}) {
            const QString next = written("");
            QCOMPARE(runCli(QProcess::splitCommand(QString(step).arg(project)) << "--save-as" << next).status, 0);
            project = next;
        }
        const Project made = readProject(project.toStdString()).value;
        QVERIFY(made.modes.size() == 3 && made.cuts.size() == 3 && made.force.nominal()[Field::Ktc] == 1015);
        QVERIFY(jsonOf("learn " + project + " --solver zero-order --samples 64").value("next").isObject());
    }

    void everyKindOfPlotAndTheReport() {
        for (const QString arguments :
             {"plot turning-prior.lobewise --kind bounds", "plot turning-prior.lobewise --kind damping",
              "plot turning-prior.lobewise --kind sensitivity",
              "plot turning-prior.lobewise --kind alpha --likelihood residual",
              "plot flexure-prior.lobewise --kind width --depth 4 --solver zero-order",
              "plot flexure-prior.lobewise --kind compare --against flexure-measured.lobewise"}) {
            const QString path = written("") + ".csv";
            QCOMPARE(runCli(QProcess::splitCommand(arguments) << "--samples"
                                                              << "64"
                                                              << "--set"
                                                              << "range.speed_points=11"
                                                              << "-o" << path)
                         .status,
                     0);
            QVERIFY2(contentsOf(path).count('\n') > 4 && !contentsOf(path).contains("nan"), qPrintable(arguments));
        }
        const QString path = written("") + ".pdf";
        QCOMPARE(runCli({"report", "turning-prior.lobewise", "--samples", "64", "--inches", "--language", "zh_CN", "-o",
                         path})
                     .status,
                 0);
        QVERIFY(contentsOf(path).startsWith("%PDF"));
    }

    void aFigureIsTheSameAtAnyScalingAndResolution() {
        const auto plotted = [this](const QString& ending, const QStringList& more) {
            QString path = written("") + ending;
            return runCli(QStringList{"plot", "peer-textbook.lobewise", "--kind", "lobes", "--solver", "zero-order",
                                      "-o", path} +
                          more)
                               .status == 0
                       ? path
                       : QString();
        };
        const auto wordsOf = [](const QString& pdf) {
            QProcess reader;
            reader.start("pdftotext", {"-bbox", pdf, "-"});
            reader.waitForFinished();
            return QString(reader.readAllStandardOutput()).section("<body>", 1);
        };
        const QString plain = wordsOf(plotted(".pdf", {}));
        qputenv("QT_SCALE_FACTOR", "1.25");
        const QString scaled = wordsOf(plotted(".pdf", {}));
        qunsetenv("QT_SCALE_FACTOR");
        VERIFY_HOLDS(plain, "Spindle");
        QCOMPARE(scaled, plain);

        const auto inkAt = [&](const char* dpi) {
            const QImage image = QImage(plotted(".png", {"--dpi", dpi, "--hide", "Chatter region"}))
                                     .convertToFormat(QImage::Format_Grayscale8);
            double ink = 0;
            for (int y = 0; y < image.height(); ++y)
                ink +=
                    255.0 * image.width() - std::accumulate(image.scanLine(y), image.scanLine(y) + image.width(), 0.0);
            return ink / image.width() / image.height();
        };
        VERIFY_CLOSE(inkAt("600"), inkAt("192"), 0.1);
    }

    void whatIsTooLargeIsRefusedByName() {
#ifndef __SANITIZE_ADDRESS__
        const rlimit cap{rlim_t{4} << 30, rlim_t{4} << 30};
        QCOMPARE(setrlimit(RLIMIT_AS, &cap), 0);
#endif
        const std::string mode =
            R"({"body":"tool","direction":"x","frequency_hz":900,"stiffness_n_um":9,"damping_ratio":0.03})";
        const QString huge = written("{");
        QVERIFY(QFile::resize(huge, qint64{6} << 30));
        const QString flexure = "learn flexure-prior.lobewise ";
        for (const auto& [arguments, message] : std::vector<std::pair<QStringList, QString>>{
                 {{"learn", huge}, "larger than the limit of 32 MB"},
                 {{"cuts", huge}, "larger than the limit of 32 MB"},
                 {{"frf", huge}, "larger than the limit of 256 MB"},
                 {{"library", "show", huge}, "larger than the limit of 1024 MB"},
                 {{"learn", written(repeated("[", 100000))}, "nested more than 32 deep"},
                 {{"cuts", written("rpm,depth_mm,result\n" + repeated("4000,1,stable\n", 10001))},
                  "cuts: holds 10001 entries"},
                 {{"learn", "flexure-prior.lobewise", "--set",
                   QString::fromStdString(("modes=[" + repeated(mode + ",", 200)).append(mode).append("]"))},
                  "modes: holds 201 entries"},
                 {(flexure + "--set tool.teeth=100000").split(' '), "tool.teeth: must be between"},
                 {(flexure + "--set range.speed_points=10000 --set range.depth_points=10000").split(' '),
                  "range.depth_points"},
                 {(flexure + "--samples 100000000").split(' '), "--samples"},
                 {{"library", "build", "flexure-prior.lobewise", "--grid", "100", "-o", written("") + "x"},
                  "--grid"}}) {
            const CliRun run = runCli(arguments);
            VERIFY_HOLDS(run.err, message);
            QCOMPARE(run.status, 2);
        }
    }

private:
    QString written(const std::string& bytes) {
        QString path = m_folder.filePath(QString::number(++m_files));
        writeFileAtomically(path.toStdString(), bytes);
        return path;
    }

    QTemporaryDir m_folder;
    int m_files = 0;
};

QTEST_MAIN(CliMeasurementTest)
#include "cli_measurement_test.moc"
