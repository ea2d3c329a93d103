#include "tests/support/simulated_signals.h"

#include "engine/base/random_stream.h"
#include "engine/io/sound_file.h"
#include "engine/model/parameter_space.h"
#include "engine/model/units.h"
#include "engine/signal/fourier.h"
#include "engine/turning/physics/turning_cut.h"

namespace lobewise::testing {
namespace {

/// Overtones under one formant, at 600 Hz.
double vowel(double phase, double pitchHz) {
    const std::complex<double> turn = std::polar(1.0, phase);
    std::complex<double> line = 1;
    double sum = 0;
    for (int overtone = 1; overtone <= 10; ++overtone)
        sum += (line *= turn).imag() * (0.5 / overtone + 1 / (1 + std::pow((overtone * pitchHz - 600) / 150, 2)));
    return sum;
}

}  // namespace

Track simulatedTurning(const Project& project, const CutPoint& point, double seconds, std::uint64_t seed) {
    constexpr double rate = 12800;
    const ParameterSample machine = ParameterSpace(project).nominalSample();
    const double delay = 60 / point.speedRpm;
    RandomStream random(seed);
    Fourier::Lines lines(static_cast<std::size_t>(rate * seconds / 2) + 1);
    const auto response = [&](double hz) {
        const std::complex<double> s(0, units::turn * hz);
        std::complex<double> open;
        for (const Oscillator& mode : machine.modes)
            open += TurningCut::gainOf(machine, mode) / (s * s + 2 * mode.decayRate() * s + mode.omega * mode.omega);
        return open / (1.0 + point.depthMm * units::mm * (1.0 - std::exp(-s * delay)) * open);
    };
    for (std::size_t i = 1; i < lines.size(); ++i)
        lines[i] = response(static_cast<double>(i) / seconds) * std::complex(random.normal(), random.normal()) /
                   std::sqrt(4.0 * static_cast<double>(lines.size()));
    std::vector<double> samples = Fourier::backward(lines);
    for (int harmonic = 1; harmonic <= 40; ++harmonic) {
        const double size = 0.3 * std::abs(response(harmonic / delay));
        for (std::size_t i = 0; i < samples.size(); ++i)
            samples[i] +=
                size * std::sin(units::turn * harmonic / delay * static_cast<double>(i) / rate + harmonic * harmonic);
    }
    Track track{"z", {}, rate, {samples.begin(), samples.end()}};
    const double noise = 0.02 * std::sqrt(varianceOf(track.samples));
    for (float& sample : track.samples) sample += static_cast<float>(noise * random.normal());
    return track;
}

Track SimulatedSound::track() const {
    RandomStream random(seed);
    Track track{.sampleRateHz = sampleRateHz,
                .samples = std::vector<float>(static_cast<std::size_t>(seconds * sampleRateHz))};
    const double toothHz = teeth * speedRpm / 60;
    double chatterPhase = 0;
    double voicePhase = 0;
    for (std::size_t i = 0; i < track.samples.size(); ++i) {
        const double time = static_cast<double>(i) / sampleRateHz;
        const std::complex<double> turn = std::polar(1.0, units::turn * speedRpm / 60 * time);
        double cutting = 0;
        std::complex<double> line = 1;
        for (int harmonic = 1; harmonic <= 4 * teeth; ++harmonic) {
            line *= turn * std::complex(0.6, 0.8);
            cutting += line.imag() * (harmonic % teeth == 0 ? 1 : runout) * std::min(1.0, 1.0 * teeth / harmonic);
        }
        chatterPhase += units::turn * chatterHz * (1 + wander * std::sin(1.7 * time)) / sampleRateHz;
        if (chatterSeconds.contains(time))
            cutting += chatter * std::sin(chatterPhase) * (1 + 2 * sidebands * std::cos(units::turn * toothHz * time));
        double others = hum * std::sin(units::turn * 150 * time);
        if (whine > 0) others += whine * std::sin(units::turn * whineHz * time);
        if (voice > 0) {
            voicePhase += units::turn * pitchHz * (1 + 0.06 * std::sin(4.1 * time)) / sampleRateHz;
            others += voice * vowel(voicePhase, pitchHz) * std::pow(std::sin(5.3 * time), 2);
        }
        track.samples[i] =
            static_cast<float>((cutSeconds.contains(time) ? depth * cutting : 0) + others + noise * random.normal());
    }
    return track;
}

Track simulatedSlowTurning(double speedRpm, double size, double overtone, std::uint64_t seed) {
    constexpr double rate = 10000;
    const double spindleHz = speedRpm / 60;
    RandomStream random(seed);
    std::vector<double> ringing(static_cast<std::size_t>(5 * rate));
    for (int line = -8; line <= 8; ++line) {
        const double hz = (std::round(900 / spindleHz) + line + 0.7) * spindleHz;
        const std::complex<double> step = std::polar(1.0, units::turn * hz / rate);
        std::complex<double> wave = std::polar(random.uniform(0.5, 1) / (1 + line * line / 16.0), random.uniform(0, 7));
        for (double& sample : ringing) sample += (wave *= step).imag() / 2;
    }
    Track track{.sampleRateHz = rate};
    for (const double wave : ringing) {
        const double time = static_cast<double>(track.samples.size()) / rate;
        track.samples.push_back(static_cast<float>(size * (wave + overtone * wave * wave) +
                                                   std::sin(units::turn * 120 * time) + 0.3 * random.normal()));
    }
    return track;
}

Track simulatedForce(double loadN, double runoutN, double chatterN) {
    constexpr double rate = 2000;
    RandomStream random(1);
    Track track{"Fc", "N", rate};
    for (int i = 0; i < 8000; ++i) {
        const double time = i / rate;
        const double engaged = std::clamp(10 * std::min(time - 0.5, 3.6 - time), 0.0, 1.0);
        const double force =
            loadN + runoutN * std::sin(units::turn * 20 * time) + chatterN * std::sin(units::turn * 473 * time);
        track.samples.push_back(static_cast<float>(engaged * force + 1.5 * time + random.normal()));
    }
    return track;
}

void writeTrack(const Track& track, const std::string& path) {
    Recording sound{track.sampleRateHz, {track.samples.begin(), track.samples.end()}};
    const double peak = std::max(std::ranges::max(sound.samples), -std::ranges::min(sound.samples));
    for (double& sample : sound.samples) sample /= 2 * peak;
    writeWav(sound, path);
}

}  // namespace lobewise::testing
