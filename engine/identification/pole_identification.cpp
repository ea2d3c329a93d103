#include "engine/identification/pole_identification.h"

#include <numeric>

#include "engine/base/input_error.h"
#include "engine/base/number_text.h"
#include "engine/base/parallel.h"
#include "engine/base/statistics.h"
#include "engine/identification/band_signal.h"
#include "engine/identification/spindle_comb.h"
#include "engine/model/validation.h"

namespace lobewise {
namespace {

/// The longest time in the cut, without its entry and exit, and no longer than is of use.
Interval steadyPart(const Track& track, const PoleOptions& options, const JobControl& control) {
    const Interval chosen{options.seconds.low, std::min(options.seconds.high, track.seconds())};
    const Spectrogram frames(track.part(chosen.low, chosen.high), track.sampleRateHz, 0.25, 20000, control);
    // A lightly damped mode swells and fades by itself, so only a stop counts.
    std::vector<double> powers;
    powers.reserve(frames.frames.size());
    for (const PowerSpectrum& frame : frames.frames) powers.push_back(std::accumulate(frame.begin(), frame.end(), 0.0));
    const double stopped = 0.01 * percentile(powers, 0.7);
    Interval best;
    for (std::size_t first = 0, end = 0; first < powers.size(); first = end + 1) {
        for (end = first; end < powers.size() && powers[end] > stopped;) ++end;
        const Interval run{first == 0 ? 0 : static_cast<double>(first + 3) * frames.hopSeconds,
                           end == powers.size() ? chosen.width() : (static_cast<double>(end) - 1) * frames.hopSeconds};
        if (run.width() > best.width()) best = run;
    }
    const double longest = std::min(60.0, 4e6 / track.sampleRateHz);
    return {chosen.low + best.low, chosen.low + std::min(best.high, best.low + longest)};
}

/// The lines of the spindle are as sharp as the frames allow. Broader peaks are poles, and would mislead the search.
std::vector<SpectralPeak> sharpPeaks(const Spectrogram& frames, const PowerSpectrum& power) {
    std::vector<SpectralPeak> peaks = frames.peaksOf(power, frames.frames.size());
    const auto aside = static_cast<std::size_t>(2.5 / (frames.frameSeconds * frames.stepHz));
    std::erase_if(peaks, [&](const SpectralPeak& peak) {
        const auto line = static_cast<std::size_t>(peak.hz / frames.stepHz);
        return line < aside || line + aside + 1 >= power.size() ||
               std::max(power[line - aside], power[line + aside + 1]) > 0.15 * peak.amplitude * peak.amplitude;
    });
    return peaks;
}

/// The highest point of the spectrum away from the spindle's lines, by its power over a few lines.
double poleHzOf(const Spectrogram& frames, const PowerSpectrum& power, const SpindleComb& comb, Interval bandHz) {
    std::vector<double> masked(power.size());
    for (std::size_t i = 0; i < power.size(); ++i) {
        const double hz = static_cast<double>(i) * frames.stepHz;
        const bool near = std::abs(std::remainder(hz, comb.hz)) < std::min(3 * comb.binHz + 2e-4 * hz, 0.25 * comb.hz);
        const bool hum =
            hz < 200 && std::min(std::abs(std::remainder(hz, 50)), std::abs(std::remainder(hz, 60))) < 3 * comb.binHz;
        masked[i] = near || hum || !bandHz.contains(hz) ? 0 : power[i];
    }
    const double top = std::ranges::max(masked);
    const auto line = std::ranges::max_element(masked) - masked.begin();
    const auto reach = static_cast<std::ptrdiff_t>(
        std::max(2 * comb.hz, 0.05 * static_cast<double>(line) * frames.stepHz) / frames.stepHz);
    const double around = percentile(
        {power.begin() + std::max(line - reach, 0L), power.begin() + std::min(line + reach + 1, std::ssize(power))},
        0.3);
    if (top < (3 + 12 / std::sqrt(static_cast<double>(frames.frames.size()))) * around ||
        top < 1e-7 * std::ranges::max(power) || top == 0)
        throw InputError({}, translate("Engine", "shows no vibration of the machine beside the spindle's harmonics"));
    return static_cast<double>(line) * frames.stepHz;
}

/// A stable cut vibrates linearly. In chatter the tool leaves the cut, which makes a line at twice the frequency,
/// however much its size wanders.
bool hasOvertone(const Spectrogram& frames, const PowerSpectrum& power, const SpindleComb& comb, double hz) {
    const double size = std::sqrt(power[std::lround(hz / frames.stepHz)]);
    return std::ranges::any_of(frames.peaksOf(power, frames.frames.size()), [&](const SpectralPeak& peak) {
        const bool spindles = std::abs(std::remainder(peak.hz, comb.hz)) < 1.5 * comb.binHz;
        return std::abs(peak.hz - 2 * hz) < 2 * comb.binHz && !spindles && peak.prominence > 4 &&
               peak.amplitude > 0.02 * size;
    });
}

class PoleFinder {
public:
    PoleFinder(std::vector<BandSignal> channels, const SpindleComb& comb, Interval bandHz)
        : m_channels(std::move(channels)), m_bandHz(bandHz), m_spindleHz(comb.hz) {
        const BandSignal& band = m_channels.front();
        for (double harmonic = std::ceil(band.shiftHz() / comb.hz + 0.02);
             harmonic * comb.hz - band.shiftHz() < 0.495 * band.sampleRateHz(); ++harmonic)
            m_harmonics.push_back(units::turn * (harmonic * comb.hz - band.shiftHz()));
    }

