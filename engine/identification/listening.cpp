#include "engine/identification/listening.h"

#include <numeric>

#include "engine/base/input_error.h"
#include "engine/base/number_text.h"
#include "engine/base/parallel.h"
#include "engine/base/statistics.h"
#include "engine/identification/chatter_lines.h"
#include "engine/identification/time_in_cut.h"
#include "engine/model/validation.h"
#include "engine/signal/frf.h"

namespace lobewise {
namespace {

using Frames = std::vector<std::size_t>;

/// Small enough to draw, with the loudest of what each cell covers.
Grid pictureOf(const Spectrogram& spectrogram, double topHz) {
    const std::size_t frames = spectrogram.frames.size();
    const std::size_t lines =
        std::clamp<std::size_t>(std::lround(topHz / spectrogram.stepHz), 2, spectrogram.frames[0].size());
    const std::size_t columns = std::clamp<std::size_t>(frames, 2, 400);
    const std::size_t rows = std::min<std::size_t>(lines, 240);
    const double start = spectrogram.frameSeconds / 2;
    Grid picture(evenlySpaced({start, start + spectrogram.hopSeconds * std::max(static_cast<double>(frames) - 1, 1.0)},
                              static_cast<int>(columns)),
                 evenlySpaced({0, spectrogram.stepHz * static_cast<double>(lines)}, static_cast<int>(rows)));
    for (std::size_t frame = 0; frame < frames; ++frame) {
        for (std::size_t line = 0; line < lines; ++line) {
            double& cell = picture.at(frame * columns / frames, line * rows / lines);
            cell = std::max<double>(cell, spectrogram.frames[frame][line]);
        }
    }
    const double loudest = std::ranges::max(picture.values) + 1e-300;
    for (double& cell : picture.values) cell = 10 * std::log10(cell / loudest + 1e-9);
    return picture;
}

class Listener {
public:
    Listener(const Track& track, const ListeningOptions& options, double frameSeconds, const JobControl& control)
        : m_track(track),
          m_options(options),
          m_control(control.quiet()),
          m_spectrogram(track.samples, track.sampleRateHz, frameSeconds, 12000, control),
          m_stated{options.speedRpm / 60, options.teeth, 1 / m_spectrogram.frameSeconds},
          m_comb(m_stated) {}

    Listening run() {
        const Frames window = findCut();
        const PowerSpectrum power = m_spectrogram.mean(m_cut.empty() ? window : m_cut);
        m_peaks = m_spectrogram.peaksOf(power, std::max<std::size_t>(m_cut.size(), 1));
        if (m_cut.empty()) {
            m_result.result = Heard::NotCutting;
        } else {
            findSpeed();
            judge();
        }
        m_result.toothHz = m_comb.toothHz();
        m_result.stepHz = m_spectrogram.stepHz;
        double topHz = std::max(3.2 * m_comb.toothHz(), 1.5 * m_result.chatterHz.value_or(0));
        for (const SpectralPeak& peak : m_peaks)
            topHz = peak.amplitude > 0.1 * m_peaks.front().amplitude ? std::max(topHz, 1.2 * peak.hz) : topHz;
        for (std::size_t i = 0; i < power.size() && static_cast<double>(i) * m_result.stepHz < topHz + 100; ++i)
            m_result.amplitudes.push_back(std::sqrt(power[i]));
        m_result.decibels = pictureOf(m_spectrogram, topHz + 100);
        if (m_result.result == Heard::NotCutting) {
            m_result.cutSeconds.clear();
            m_result.speedRpm.reset();
        }
        return m_result;
    }

private:
    /// Returns the frames of the chosen time. The rest of the recording still tells what the machine sounds like.
    Frames findCut() {
        const std::vector<bool> inCut = framesInCut(m_spectrogram);
        m_startsAndStops = !inCut.empty();
        Frames window;
        Frames quiet;
        for (std::size_t frame = 0; frame < m_spectrogram.frames.size(); ++frame) {
            const double start = static_cast<double>(frame) * m_spectrogram.hopSeconds;
            const auto loud = [&](std::size_t other) { return other < inCut.size() && inCut[other]; };
            if (m_startsAndStops && !loud(frame - 1) && !loud(frame) && !loud(frame + 1)) quiet.push_back(frame);
            const Interval wanted = m_options.seconds;
            if (!wanted.contains(start + 0.25 * m_spectrogram.frameSeconds) ||
                !wanted.contains(start + 0.75 * m_spectrogram.frameSeconds))
                continue;
            window.push_back(frame);
            if (m_startsAndStops && !inCut[frame]) continue;
            if (m_cut.empty() || m_cut.back() + 1 != frame) m_result.cutSeconds.push_back({start, 0});
            m_result.cutSeconds.back().high = start + m_spectrogram.frameSeconds;
            m_cut.push_back(frame);
        }
        const auto total = [&](const Frames& frames) {
            const PowerSpectrum power = m_spectrogram.mean(frames);
            return std::accumulate(power.begin(), power.end(), 0.0);
        };
        m_muchLouder = !quiet.empty() && total(m_cut) > 3 * total(quiet);
        // By the median, since the quiet part may hold the first of the chatter, or a knock.
        for (std::size_t line = 0; !quiet.empty() && line < m_spectrogram.frames[0].size(); ++line) {
            std::vector<double> powers;
            for (std::size_t i = 0; i < quiet.size(); i += quiet.size() / 64 + 1)
                powers.push_back(m_spectrogram.frames[quiet[i]][line]);
            m_background.push_back(static_cast<float>(percentile(powers, 0.4)));
        }
        return window;
    }

