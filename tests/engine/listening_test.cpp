#include "engine/identification/listening.h"
#include <QTemporaryDir>
#include "engine/io/files.h"
#include "engine/io/measurement/measurement.h"
#include "engine/milling/model/milling_project.h"
#include "engine/milling/service/simulated_cuts.h"
#include "tests/support/cases.h"
#include "tests/support/checks.h"
#include "tests/support/simulated_signals.h"

using namespace lobewise;
using namespace lobewise::testing;

namespace {

Listening heardAt(double statedRpm, const SimulatedSound& sound, ListeningRule rule = ListeningRule::Auto) {
    return listen(sound.track(), {.speedRpm = statedRpm, .teeth = sound.teeth, .rule = rule});
}

}  // namespace

/// Each is a fault that breaks the textbook rule on real recordings.
class ListeningTest : public QObject {
    Q_OBJECT
private Q_SLOTS:
    void aStableCutAtAnotherSpeedThanProgrammed() {
        for (const double statedRpm : {6000, 5900, 6030, 4800, 16200}) {
            const Listening heard = heardAt(statedRpm, {});
            QCOMPARE(nameOf(heard.result), "stable");
            VERIFY_NEAR(heard.speedRpm.value_or(0), 6000, 3);
            VERIFY_NEAR(heard.cutSeconds.at(0).low, 1, 0.25);
            VERIFY_NEAR(heard.cutSeconds.at(0).high, 4, 0.25);
        }
    }

    void theSearchForTheSpeedSwallowsNoChatter() {
        RandomStream random(1);
        for (int i = 0; i < 40; ++i) {
            const double speedRpm = random.uniform(1200, 12000);
            const SimulatedSound sound{
                .speedRpm = speedRpm,
                .teeth = 2 + i % 5,
                .runout = i % 2 * 0.2,
                .chatter = std::exp(random.uniform(0.3, 4)),
                .chatterHz = speedRpm / 60 *
                             (std::ceil(random.uniform(600, 2500) / (speedRpm / 60)) + random.uniform(0.25, 0.75)),
                .cutSeconds = {0.6, 2.5},
                .seconds = 3};
            const Listening heard = heardAt(speedRpm * random.uniform(0.985, 1.015), sound);
            QVERIFY2(heard.result == Heard::Unstable, qPrintable(QString("%1: %2 rpm, %3 Hz x %4: %5 at %6")
                                                                     .arg(i)
                                                                     .arg(speedRpm)
                                                                     .arg(sound.chatterHz)
                                                                     .arg(sound.chatter)
                                                                     .arg(nameOf(heard.result))
                                                                     .arg(heard.speedRpm.value_or(0))));
            VERIFY_NEAR(heard.chatterHz.value_or(0), sound.chatterHz, 1);
        }
    }

    void runoutHumAndLoudnessAreNoChatter() {
        QCOMPARE(nameOf(heardAt(6000, {.runout = 0.9}).result), "stable");
        QCOMPARE(nameOf(heardAt(6000, {.hum = 1.5}).result), "stable");
        QCOMPARE(nameOf(heardAt(6000, {.noise = 1e-4}).result), "stable");
    }

    void timeOutOfTheCut() {
        QCOMPARE(nameOf(heardAt(6000, {.hum = 2, .cutSeconds = {9, 9}}).result), "not-cutting");
        const Track track = SimulatedSound{.chatter = 3, .cutSeconds = {3, 4}}.track();
        QCOMPARE(nameOf(listen(track, {6000, 3}).result), "unstable");
        QCOMPARE(nameOf(listen(track, {6000, 3, {0, 2}}).result), "not-cutting");
    }

    void wanderingAndSlightChatter() {
        QCOMPARE(nameOf(heardAt(6000, {.chatter = 0.9, .wander = 0.01}).result), "unstable");
        QCOMPARE(nameOf(heardAt(6000, {.chatter = 0.25, .noise = 0.02}).result), "marginal");
        // Stable, with next to no damping left.
        QCOMPARE(
            nameOf(listen(liveliest(readTracks(dataPath("turning-7150rpm-simulated.wav")).value), {7150, 1}).result),
            "marginal");
    }