    /// For part `index` of `parts` of the record.
    [[nodiscard]] std::vector<std::vector<double>> correlations(std::size_t index, std::size_t parts) const {
        const std::size_t length = m_channels.front().samples().size() / parts;
        const double wanted = std::max(10 * m_channels.front().sampleRateHz() / m_spindleHz,
                                       5.0 * (mostFree + static_cast<double>(m_harmonics.size())));
        const auto partOf = [&](const BandSignal& channel) {
            return std::span(channel.samples()).subspan(index * length, length);
        };
        std::vector<std::vector<double>> values;
        values.reserve(m_channels.size());
        for (const BandSignal& channel : m_channels)
            values.push_back(correlationOf(partOf(channel), partOf(m_channels.front()),
                                           std::min(static_cast<std::size_t>(wanted), length / 2)));
        return values;
    }

    [[nodiscard]] std::vector<DiagramPole> diagramOf(const std::vector<std::vector<double>>& values,
                                                     int firstFree) const {
        std::vector<DiagramPole> diagram;
        for (int free = firstFree; free <= mostFree; ++free) {
            const int order = free + static_cast<int>(m_harmonics.size());
            for (LscePole pole : lscePoles(values, m_channels.front().sampleRateHz(), m_harmonics, order)) {
                pole.s += std::complex(0.0, units::turn * m_channels.front().shiftHz());
                if (!m_bandHz.contains(pole.frequencyHz())) continue;
                const bool steady = std::ranges::any_of(
                    diagram, [&](const DiagramPole& other) { return other.order == order - 1 && alike(other, pole); });
                diagram.push_back({pole, order, steady});
            }
        }
        return diagram;
    }

    /// The middle of those alike `seed`, if enough of the orders have one.
    [[nodiscard]] static std::optional<LscePole> columnAt(const std::vector<DiagramPole>& diagram, const Pole& seed) {
        std::array<std::vector<double>, 3> parts;
        for (const DiagramPole& pole : diagram) {
            if (!pole.steady || !alike(pole, seed)) continue;
            parts[0].push_back(pole.s.real());
            parts[1].push_back(pole.s.imag());
            parts[2].push_back(pole.share);
        }
        if (parts[0].size() < 5) return std::nullopt;
        return LscePole{{{percentile(parts[0], 0.5), percentile(parts[1], 0.5)}}, percentile(parts[2], 0.5)};
    }

    [[nodiscard]] const BandSignal& reference() const { return m_channels.front(); }

    static constexpr int mostFree = 18;

private:
    static bool alike(const Pole& first, const Pole& second) {
        return std::abs(first.s - second.s) < 0.3 * std::abs(second.s.real()) + 5e-5 * second.s.imag();
    }