    [[nodiscard]] std::vector<SpectralPeak> ownPeaks(const std::vector<SpectralPeak>& peaks) const {
        return peaksOfCut(peaks, m_background, m_spectrogram.stepHz, m_comb);
    }

    void findSpeed() {
        const std::vector<SpectralPeak> lines = withoutHum(m_peaks, m_background, m_spectrogram.stepHz, m_stated);
        m_comb = m_stated.bestNearby(lines, 0.04);
        if (const std::optional<SpindleComb> spacing = m_stated.bySidebands(lines, 0.04, m_comb)) {
            m_comb = *spacing;
            m_speedHeard = true;
            m_result.speedRpm = roundToDigits(60 * m_comb.hz, 4);
            return;
        }
        const bool onTheDot = std::abs(m_comb.hz / m_stated.hz - 1) < 0.003;
        const double chanceLines = static_cast<double>(std::min<std::size_t>(lines.size(), 30));
        m_speedHeard = m_comb.lines >= (onTheDot ? 1 : 2) && m_comb.score > (onTheDot ? 1 : 3) + 0.35 * chanceLines;
        // Lines at multiples of a small fraction of the tooth frequency are period-n chatter, not another speed.
        const std::optional<SpindleComb> other = m_stated.bestAnywhere(lines);
        const double parts = other ? m_comb.toothHz() / other->hz : 0;
        const bool periodic = parts < 8.5 && std::abs(std::remainder(parts, 1)) < 0.03;
        if (other && std::abs(other->hz / m_stated.hz - 1) > 0.04 &&
            (!m_speedHeard || (other->lines >= 8 && other->score > 2 * m_comb.score && !periodic))) {
            m_comb = *other;
            m_speedHeard = m_otherSpeed = true;
            m_result.warnings.push_back(
                translate(
                    "Engine",
                    "The spindle sounds like %1 rpm, not %2. Check the speed, the number of teeth and the sample rate.")
                    .arg(std::round(60 * m_comb.hz))
                    .arg(m_options.speedRpm));
        }
        if (m_speedHeard)
            m_result.speedRpm = roundToDigits(60 * m_comb.hz, 5);
        else
            m_comb = m_stated;
    }

    /// The speed sags with the load. It is taken to have moved only if at least `lines` peaks clearly say so.
    [[nodiscard]] SpindleComb combOf(const std::vector<SpectralPeak>& peaks, int lines) const {
        constexpr double sag = 0.012;
        const SpindleComb local = m_comb.bestNearby(peaks, sag);
        const bool moved = local.lines >= lines && local.score > m_comb.scoredBy(peaks).score + 5;
        return moved && !m_comb.bySidebands(peaks, sag, local) ? local : m_comb;
    }

    /// In stretches of about half a second, so that a wandering line is not averaged away.
    [[nodiscard]] std::vector<ForeignLine> foreignLines() const {
        const std::size_t length = std::max<std::size_t>(2, std::lround(0.5 / m_spectrogram.hopSeconds));
        std::vector<ForeignLine> lines(std::max<std::size_t>(m_cut.size() / length, 1));
        parallelFor(lines.size(), m_control, [&](std::size_t i) {
            const std::size_t first = i * m_cut.size() / lines.size();
            const std::span frames = std::span(m_cut).subspan(first, (i + 1) * m_cut.size() / lines.size() - first);
            const std::vector<SpectralPeak> peaks = m_spectrogram.peaksOf(m_spectrogram.mean(frames), frames.size());
            const SpindleComb local = combOf(peaks, 3);
            std::vector<SpectralPeak> own = ownPeaks(peaks);
            lines[i] = foreignLine(peaks, own, local);
            // The speed can change within a stretch too, as the tool enters or leaves.
            for (std::size_t at = 0; at < frames.size() && lines[i].ratio > 0.1; ++at) {
                const SpindleComb brief = combOf(m_spectrogram.peaksOf(m_spectrogram.frames[frames[at]], 1), 6);
                if (brief.hz == m_comb.hz) continue;
                std::erase_if(own, [&](const SpectralPeak& peak) { return brief.harmonicOf(peak) > 0; });
                lines[i] = foreignLine(peaks, own, local);
            }
        });
        std::ranges::stable_sort(lines, std::greater(), &ForeignLine::ratio);
        return lines;
    }