    void aShortWindowAtALowSpeedIsUnsure() {
        const Listening heard = heardAt(600, {.speedRpm = 600, .chatter = 3, .cutSeconds = {0, 1}, .seconds = 0.4});
        QCOMPARE(nameOf(heard.result), "unsure");
        VERIFY_HOLDS(heard.warnings.at(0).text().c_str(), "too short");
    }

    void theTimeColumnGivesTheSampleRate() {
        const Track track = SimulatedSound{.speedRpm = 3000, .sampleRateHz = 1651}.track();
        std::string text = "Rate: 1600 Hz\ntime,X\n";
        for (std::size_t i = 0; i < track.samples.size(); ++i)
            text += std::to_string(7 + static_cast<double>(i) / 1651) + "," + std::to_string(track.samples[i]) + "\n";
        const QTemporaryDir folder;
        writeFileAtomically(folder.filePath("a.csv").toStdString(), text);
        VERIFY_NEAR(
            listen(readTracks(folder.filePath("a.csv").toStdString()).value.at(0), {3000, 3}).speedRpm.value_or(0),
            3000, 2);
    }

    void thePublishedRules() {
        QCOMPARE(nameOf(heardAt(6000, {.chatter = 0.6}, ListeningRule::Ratio).result), "unstable");
        QCOMPARE(nameOf(heardAt(6000, {.chatter = 0.4}, ListeningRule::Ratio).result), "stable");
        // With a quarter turn from tooth to tooth, the mean difference is 2 sqrt(2) / pi of the amplitude.
        Track track = SimulatedSound{.noise = 0.01, .cutSeconds = {0, 5}}.track();
        for (std::size_t i = 0; i < track.samples.size(); ++i)
            track.samples[i] += static_cast<float>(
                20 * std::sin(2 * std::numbers::pi * 375.3 * static_cast<double>(i) / track.sampleRateHz));
        VERIFY_HOLDS(
            errorOf([&] {
                static_cast<void>(listen(track, {.speedRpm = 6000, .teeth = 3, .rule = ListeningRule::Metric}));
            }),
            "needs a displacement");
        track.unit = "um";
        const Listening heard = listen(track, {.speedRpm = 6000, .teeth = 3, .rule = ListeningRule::Metric});
        QVERIFY(heard.result == Heard::Unstable);
        VERIFY_CLOSE(heard.metricUm.value_or(0), 18.06, 0.01);
    }

    void everySoundFormat() {
        for (const char* ending : {"flac", "mp3", "m4a", "mp4"}) {
            const Parsed<std::vector<Track>> tracks = readTracks(dataPath("samples/chatter-simulated.") + ending);
            QVERIFY(tracks.warnings.empty());
            const Listening heard = listen(tracks.value.at(0), {6000, 3});
            QCOMPARE(nameOf(heard.result), "unstable");
            VERIFY_NEAR(heard.chatterHz.value_or(0), 1043, 1);
        }
    }

    void cutsOfTheSimulationSoundAsTheyAre() {
        for (const CutPoint& point : {CutPoint{11000, 2}, {11000, 15}, {15000, 10}, {2000, 10}}) {
            const SimulatedCut cut = simulateCut(loadCase("platform"), point);
            const Recording sound = soundOf(cut.run);
            const Listening heard = listen({{}, {}, sound.sampleRateHz, {sound.samples.begin(), sound.samples.end()}},
                                           {point.speedRpm, millingOf(cut.project).tool.teeth});
            QCOMPARE(nameOf(heard.result), point.speedRpm * point.depthMm > 1e5 ? "unstable" : "stable");
        }
    }
};

QTEST_GUILESS_MAIN(ListeningTest)
#include "listening_test.moc"