    std::vector<BandSignal> m_channels;
    Interval m_bandHz;
    double m_spindleHz;
    std::vector<double> m_harmonics;
};

Pole choosePole(const std::vector<DiagramPole>& diagram, const std::optional<double>& nearHz) {
    std::vector<LscePole> columns;
    for (const DiagramPole& seed : diagram) {
        // A root that only fits noise can have any damping, but explains nothing.
        const std::optional<LscePole> column = PoleFinder::columnAt(diagram, seed);
        if (column && (nearHz || column->share > 0.05)) columns.push_back(*column);
    }
    if (columns.empty())
        throw InputError(
            {}, translate("Engine",
                          "shows no pole that stays put as the order grows. Record for longer, or give the band"));
    const Pole best = std::ranges::min(columns, {}, [&](const LscePole& pole) {
        return nearHz ? std::abs(pole.frequencyHz() - *nearHz) : -pole.s.real();
    });
    // Once more from the middle, since the least damped seed lies at the column's edge.
    return PoleFinder::columnAt(diagram, best).value_or(LscePole{best});
}

void addScatter(PoleIdentification& result, const PoleFinder& finder, const Pole& pole, double seconds,
                const JobControl& control) {
    const auto parts =
        static_cast<std::size_t>(std::min(seconds / std::max(1.0, 100 * 60 / result.speedRpm) + 0.01, 10.0));
    std::vector<std::optional<Pole>> found(parts < 3 ? 0 : parts);
    parallelFor(found.size(), control, [&](std::size_t i) {
        const std::vector<DiagramPole> poles = finder.diagramOf(finder.correlations(i, parts), PoleFinder::mostFree);
        const auto nearest =
            std::ranges::min_element(poles, {}, [&](const DiagramPole& other) { return std::abs(other.s - pole.s); });
        if (nearest != poles.end() && std::abs(nearest->s - pole.s) < result.speedRpm / 60) found[i] = *nearest;
    });
    std::vector<double> frequencies;
    std::vector<double> dampings;
    for (const std::optional<Pole>& each : found) {
        if (!each) continue;
        frequencies.push_back(each->frequencyHz());
        dampings.push_back(each->dampingRatio());
    }
    const auto count = static_cast<double>(frequencies.size());
    if (count < 3) {
        result.warnings.push_back(
            translate("Engine", "The recording is too short to show the pole's scatter. Ten seconds are good."));
        return;
    }
    const auto sd = [&](const std::vector<double>& values) {
        return roundToDigits(summarise(values, equalWeights(values.size())).sd * std::sqrt(count / (count - 1)), 2);
    };
    result.pole.frequencySdHz = sd(frequencies);
    result.pole.dampingSd = sd(dampings);
    result.pole.repeats = static_cast<int>(count);
}

InputError chatterError(double hz) {
    return {{},
            translate("Engine", "is chattering at %1 Hz, so it has no damped pole. Log the cut as chatter")
                .arg(std::round(hz))};
}

}  // namespace

PoleIdentification identifyPole(std::span<const Track> tracks, const PoleOptions& options, const JobControl& control) {
    requireWithin(options.speedRpm, limits::speedRpm, "--speed");
    const Track& reference = liveliest(tracks);
    const double rate = reference.sampleRateHz;
    requireWithin(options.seconds.low, {0, roundToDigits(reference.seconds(), 6)}, "--from");
    if (options.bandHz && !(options.bandHz->low >= 0 && options.bandHz->width() > 0 && options.bandHz->low < rate / 2))
        throw InputError("--band",
                         translate("Engine", "must ascend, and start below half the sample rate, %1 Hz").arg(rate / 2));
    const double shortest = std::max({0.8, 40 * 60 / options.speedRpm, 2048 / rate});
    const auto requireLength = [&](double seconds, double needed) {
        if (seconds < needed)
            throw InputError({}, translate("Engine", "is too short: at this speed it needs %1 s of steady cutting")
                                     .arg(roundToDigits(needed, 2)));
    };
    const std::span chosen = reference.part(options.seconds.low, options.seconds.high);
    if (!chosen.empty() && varianceOf(chosen) == 0) throw InputError({}, translate("Engine", "is silent"));
    requireLength(static_cast<double>(chosen.size()) / rate, shortest);
    const Interval seconds = steadyPart(reference, options, control.quiet());
    requireLength(seconds.width(), shortest);
    const std::span samples = reference.part(seconds.low, seconds.high);
    if (clippedShare(samples) > 0.002)
        throw InputError({}, translate("Engine", "is clipped, which changes the damping. Record again with less gain"));

    const Spectrogram frames(samples, rate, std::min(seconds.width() / 3, std::max(1.0, 40 * 60 / options.speedRpm)),
                             20000, control.quiet());
    std::vector<std::size_t> all(frames.frames.size());
    std::iota(all.begin(), all.end(), 0);
    const PowerSpectrum power = frames.mean(all);
    const SpindleComb stated{options.speedRpm / 60, 1, 1 / frames.frameSeconds};
    SpindleComb comb = stated.bestNearby(sharpPeaks(frames, power), 0.03);
    if (comb.lines < 3) comb = stated;
    const double peakHz =
        poleHzOf(frames, power, comb, options.bandHz.value_or(Interval{std::max(20.0, comb.hz / 2), rate / 2}));

    // Each harmonic in the band costs two orders, so it is held to a few of them.
    const double reach = std::min(std::max(2 * comb.hz, 0.03 * peakHz), 8 * comb.hz);
    PoleIdentification result{.speedRpm = roundToDigits(60 * comb.hz, 6),
                              .bandHz = {std::max(std::round(peakHz - reach), 0.0), std::round(peakHz + reach)}};
    if (options.bandHz && options.bandHz->width() < 16 * comb.hz) result.bandHz = *options.bandHz;
    const double margin = std::max(result.bandHz.width() / 4, 1.5 * comb.hz - result.bandHz.width() / 2);
    std::vector<BandSignal> channels;
    for (const Track& track : tracks) {
        if (track.unit != reference.unit || track.sampleRateHz != rate ||
            track.samples.size() != reference.samples.size() || (channels.size() >= 6 && &track != &reference))
            continue;
        channels.emplace(&track == &reference ? channels.begin() : channels.end(),
                         track.part(seconds.low, seconds.high), rate,
                         Interval{result.bandHz.low - margin, result.bandHz.high + margin});
    }
    const PoleFinder finder(std::move(channels), comb, result.bandHz);
    const double clearOfLines = std::max(0.6 * std::abs(std::remainder(peakHz, comb.hz)), 3 * comb.binHz);
    if (finder.reference().flutterNear(peakHz, clearOfLines) < 0.15 || hasOvertone(frames, power, comb, peakHz))
        throw chatterError(peakHz);
    result.diagram = finder.diagramOf(finder.correlations(0, 1), 2);
    const Pole pole = choosePole(result.diagram, options.nearHz);
    // A decay that the whole record could not show is none.
    if (-pole.s.real() * seconds.width() < 2 && !options.nearHz) throw chatterError(pole.frequencyHz());
    // Over only a few decay times, the record's own length would pass for damping.
    if (!options.nearHz) requireLength(seconds.width(), 6 / -pole.s.real());
    result.pole = {roundToDigits(pole.frequencyHz(), 6), roundToDigits(pole.dampingRatio(), 3)};
    addScatter(result, finder, pole, seconds.width(), control);
    if (std::abs(std::remainder(pole.frequencyHz(), comb.hz)) < 3 * comb.binHz)
        result.warnings.push_back(translate(
            "Engine",
            "The pole lies on a harmonic of the spindle, and may be that harmonic. Change the speed a little."));
    for (std::size_t i = 0; i < power.size(); ++i) {
        if (!result.bandHz.contains(static_cast<double>(i) * frames.stepHz)) continue;
        result.frequenciesHz.push_back(static_cast<double>(i) * frames.stepHz);
        result.amplitudes.push_back(std::sqrt(power[i]));
    }
    return result;
}

}  // namespace lobewise
