
#include <QProcess>

#include "app/window/dialogs/microphone.h"
#include "engine/milling/model/milling_project.h"
#include "tests/driver/window_driver.h"
#include "tests/support/checks.h"
#include "tests/support/simulated_signals.h"

using namespace lobewise;
using namespace lobewise::testing;

/// Needs the sound server that tests/sound/run starts.
class MicrophoneTest : public QObject {
    Q_OBJECT
private Q_SLOTS:
    void aCutThatIsPlayedInTheRoomIsHeard() {
        QVERIFY(Microphone::present());
        Project project = quickFlexure();
        millingOf(project).tool = {12, 3};
        project.range.speedPoints = 2;
        WindowDriver driver(project);
        QVERIFY(driver.waitForResult());
        for (const double chatter : {0, 4}) {
            writeTrack(SimulatedSound{.chatter = chatter, .cutSeconds = {1, 3}, .seconds = 3.5}.track(),
                       driver.path("cut.wav").toStdString());
            QString verdict;
            driver.expectDialog([&](QDialog&) {
                driver.type(driver.find<QLineEdit>("--speed"), "6000");
                driver.press("record");
                QProcess player;
                player.start("paplay", {driver.path("cut.wav")});
                QVERIFY(driver.waitUntil([&] { return player.state() == QProcess::NotRunning; }));
                driver.press("record");
                driver.type(driver.find<QLineEdit>("cut.depth_mm"), "2");
                verdict = driver.find<QLabel>("verdict").text();
                driver.press(chatter > 0 ? "unstable" : "stable");
            });
            driver.press("listen");
            QCOMPARE(verdict, chatter > 0 ? "It sounds like chatter." : "It sounds stable.");
            VERIFY_NEAR(driver.project().cuts.back().chatterHz.value_or(0), chatter > 0 ? 1043 : 0, 1);
            QVERIFY(driver.waitForResult());
        }
    }

    void aMicrophoneThatGoesAwayEndsTheRecording() {
        WindowDriver driver(quickFlexure());
        QVERIFY(driver.waitForResult());
        driver.expectDialog([&](QDialog& dialog) {
            const auto close = qScopeGuard([&] { dialog.reject(); });
            driver.press("record");
            QTRY_VERIFY_WITH_TIMEOUT(driver.notices().contains("Recording: 1 s"), 20000);
            // The server then feeds the recording from another input, without a word.
            QCOMPARE(QProcess::execute("pactl", {"unload-module", "module-remap-source"}), 0);
            QTRY_COMPARE_WITH_TIMEOUT(driver.find<QAbstractButton>("record").text(), "Record", 10000);
            // The warning comes with the verdict, which is found off the window's thread.
            QTRY_VERIFY_WITH_TIMEOUT(driver.notices().contains("The microphone stopped"), 60000);
        });
        driver.press("listen");
    }
};

QTEST_MAIN(MicrophoneTest)
#include "microphone_test.moc"
