#include <QtEndian>
#include <cmath>
#include "engine/io/measurement/measurement.h"
#include "engine/milling/io/velocity_record.h"
#include "engine/model/units.h"
#include "tests/support/cases.h"
#include "tests/support/checks.h"
#include "tests/support/scratch_files.h"

using namespace lobewise;
using namespace lobewise::testing;

namespace {

using Waveform = std::vector<double>;

std::string littleEndian(std::uint32_t value) {
    std::string bytes(4, '\0');
    qToLittleEndian(value, bytes.data());
    return bytes;
}

/// 16 bits at 8 kHz. The header may state another size than there is.
std::string waveOf(int channels, const QByteArray& frames, std::optional<std::uint32_t> statedBytes = {}) {
    const std::uint32_t size = statedBytes.value_or(frames.size());
    return "RIFF" + littleEndian(size + 36) + "WAVEfmt " + littleEndian(16) + littleEndian(1 | channels << 16) +
           littleEndian(8000) + littleEndian(16000 * channels) + littleEndian(2 * channels | 16 << 16) + "data" +
           littleEndian(size) + frames.toStdString();
}

Waveform toneAt(const Waveform& timesS) {
    Waveform values;
    for (const double time : timesS) values.push_back(std::sin(units::turn * 600 * time));
    return values;
}

/// Of the track from that tone, where it does not pause.
double usualToneError(const Track& track, double startS) {
    Waveform errors;
    for (std::size_t i = 0; i < track.samples.size(); ++i)
        errors.push_back(
            std::abs(track.samples[i] - toneAt({startS + static_cast<double>(i) / track.sampleRateHz})[0]));
    std::ranges::sort(errors);
    return errors[errors.size() * 9 / 10];
}

}  // namespace

/// Sounds are read to their true ends, and samples at their true times.
class RecordingFilesTest : public QObject {
    Q_OBJECT
private Q_SLOTS:
    void joinedSoundsAreReadWhole() {
        for (const char* name : {"samples/chatter-simulated.mp3", "samples/chatter-simulated.flac",
                                 "faults/cut-chained.ogg", "faults/cut-variable-rate.mp3"}) {
            const std::string bytes = readFile(dataPath(name), mostTextBytes);
            const Parsed<std::vector<Track>> twice = readTracks(m_files.written(bytes + bytes));
            VERIFY_NEAR(twice.value.at(0).seconds(), 2 * readTracks(dataPath(name)).value.at(0).seconds(), 0.3);
            QCOMPARE(textOf(twice.warnings), "");
        }
        for (const char* name : {"cut-chained.ogg", "cut-joined.mp3", "cut-variable-rate.mp3"})
            VERIFY_NEAR(readTracks(dataPath("faults/") + name).value.at(0).seconds(), 9, 0.4);
        const std::string flac = readFile(dataPath("samples/chatter-simulated.flac"), mostTextBytes);
        VERIFY_HOLDS(textOf(readTracks(m_files.written(flac.substr(0, flac.size() / 2))).warnings), "cut short");
    }

    void aWaveEndsWhereItsSamplesDo() {
        const QByteArray frames = QByteArray("\x01\x10\x02\xF0").repeated(4000);
        const std::string whole = waveOf(1, frames);
        for (const std::uint32_t stated : {0U, 4000U, 0x7FFFFFFFU, 0xFFFFFFFFU})
            QVERIFY(readTracks(m_files.written(waveOf(1, frames, stated))).value.at(0).samples ==
                    readTracks(m_files.written(whole)).value.at(0).samples);
        VERIFY_HOLDS(textOf(readTracks(m_files.written(waveOf(1, frames, 4000))).warnings), "did not close");
        QCOMPARE(readTracks(m_files.written(whole + whole)).value.at(0).samples.size(), 16000);
        const Parsed<std::vector<Track>> tagged =
            readTracks(m_files.written(whole + "LIST" + littleEndian(3000) + std::string(3000, 'x')));
        QVERIFY(tagged.value.at(0).samples.size() == 8000 && tagged.warnings.empty());
    }

    void timesWithoutValuesAreNoSignal() {
        for (const char* header : {"time,sound\n", "time\n", ""}) {
            std::string text = header;
            for (int i = 0; i < 2000; ++i) text += std::to_string(i / 1e4) + ",\n";
            VERIFY_HOLDS(errorOf([&] { static_cast<void>(readTracks(m_files.written(text))); }),
                         "no values of a signal");
        }
    }

