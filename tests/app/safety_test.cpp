#include <sys/resource.h>
#include <unistd.h>
#include <QMessageBox>
#include <QProcess>
#include <csignal>
#include <iostream>
#include "engine/io/project_file.h"
#include "engine/library/library_file.h"
#include "engine/service/learn.h"
#include "tests/driver/cli_run.h"
#include "tests/driver/window_driver.h"
#include "tests/support/cases.h"
#include "tests/support/checks.h"

using namespace lobewise;
using namespace lobewise::testing;

namespace {

/// No file can grow past a few bytes while this lives, as on a full disk.
class FullDisk {
public:
    FullDisk() {
        std::signal(SIGXFSZ, SIG_IGN);
        getrlimit(RLIMIT_FSIZE, &m_before);
        const rlimit tiny{200, m_before.rlim_max};
        setrlimit(RLIMIT_FSIZE, &tiny);
    }
    ~FullDisk() { setrlimit(RLIMIT_FSIZE, &m_before); }

private:
    rlimit m_before{};
};

/// Root may write anywhere, so it is somebody else meanwhile.
class ReadOnlyFolder {
public:
    explicit ReadOnlyFolder(const QString& path) : m_path(path) {
        QFile::setPermissions(path, QFile::Permissions(0x5555));
        m_wasRoot = geteuid() == 0 && seteuid(65534) == 0;
    }
    ~ReadOnlyFolder() {
        if (m_wasRoot && seteuid(0) != 0) std::abort();
        QFile::setPermissions(m_path, QFile::Permissions(0x7700));
    }

private:
    QString m_path;
    bool m_wasRoot = false;
};

constexpr const char* victimFolder = "LOBEWISE_VICTIM_FOLDER";

Project cheapProject() {
    return readProject(":/examples/model-free.lobewise", {"range.speed_points=3", "range.depth_points=3", "cuts=[]"})
        .value;
}

}  // namespace

/// Nothing that the user has entered is lost.
class SafetyTest : public QObject {
    Q_OBJECT
private Q_SLOTS:
    /// The program that the next test kills. It prints the number of cuts on opening, and after each one that it logs.
    void victim() {
        if (!qEnvironmentVariableIsSet(victimFolder)) QSKIP("only the next test runs this");
        WindowDriver driver(qEnvironmentVariable(victimFolder), QMessageBox::Open);
        RandomStream random(QCoreApplication::applicationPid());
        QApplication::setDoubleClickInterval(0);
        for (;;) {
            std::cerr << "cuts " << driver.project().cuts.size() << ";" << std::flush;
            const Cut cut = makeCut({3000.0 + static_cast<double>(driver.project().cuts.size()), 1}, CutResult::Stable);
            if (random.uniform() < 0.3)
                Q_EMIT driver.find<ShopView>().cutEntered(cut);
            else
                driver.enterCut(cut);
            if (random.uniform() < 0.3) driver.trigger(Command::Save);
        }
    }

    void killedTwoHundredTimes() {
        RandomStream random(1);
        for (int round = 0; round < 10; ++round) {
            const QTemporaryDir folder;
            const std::string path = folder.filePath("start.lobewise").toStdString();
            writeProject(cheapProject(), path);
            int acknowledged = 0;
            // The last start only checks the kill before it.
            for (int start = 0; start <= 20; ++start) {
                QProcess victim;
                victim.setEnvironment(QProcess::systemEnvironment()
                                      << QString("%1=%2").arg(victimFolder, folder.path()));
                victim.start(QCoreApplication::applicationFilePath(), {"victim"});
                victim.setReadChannel(QProcess::StandardError);
                QString said;
                const auto lines = static_cast<qsizetype>(1 + random.bits() % 4);
                while (said.count(QRegularExpression("cuts \\d+;")) < lines && victim.waitForReadyRead(60000))
                    said += victim.readAll();
                QThread::usleep(static_cast<unsigned long>(random.uniform(0, 30000)));
                if (victim.state() != QProcess::Running)
                    std::cerr << (said + victim.readAllStandardOutput()).toStdString();
                QCOMPARE(victim.state(), QProcess::Running);
                victim.kill();
                victim.waitForFinished();
                QList<int> counts;
                for (const QRegularExpressionMatch& match :
                     QRegularExpression("cuts (\\d+);").globalMatch(said + victim.readAll()))
                    counts << match.captured(1).toInt();
                QVERIFY2(counts.front() == acknowledged || counts.front() == acknowledged + 1,
                         qPrintable(QString("%1 of %2").arg(counts.front()).arg(acknowledged)));
                acknowledged = counts.back();
                const std::vector<Cut> cuts = readProject(path).value.cuts;
                for (std::size_t i = 0; i < cuts.size(); ++i)
                    QCOMPARE(cuts[i].speedRpm, 3000.0 + static_cast<double>(i));
            }
            QVERIFY(acknowledged > 10);
        }
    }

