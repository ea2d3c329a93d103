#include "engine/identification/pole_identification.h"

#include <numeric>

#include "engine/base/input_error.h"
#include "engine/base/number_text.h"
#include "engine/base/parallel.h"
#include "engine/base/statistics.h"
#include "engine/identification/band_signal.h"
#include "engine/identification/pole_credibility.h"
#include "engine/model/validation.h"

namespace lobewise {
namespace {

/// The longest time in the cut, without its entry and exit, and no longer than is of use.
Interval steadyPart(const Track& track, const PoleOptions& options, const TaskControl& control) {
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
        const bool hum = hz < 200 && std::min(std::abs(std::remainder(hz, 50)), std::abs(std::remainder(hz, 60))) <
                                         3 * comb.binHz + 0.5;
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
        throw InputError({}, translate("Engine",
                                       "shows no pole that stays put as the order grows. A cut that chatters has none; "
                                       "if it was stable, record for longer, or give the band"));
    const Pole best = std::ranges::min(columns, {}, [&](const LscePole& pole) {
        return nearHz ? std::abs(pole.frequencyHz() - *nearHz) : -pole.s.real();
    });
    // Once more from the middle, since the least damped seed lies at the column's edge.
    return PoleFinder::columnAt(diagram, best).value_or(LscePole{best});
}

void addScatter(PoleIdentification& result, const PoleFinder& finder, const Pole& pole, double seconds,
                const TaskControl& control) {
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

/// Of poles about equally damped, the least damped estimate is so by chance, and too low.
std::optional<Pole> rivalOf(const std::vector<DiagramPole>& diagram, const Pole& pole, double speedRpm,
                            double seconds) {
    for (const DiagramPole& seed : diagram) {
        const std::optional<LscePole> other = PoleFinder::columnAt(diagram, seed);
        if (!other || other->share <= 0.05 || std::abs(other->frequencyHz() - pole.frequencyHz()) < speedRpm / 120)
            continue;
        const double scatter = std::sqrt(std::abs(other->s.real() + pole.s.real()) / seconds);
        if (pole.s.real() - other->s.real() < 2 * scatter) return *other;
    }
    return std::nullopt;
}

/// A pole belongs to the cut, so each half of the record must show it.
bool inBothHalves(const PoleFinder& finder, const Pole& pole, double seconds) {
    const double decay = -pole.s.real();
    // A few times the scatter that so many decay times leave.
    const double reach = decay + 8 * std::sqrt(decay / seconds);
    return std::ranges::all_of(std::array<std::size_t, 2>{0, 1}, [&](std::size_t half) {
        return std::ranges::any_of(finder.diagramOf(finder.correlations(half, 2), PoleFinder::mostFree - 4),
                                   [&](const DiagramPole& other) { return std::abs(other.s - pole.s) < reach; });
    });
}

}  // namespace

PoleIdentification identifyPole(std::span<const Track> tracks, const PoleOptions& options, const TaskControl& control) {
    requireWithin(options.speedRpm, limits::speedRpm, optionName("speed"));
    const Track& reference = liveliest(tracks);
    const double rate = reference.sampleRateHz;
    requireWithin(options.seconds.low, {0, roundToDigits(reference.seconds(), 6)}, optionName("from"));
    if (options.bandHz && !(options.bandHz->low >= 0 && options.bandHz->width() > 0 && options.bandHz->low < rate / 2))
        throw InputError(optionName("band"),
                         translate("Engine", "must ascend, and start below half the sample rate, %1 Hz").arg(rate / 2));
    const double shortest = std::max({0.8, 40 * 60 / options.speedRpm, 2048 / rate});
    const auto requireLength = [&](double seconds, double needed) {
        if (seconds < needed)
            throw InputError({}, translate("Engine", "is too short: at this speed it needs %1 s of steady cutting")
                                     .arg(roundToDigits(needed, 2)));
    };
    const std::span chosen = reference.part(options.seconds.low, options.seconds.high);
    if (!chosen.empty() && varianceOf(chosen) == 0) throw InputError({}, translate("Engine", "is silent"));
    refuseSlowChatter(chosen, rate, options, control.quiet());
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
    requireRinging(frames, power, comb, peakHz, finder.reference().flutterNear(peakHz, clearOfLines));
    result.diagram = finder.diagramOf(finder.correlations(0, 1), 2);
    const Pole pole = choosePole(result.diagram, options.nearHz);
    const bool onHarmonic = std::abs(std::remainder(pole.frequencyHz(), comb.hz)) < 3 * comb.binHz;
    if (!options.nearHz) {
        // A decay that the whole record could not show is none.
        if (-pole.s.real() * seconds.width() < 2) throw steadyLineError(frames, power, pole.frequencyHz());
        // Over only a few decay times, the record's own length would pass for damping.
        requireLength(seconds.width(), 8 / -pole.s.real());
        const Pole rival = rivalOf(result.diagram, pole, result.speedRpm, seconds.width()).value_or(pole);
        // The least damped pole is the highest peak too, unless a fit to noise has made it up.
        const double otherHz = rival.s != pole.s ? rival.frequencyHz() : peakHz;
        if (std::abs(otherHz - pole.frequencyHz()) > comb.hz / 2 && (rival.s != pole.s || !options.bandHz))
            throw InputError({}, translate("Engine",
                                           "has poles at %1 and %2 Hz, and cannot show which is the less damped. "
                                           "Record for longer, cut deeper, or name the one to take")
                                     .arg(std::round(pole.frequencyHz()))
                                     .arg(std::round(otherHz)));
        if (onHarmonic && -pole.s.real() < units::turn * comb.binHz)
            throw InputError({}, translate("Engine",
                                           "has a sharp line at %1 Hz, on a harmonic of the spindle, so no pole is "
                                           "credible. Change the speed a little")
                                     .arg(std::round(pole.frequencyHz())));
    }
    const bool repeats = pole.s.real() < 0 && inBothHalves(finder, pole, seconds.width());
    if (!repeats && !options.nearHz)
        throw InputError({}, translate("Engine",
                                       "shows no pole that both of its halves agree on. A cut that chatters has none; "
                                       "if it was stable, record for longer"));
    result.pole = {roundToDigits(pole.frequencyHz(), 6), roundToDigits(pole.dampingRatio(), 3)};
    addScatter(result, finder, pole, seconds.width(), control);
    const double error = result.pole.dampingSd.value_or(0) / std::sqrt(result.pole.repeats.value_or(1));
    if (error > 0.5 * pole.dampingRatio() && !options.nearHz)
        throw InputError({}, translate("Engine",
                                       "has a line at %1 Hz whose damping cannot be told from none. A cut that "
                                       "chatters has no pole; if it was stable, record for longer")
                                 .arg(std::round(pole.frequencyHz())));
    if (!repeats)
        result.warnings.push_back(translate("Engine", "The two halves of the recording do not agree on this pole."));
    if (onHarmonic)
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