    void theChannelsOfALongSoundAreNeverSummed() {
        // The second and the third would cancel.
        const QByteArray frames = QByteArray::fromHex("0100 0040 00C0 0000 FFFF 00C0 0040 0000").repeated(4100000);
        const std::string path = m_files.written(waveOf(4, frames));
        const Parsed<std::vector<Track>> liveliest = readTracks(path);
        QCOMPARE(liveliest.value.size(), 1);
        QCOMPARE(liveliest.value[0].samples.back(), -0.5F);
        VERIFY_HOLDS(textOf(liveliest.warnings), "Of 4 channels, \"#2\" vibrates most");
        QCOMPARE(readTracks(path, {.channel = "3"}).value.at(0).samples.back(), 0.5F);
    }

    void aLoggerMayDriftJitterAndPause() {
        RandomStream random(1);
        for (const auto& [drift, jitter, pauseS] :
             {std::tuple(0.04, 0.0, 0.0), {0.0, 0.25, 0.005}, {-0.02, 0.1, 0.01}}) {
            Waveform timesS{100};
            for (int i = 1; i < 5000; ++i)
                timesS.push_back(timesS.back() + (1 + drift * i / 5000 + jitter * (2 * random.uniform() - 1)) / 3200 +
                                 (i % 1000 == 0 ? pauseS : 0));
            const Parsed<std::vector<Track>> read =
                readTracks(m_files.written(columnsText("millis,accel (g)", {scaled(timesS, 1e3), toneAt(timesS)})));
            VERIFY_HOLDS(textOf(read.warnings), "The times are uneven");
            VERIFY_NEAR(usualToneError(read.value.at(0), 100), 0, 0.02);
        }
    }

    void roundedTimesAndClockTimesAreEven() {
        const Waveform timesS = evenlySpaced({0, 1}, 6401);
        const Waveform tone = toneAt(timesS);
        std::string rounded = "Time (s);Speed (rpm);Z (g)\n";
        std::string stamped = rounded;
        for (std::size_t i = 0; i < tone.size(); ++i) {
            rounded += QString::asprintf("%.3f;4200;%.4f\n", timesS[i], tone[i]).toStdString();
            stamped += QString::asprintf("2026-03-01 14:03:%09.6f;4200;%.4f\n", 7 + timesS[i], tone[i]).toStdString();
        }
        for (const std::string& text : {rounded, stamped}) {
            Parsed<std::vector<Track>> read = readTracks(m_files.written(text));
            QCOMPARE(textOf(read.warnings), "");
            VERIFY_NEAR(usualToneError(trackToJudge(read.value, read.warnings), 0), 0, 1e-3);
            VERIFY_HOLDS(textOf(read.warnings), "\"Z\" vibrates most");
        }
    }

    void timesThatCannotBeRightAreRefused() {
        Waveform timesS = evenlySpaced({0, 1}, 2001);
        const Waveform tone = toneAt(timesS);
        const auto refusalOf = [&](const Waveform& times) {
            return errorOf(
                [&] { static_cast<void>(readTracks(m_files.written(columnsText("Time,a", {times, tone})))); });
        };
        VERIFY_HOLDS(refusalOf(scaled(timesS, 1000)), "options.sample_rate: the times have no unit");
        timesS[700] = 9;
        VERIFY_HOLDS(refusalOf(timesS), "time 0.3505: the times must rise");
    }

    void aVelocityComesFromAnyRecording() {
        const Waveform timesS = evenlySpaced({0, 0.1}, 801);
        const Waveform tone = toneAt(timesS);
        const auto peakOf = [](const std::string& path, const MeasurementChoices& choices) {
            return std::ranges::max(readVelocityRecord(path, choices).value.samples);
        };
        const std::string two =
            m_files.written(columnsText("t (s),Force (N),Vel Y (m/s),Vel X (ips)", {timesS, tone, tone, tone}));
        VERIFY_CLOSE(peakOf(two, {.direction = Axis::X}), 25.4, 1e-3);
        VERIFY_CLOSE(peakOf(two, {.channel = "Vel Y", .direction = Axis::X}), 1000, 1e-3);
        VERIFY_HOLDS(errorOf([&] { peakOf(two, {}); }), "options.channel");
        const std::string volts = m_files.written(columnsText("t (s),Laser (V)", {timesS, tone}));
        VERIFY_HOLDS(errorOf([&] { peakOf(volts, {}); }), "no channel is a velocity");
        VERIFY_CLOSE(peakOf(volts, {.sensitivities = {readSensitivity("125 mm/s/V")}}), 125, 1e-3);
        std::string worded = "note,time_s,velocity_mm_s\n";
        for (std::size_t i = 0; i < tone.size(); ++i)
            worded += QString::asprintf("run,%f,%f\n", timesS[i], tone[i]).toStdString();
        VERIFY_CLOSE(peakOf(m_files.written(worded), {}), 1, 1e-3);
    }

private:
    ScratchFiles m_files;
};

QTEST_GUILESS_MAIN(RecordingFilesTest)
#include "recording_files_test.moc"