    void judge() {
        const ForeignLine overall = foreignLine(m_peaks, ownPeaks(m_peaks), m_comb);
        m_result.peakRatio = overall.ratio;
        if (const std::optional<double> metres = metresIn(m_track.unit)) m_result.metricUm = metricOf() * *metres * 1e6;
        if (m_options.rule == ListeningRule::Auto) {
            judgeByLines();
            return;
        }
        const bool chatter =
            m_options.rule == ListeningRule::Ratio ? overall.ratio > 0.5 : m_result.metricUm > m_options.thresholdUm;
        m_result.result = chatter ? Heard::Unstable : Heard::Stable;
        if (chatter && overall.ratio > 0) m_result.chatterHz = overall.hz;
    }

    void judgeByLines() {
        // The worst third of the cut decides, or its worst few seconds: a hard entry should not, but a corner should.
        std::vector<ForeignLine> worst = foreignLines();
        worst.resize(std::clamp<std::size_t>((worst.size() + 2) / 3, 1, std::max<std::size_t>(7, worst.size() / 10)));
        const double ratio = worst[worst.size() / 2].ratio;
        const double hz = std::ranges::max(worst, {}, [&](const ForeignLine& line) {
                              return std::ranges::count_if(worst, [&](const ForeignLine& other) {
                                  return line.ratio > 0 && std::abs(other.hz / line.hz - 1) < 0.003;
                              });
                          }).hz;
        const auto family = [&](const ForeignLine& line) {
            return line.sidebands && std::abs(std::remainder(line.hz - hz, m_comb.toothHz())) < 0.03 * hz;
        };
        const bool sidebands = 2 * std::ranges::count_if(worst, family) >= std::ssize(worst);
        const std::span leading = std::span(m_peaks).first(std::min<std::size_t>(m_peaks.size(), 6));
        const bool teethHeard = m_speedHeard && std::ranges::any_of(leading, [&](const SpectralPeak& peak) {
                                    return m_comb.isToothLine(peak);
                                });
        const std::vector<SpectralPeak> own = ownPeaks(m_peaks);

        if ((sidebands && ratio > (m_speedHeard ? 0.35 : 2)) || (teethHeard && ratio > (swellsAndFades(hz) ? 3 : 1)) ||
            (!m_speedHeard && leadsFamily(own, m_comb.binHz))) {
            m_result.result = Heard::Unstable;
        } else if (!m_speedHeard || (!teethHeard && (ratio > 0.6 || !m_muchLouder))) {
            const bool tonal = !own.empty() && own.front().prominence > 25;
            m_result.result = m_muchLouder || tonal ? Heard::Unsure : Heard::NotCutting;
            m_result.warnings.push_back(
                translate(
                    "Engine",
                    "The teeth are not heard near %1 rpm. Check the speed, and record the entry into the cut too.")
                    .arg(m_options.speedRpm));
        } else if (ratio > 0.65 || (sidebands && ratio > 0.15)) {
            m_result.result = Heard::Marginal;
        } else {
            m_result.result = doubtStability() ? Heard::Unsure : Heard::Stable;
            if (!m_muchLouder)
                m_result.warnings.push_back(
                    translate("Engine", "No entry into the cut is heard. Make sure that the tool was cutting."));
        }
        if (m_result.result == Heard::Unstable || m_result.result == Heard::Marginal)
            m_result.chatterHz = ratio > 0 ? hz : own.front().hz;
    }

    /// A mode that the noise of a stable cut excites does, where chatter holds its size.
    [[nodiscard]] bool swellsAndFades(double hz) const {
        const auto lineAt = [&](double share) {
            return std::min(std::lround(share * hz / m_spectrogram.stepHz), std::ssize(m_spectrogram.frames[0]) - 1);
        };
        std::vector<double> sizes;
        for (const std::size_t frame : m_cut) {
            const auto lines = m_spectrogram.frames[frame].begin();
            sizes.push_back(std::sqrt(*std::max_element(lines + lineAt(0.997), lines + lineAt(1.003) + 1)));
        }
        const Summary summary = summarise(sizes, equalWeights(sizes.size()));
        return sizes.size() >= 12 && summary.sd > 0.3 * summary.mean;
    }