    void aLibraryThatIsKilledAgainAndAgainEndsWhole() {
        const QTemporaryDir folder;
        const auto arguments = [&](const char* name) {
            return QStringList{"library",
                               "build",
                               QString::fromStdString(dataPath("steel-prior.lobewise")),
                               "--grid",
                               "7",
                               "--solver",
                               "floquet",
                               "--speeds",
                               "4000:12000:400",
                               "-o",
                               folder.filePath(name)};
        };
        QElapsedTimer clock;
        clock.start();
        QCOMPARE(runCli(arguments("whole")).status, 0);
        const double wholeUs = static_cast<double>(clock.nsecsElapsed()) / 1000;
        RandomStream random(1);
        for (int i = 0; i < 20 && !QFile::exists(folder.filePath("killed")); ++i) {
            QProcess build;
            build.start(cliPath(), arguments("killed"));
            QThread::usleep(static_cast<unsigned long>(random.uniform(0, wholeUs / 2)));
            build.kill();
            build.waitForFinished();
        }
        QCOMPARE(runCli(arguments("killed")).status, 0);
        QVERIFY(contentsOf(folder.filePath("killed")) == contentsOf(folder.filePath("whole")));
    }

    void aFullDiskOrAReadOnlyFolderKeepsTheFileAndTheWork() {
        WindowDriver driver(quickFlexure());
        const QByteArray old = contentsOf(driver.path("start.lobewise"));
        QString full;
        QString locked;
        {
            const FullDisk disk;
            driver.enterCut(makeCut({4500, 6}, CutResult::Stable));
            driver.expectMessage(QMessageBox::Ok, &full);
            driver.trigger(Command::Save);
        }
        VERIFY_HOLDS(driver.notices(), "Unsaved work would not survive a crash");
        {
            const ReadOnlyFolder folder(driver.path({}));
            driver.expectMessage(QMessageBox::Ok, &locked);
            driver.trigger(Command::Save);
        }
        VERIFY_HOLDS(full, "start.lobewise: cannot be written");
        VERIFY_HOLDS(locked, "start.lobewise: cannot be written");
        QCOMPARE(contentsOf(driver.path("start.lobewise")), old);
        QVERIFY(driver.window().isWindowModified());
        driver.trigger(Command::Save);
        QCOMPARE(readProject(driver.path("start.lobewise").toStdString()).value.cuts.size(), 1);
    }

    void aFileThatAnotherInstanceChangedIsKept() {
        for (const bool shop : {false, true}) {
            WindowDriver driver(quickFlexure());
            Project theirs = driver.project();
            theirs.name = "Theirs";
            writeProject(theirs, driver.path("start.lobewise").toStdString());
            QString message;
            if (shop) {
                driver.window().showShop(true);
                QVERIFY(driver.waitForResult());
                driver.press("stable");
                message = driver.notices();
            } else {
                driver.enterCut(makeCut({4500, 6}, CutResult::Stable));
                driver.expectMessage(QMessageBox::Save, &message);
                driver.expectDialog(&QDialog::accept);
                driver.trigger(Command::Save);
            }
            VERIFY_HOLDS(message, "Another program has changed");
            QVERIFY(readProject(driver.path("start.lobewise").toStdString()).value == theirs);
            QCOMPARE(readProject(driver.window().document().path().toStdString()).value.cuts.size(), 1);
        }
    }

    void workThatWasNeverSavedComesBackOnceButNotAfterItIsGivenUp() {
        WindowDriver driver;
        driver.pick("examples", "No tap test");
        driver.enterCut(makeCut({4500, 6}, CutResult::Stable));
        const Project work = driver.project();
        driver.expectMessage(QMessageBox::Ignore);
        driver.restart({});
        QVERIFY(driver.project().cuts.empty());
        driver.expectMessage(QMessageBox::Open);
        driver.restart({});
        QVERIFY(driver.project() == work && driver.window().isWindowModified());
        driver.expectMessage(QMessageBox::Discard);
        QVERIFY(driver.window().close());
        driver.restart({});
        QVERIFY(driver.project().cuts.empty());
    }

    void rapidEditsCancelsAndClosesLeaveTheRightMap() {
        RandomStream random(1);
        WindowDriver driver(quickFlexure());
        for (int step = 0; step < 150; ++step) {
            const QList<Figure*> figures = driver.window().findChildren<Figure*>();
            switch (random.bits() % 8) {
                case 0:
                    driver.window().document().history().undo();
                    break;
                case 1:
                    driver.find<QPushButton>("cancel or resume").click();
                    break;
                case 2:
                    driver.type(driver.find<QLineEdit>("cut.radial_depth_mm"), QString::number(1 + random.bits() % 9));
                    break;
                case 3:
                    driver.reveal(*figures.at(static_cast<qsizetype>(random.bits() % figures.size())));
                    break;
                case 4:
                    driver.trigger(Command::Solver,
                                   random.uniform() < 0.5 ? SolverKind::ZeroOrder : SolverKind::Floquet);
                    break;
                case 5:
                    if (random.uniform() < 0.3) driver.prefer(Command::Theme, Theme::Dark);
                    break;
                default:
                    driver.window().document().logCut(makeCut({random.uniform(3000, 7000), random.uniform(1, 9)},
                                                              static_cast<CutResult>(random.bits() % 3)));
            }
            QTest::qWait(static_cast<int>(random.uniform(0, 25)));
        }
        driver.window().document().logCut(makeCut({3000, 1}, CutResult::Stable));
        QVERIFY(driver.waitForResult());
        QVERIFY(driver.window().results().analysis()->probability ==
                learn(driver.project(), driver.window().results().options()).probability);
    }
};

QTEST_MAIN(SafetyTest)
#include "safety_test.moc"
