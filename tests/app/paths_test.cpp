#include <QDropEvent>
#include <QMimeData>
#include <QProcess>
#include <filesystem>

#include "engine/io/project_file.h"
#include "tests/driver/cli_run.h"
#include "tests/driver/window_driver.h"
#include "tests/support/checks.h"

using namespace lobewise;
using namespace lobewise::testing;

namespace {

/// Runs shell commands in a scratch folder, and returns all that they print if one fails. $L is the command line, $D
/// the folder of the test data, and $N a name in Latin-1.
QString failureOf(const QString& script) {
    const QTemporaryDir folder;
    QProcess shell;
    shell.setWorkingDirectory(folder.path());
    shell.setProcessChannelMode(QProcess::MergedChannels);
    shell.start(
        "sh",
        {"-ec",
         "ln -s \"$1\" \"$3/L\"; ln -s \"$2\" \"$3/D\"; L=$3/L D=$3/D N=$(printf 'fr\\344se'); mkdir work; cd work; " +
             script,
         "sh", cliPath(), LOBEWISE_TEST_DATA, folder.path()});
    return shell.waitForFinished(-1) && shell.exitCode() == 0 ? QString() : "failed: " + shell.readAll().left(2000);
}

}  // namespace

class PathsTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void namesThatAreNotUtf8Work_data() {
        QTest::addColumn<QString>("script");
        QTest::newRow("project") << "cp $D/flexure-prior.lobewise $N.lobewise; $L lobes $N.lobewise --speeds 4000";
        QTest::newRow("folder")
            << "mkdir $N; cd $N; cp $D/samples/cuts.xlsx a; $L cuts a; $L library slurm $D/flexure-prior.lobewise "
               "--grid 1 --speeds 4000 --dry-run -o b; test -s b.slurm/build.sh";
        for (const char* sample : {"tap.mat --units m/N", "tap-binary.uff", "hammer.lvm"}) {
            const QString name = QString(sample).section(' ', 0, 0);
            QTest::newRow(sample) << QString("cp $D/samples/%1 ${N}%1; $L frf ${N}%2").arg(name, sample);
        }
        for (const char* ending : {"flac", "m4a"})
            QTest::newRow(ending)
                << QString("cp $D/samples/chatter-simulated.%1 $N; $L listen $N --speed 6000 --teeth 3").arg(ending);
        for (const char* ending : {"wav", "png", "csv"})
            QTest::newRow(ending)
                << QString(
                       "$L simulate $D/flexure-prior.lobewise --speed 4000 --depth 2 -o $N.%1 --json; test -s $N.%1")
                       .arg(ending);
        QTest::newRow("library") << "$L library build $D/flexure-prior.lobewise --grid 2 --speeds 4000 -o $N --json; "
                                    "test -s $N; $L library show $N; test $(ls | wc -l) = 1";
        QTest::newRow("sbatch")
            << "printf '#!/bin/sh\\necho 7\\n' >sbatch; chmod +x sbatch; PATH=$PWD:$PATH $L library slurm "
               "$D/flexure-prior.lobewise --grid 1 --speeds 4000 -o $N | grep -a 'jobs 7, 7'; test -d $N.slurm";
    }

    void namesThatAreNotUtf8Work() {
        QFETCH(const QString, script);
        QCOMPARE(failureOf(script), "");
    }

    void theWindowSavesToTheNameThatWasOpened() {
        WindowDriver driver(quickFlexure());
        const std::string path = driver.path("fr").toStdString() + "\xE4se.lobewise";
        Project project = quickFlexure();
        project.name = "dropped";
        writeProject(project, driver.path("plain").toStdString());
        std::filesystem::rename(driver.path("plain").toStdString(), path);

        QMimeData data;
        data.setUrls({QUrl::fromEncoded("file://" + QByteArray::fromStdString(path).toPercentEncoding("/"))});
        QDragEnterEvent enter({}, Qt::CopyAction, &data, Qt::LeftButton, {});
        QDropEvent release({}, Qt::CopyAction, &data, Qt::LeftButton, {});
        driver.expectDialog([](QDialog& dialog) { dialog.reject(); });
        QApplication::sendEvent(&driver.window(), &enter);
        QApplication::sendEvent(&driver.window(), &release);
        QCoreApplication::processEvents();
        driver.forgetAnswers();
        QVERIFY(driver.project().name == "dropped");

        driver.window().document().logCut(makeCut({4000, 1}, CutResult::Stable));
        driver.trigger(Command::Save);
        QCOMPARE(readProject(path).value.cuts.size(), project.cuts.size() + 1);
        const QMenu& recent = *driver.window().commands().action(Command::Recent).menu();
        driver.trigger(Command::New);
        Q_EMIT qobject_cast<QMenu*>(recent.parent())->aboutToShow();
        recent.actions().front()->trigger();
        QVERIFY(driver.project().name == "dropped");
    }

    void aPipeGivenAsOutputStaysAPipe_data() {
        QTest::addColumn<QString>("command");
        QTest::addColumn<QString>("ending");
        for (const char* ending : {"csv", "png", "wav"})
            QTest::newRow(ending) << "simulate $D/flexure-prior.lobewise --speed 4000 --depth 2" << ending;
        QTest::newRow("library") << "library build $D/flexure-prior.lobewise --grid 2 --speeds 4000" << "lobelib";
    }

    void aPipeGivenAsOutputStaysAPipe() {
        QFETCH(const QString, command);
        QFETCH(const QString, ending);
        QCOMPARE(failureOf(QString("mkfifo pipe.%2; timeout 60 cat pipe.%2 >got 2>&1 & trap \"kill $! 2>/dev/null || "
                                   ":\" EXIT; timeout 20 $L %1 -o pipe.%2; test -p pipe.%2; wait; $L %1 -o file.%2; "
                                   "cmp got file.%2; test $(ls -A | wc -l) = 3")
                               .arg(command, ending)),
                 "");
    }

    void aLinkStaysALinkAndAFileKeepsItsRights() {
        QCOMPARE(failureOf("echo old >real.csv; chmod 640 real.csv; ln -s real.csv link.csv; ln -s new.csv loose.csv; "
                           "for name in link loose; do $L plot $D/flexure-prior.lobewise --kind lobes --set "
                           "range.speed_points=2 -o $name.csv; test -L $name.csv; done; grep -q speed_rpm real.csv; "
                           "cmp real.csv new.csv; test $(stat -c %a real.csv) = 640; test $(ls -A | wc -l) = 4"),
                 "");
    }

    void argumentsComeFromAFile() {
        QCOMPARE(failureOf("printf '\\357\\273\\277--speeds\\r\\n\\r\\n4000,5000 \\r\\n' >list; $L lobes "
                           "$D/flexure-prior.lobewise --arguments list >a; $L lobes $D/flexure-prior.lobewise --speeds "
                           "4000,5000 >b; cmp a b"),
                 "");
        VERIFY_HOLDS(failureOf("touch list; $L lobes $D/flexure-prior.lobewise --arguments list"), "list: is empty");
        VERIFY_HOLDS(failureOf("echo --arguments=list >list; $L lobes $D/flexure-prior.lobewise --arguments list"),
                     "cannot stand in a file");
    }

    void slurmJobsTakeManySpeeds() {
        QCOMPARE(failureOf("set -- $D/flexure-prior.lobewise --grid 1 --solver zero-order --set "
                           "range.speed_rpm=3000.123456789,7000 --set range.speed_points=9998; $L library slurm \"$@\" "
                           "--dry-run -o made; SLURM_ARRAY_TASK_ID=0 sh made.slurm/build.sh 0; sh made.slurm/merge.sh; "
                           "$L library build \"$@\" -o direct; cmp made direct"),
                 "");
    }

    void slurmJobsTakeManyShards() {
        // A quarter of the stack is the room for arguments.
        QCOMPARE(failureOf("$L library slurm $D/flexure-prior.lobewise --grid 7 --speeds 4000 --shards 8000 --dry-run "
                           "-o made; seq -f made.slurm/shard-%g-of-8000.lobelib 0 7999 | xargs touch; ulimit -s 512; "
                           "sh made.slurm/merge.sh 2>log || :; grep -q 'shard-7999-of-8000.lobelib: is not a' log || { "
                           "cat log; false; }"),
                 "");
        VERIFY_HOLDS(failureOf("$L library slurm $D/flexure-prior.lobewise --grid 8 --speeds 4000 --shards 20000 "
                               "--max-array 1 --dry-run -o made"),
                     "--max-array: ");
    }
};

QTEST_MAIN(PathsTest)
#include "paths_test.moc"