    /// Says why, if chatter could be hiding.
    bool doubtStability() {
        const SpectralPeak& first = m_peaks.front();
        const bool onRunoutLine = m_comb.harmonicOf(first) > 1 && !m_comb.isToothLine(first);
        const bool towers = std::ranges::none_of(m_peaks, [&](const SpectralPeak& peak) {
            const int harmonic = m_comb.harmonicOf(peak);
            return harmonic > 0 && (harmonic - m_comb.harmonicOf(first)) % m_comb.teeth != 0 &&
                   peak.amplitude > first.amplitude / 2.5;
        });
        if (onRunoutLine && towers) {
            m_result.warnings.push_back(
                translate("Engine",
                          "The loudest line, %1 Hz, is a multiple of the spindle's frequency but not of the teeth's. "
                          "That is strong runout, or chatter locked to the spindle.")
                    .arg(std::round(first.hz)));
            return true;
        }
        if (m_comb.lines >= (m_otherSpeed ? 6 : 3) || std::abs(m_comb.hz / m_stated.hz - 1) < 0.003) return false;
        m_result.warnings.push_back(
            translate("Engine", "Too few lines of the spindle are heard to be sure of its speed."));
        return true;
    }

    [[nodiscard]] double metricOf() const {
        const double period = m_track.sampleRateHz / m_comb.toothHz();
        double sum = 0;
        double count = 0;
        for (const Interval& cut : m_result.cutSeconds) {
            // Not the entry and the exit.
            const double margin = std::min(m_spectrogram.frameSeconds, cut.width() / 4);
            const std::span part = m_track.part(cut.low + margin, cut.high - margin);
            const auto at = [&](double place) {
                const auto index = static_cast<std::size_t>(place);
                return std::lerp<double>(part[index], part[index + 1], place - static_cast<double>(index));
            };
            for (double place = period; place + 1 < static_cast<double>(part.size()); place += period, ++count)
                sum += std::abs(at(place) - at(place - period));
        }
        return sum / std::max(count, 1.0);
    }

    const Track& m_track;
    const ListeningOptions& m_options;
    JobControl m_control;
    Spectrogram m_spectrogram;
    SpindleComb m_stated;
    SpindleComb m_comb;
    bool m_speedHeard = false;
    bool m_otherSpeed = false;
    bool m_startsAndStops = false;
    bool m_muchLouder = false;  ///< The cut than the rest: more than a spindle or a pump that starts would make it.
    Frames m_cut;
    PowerSpectrum m_background;
    std::vector<SpectralPeak> m_peaks;
    Listening m_result;
};

}  // namespace

Listening listen(const Track& track, const ListeningOptions& options, const JobControl& control) {
    requireWithin(options.speedRpm, limits::speedRpm, "--speed");
    requireWithin(options.teeth, limits::teeth, "--teeth");
    requireWithin(options.thresholdUm, {1e-3, 1e4}, "--threshold-um");
    requireWithin(options.seconds.low, {0, roundToDigits(track.seconds(), 6)}, "--from");
    if (options.seconds.high <= options.seconds.low)
        throw InputError("--to", translate("Engine", "must be after --from"));
    if (options.rule == ListeningRule::Metric && !metresIn(track.unit))
        throw InputError(
            "--rule", translate("Engine", "the metric needs a displacement, with its unit in the file or in --units"));

    const std::span chosen = track.part(options.seconds.low, options.seconds.high);
    const double seconds = static_cast<double>(chosen.size()) / track.sampleRateHz;
    const double revolution = 60 / options.speedRpm;
    const double shortest = std::max({8 * revolution, 0.1, 64 / track.sampleRateHz});
    if (seconds < shortest)
        return {.warnings = {translate("Engine", "The recording is too short: at this speed it needs %1 s.")
                                 .arg(roundToDigits(shortest, 2))}};
    if (varianceOf(chosen) == 0)
        return {.result = Heard::NotCutting, .warnings = {translate("Engine", "The recording is silent.")}};
    if (options.teeth / revolution > track.sampleRateHz / 2)
        return {
            .warnings = {translate("Engine", "At %1 samples a second, the recording cannot hold the tooth frequency.")
                             .arg(roundToDigits(track.sampleRateHz, 5))}};

    const double frameSeconds = std::min(std::max({0.25, 12 * revolution, shortest}), 0.9 * seconds);
    Listening result = Listener(track, options, frameSeconds, control).run();
    if (clippedShare(chosen) > 0.002)
        result.warnings.push_back(
            translate("Engine", "The recording is clipped. Lower the gain, or move the microphone away."));
    if (result.result == Heard::Stable && track.sampleRateHz < 8000)
        result.warnings.push_back(translate("Engine", "Chatter above %1 Hz cannot be heard at this sample rate.")
                                      .arg(std::round(track.sampleRateHz / 2)));
    return result;
}

}  // namespace lobewise
