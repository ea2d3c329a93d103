#include "engine/identification/line_evidence.h"

#include <algorithm>
#include <cmath>

#include "engine/base/parallel.h"
#include "engine/base/statistics.h"

namespace lobewise {
namespace {

/// The amplitude in each frame, of the highest line within a share of a frequency that is no other harmonic's.
std::vector<double> sizesNear(const Hearing& hearing, std::span<const std::size_t> frames, double hz, double share) {
    const Spectrogram& spectrogram = hearing.spectrogram;
    const SpindleComb& comb = hearing.speed.comb;
    const long last = std::min(std::lround((1 + share) * hz / spectrogram.stepHz), std::ssize(hearing.power) - 1);
    std::vector<double> sizes(frames.size());
    for (long line = std::lround((1 - share) * hz / spectrogram.stepHz); line <= last; ++line) {
        const double lineHz = static_cast<double>(line) * spectrogram.stepHz;
        if (std::abs(lineHz - hz) > comb.binHz && std::abs(std::remainder(lineHz, comb.hz)) < 2 * comb.binHz) continue;
        for (std::size_t i = 0; i < frames.size(); ++i)
            sizes[i] = std::max<double>(sizes[i], std::sqrt(spectrogram.frames[frames[i]][line]));
    }
    return sizes;
}

/// For three frames on end, which is longer than a syllable or a knock.
bool lasts(const std::vector<double>& sizes) {
    const double least = 0.35 * std::ranges::max(sizes);
    return !std::ranges::search_n(sizes, std::min<std::ptrdiff_t>(3, std::ssize(sizes)), least, std::greater()).empty();
}

/// How often a line all but stops.
int pausesIn(const std::vector<double>& sizes) {
    const double loud = percentile(sizes, 0.9);
    int pauses = 0;
    bool sounding = false;
    for (const double size : sizes) {
        pauses += sounding && size < 0.3 * loud ? 1 : 0;
        sounding = size > (sounding ? 0.3 : 0.6) * loud;
    }
    return pauses;
}

/// Chatter may wander a little, and any of its sidebands may be the loudest.
bool related(const ForeignLine& line, double hz, const SpindleComb& comb) {
    return std::abs(line.hz - hz) < 0.02 * hz ||
           (line.sidebands &&
            std::abs(std::remainder(line.hz - hz, comb.toothHz())) < std::min(0.02 * hz, 0.1 * comb.toothHz()));
}

}  // namespace

std::vector<ForeignLine> foreignLines(const Hearing& hearing, const Frames& frames, const PeakFilter& own,
                                      const TaskControl& control) {
    const Spectrogram& spectrogram = hearing.spectrogram;
    const std::vector<std::span<const std::size_t>> stretches = hearing.stretchesOf(frames);
    const double leastForced = hearing.leastForced();
    const double usual = hearing.trustedHarmonic();
    std::vector<ForeignLine> lines(stretches.size());
    parallelFor(lines.size(), control, [&](std::size_t i) {
        const std::span stretch = stretches[i];
        const std::vector<SpectralPeak> peaks = spectrogram.peaksOf(spectrogram.mean(stretch), stretch.size());
        const SpindleComb local = hearing.combOf(peaks, 3);
        std::vector<SpectralPeak> left = own(peaks);
        ForeignLine& line = lines[i];
        line = foreignLine(peaks, left, local, leastForced);
        // The speed can change within a stretch too, as the tool enters or leaves.
        for (std::size_t at = 0; at < stretch.size() && line.ratio > 0.1; ++at) {
            const SpindleComb brief = hearing.combOf(spectrogram.peaksOf(spectrogram.frames[stretch[at]], 1), 6);
            if (brief.hz == hearing.speed.comb.hz) continue;
            std::erase_if(left, [&](const SpectralPeak& peak) { return brief.harmonicOf(peak) > 0; });
            line = foreignLine(peaks, left, local, leastForced);
        }
        // A line of the machine can hide the entry. Where the tool is out, it would then tower over nothing.
        if (!line.sidebands && usual > 0) line.ratio = std::min(line.ratio, line.amplitude / usual);
        line.held = lasts(sizesNear(hearing, stretch, line.hz, 0.01));
    });
    return lines;
}

bool swellsAndFades(const Hearing& hearing, double hz) {
    const std::vector<double> sizes = sizesNear(hearing, hearing.cut, hz, 0.01);
    const double loud = percentile(sizes, 0.95);
    // Between frames that do not overlap, and only where the line sounds: chatter that starts or stops does not swell.
    std::vector<double> changes;
    for (std::size_t i = 2; i < sizes.size(); ++i) {
        const auto [low, high] = std::minmax(sizes[i - 2], sizes[i]);
        if (high > 0.5 * loud) changes.push_back(1 - low / high);
    }
    return changes.size() >= 8 && percentile(changes, 0.4) > 0.12;
}

LineEvidence worstThird(const Hearing& hearing, std::span<const ForeignLine> lines) {
    std::vector<double> ratios;
    std::ranges::transform(lines, std::back_inserter(ratios), &ForeignLine::ratio);
    std::vector<ForeignLine> worst;
    for (const std::size_t i : worstOf(ratios)) worst.push_back(lines[i]);
    const auto most = [&](const std::function<bool(const ForeignLine&)>& has) {
        return 2 * std::ranges::count_if(worst, has) >= std::ssize(worst);
    };

    LineEvidence evidence{worst[worst.size() / 2]};
    evidence.hz = std::ranges::max(worst, {}, [&](const ForeignLine& line) {
                      return std::ranges::count_if(worst, [&](const ForeignLine& other) {
                          return line.ratio > 0 && std::abs(other.hz / line.hz - 1) < 0.003;
                      });
                  }).hz;
    const auto kin = [&](const ForeignLine& line) { return related(line, evidence.hz, hearing.speed.comb); };
    evidence.sidebands = most([&](const ForeignLine& line) { return line.sidebands && kin(line); });
    evidence.held = most([&](const ForeignLine& line) { return line.held && kin(line); });
    evidence.voiced = most(&ForeignLine::voiced);
    const std::vector<double> sizes = sizesNear(hearing, hearing.cut, evidence.hz, 0.003);
    evidence.swells = swellsAndFades(hearing, evidence.hz);
    // Speech comes in syllables, and is loudest below a kilohertz.
    const double seconds = static_cast<double>(sizes.size()) * hearing.spectrogram.hopSeconds;
    if (evidence.ratio > 0 && !evidence.sidebands && evidence.hz < 1000 &&
        pausesIn(sizes) >= std::max(2.0, seconds / 5))
        evidence.voiced = true;
    return evidence;
}

LineEvidence worstSecond(const Hearing& hearing, std::span<const ForeignLine> lines) {
    ForeignLine worst;
    for (std::size_t i = 1; i < lines.size(); ++i) {
        const auto [weaker, stronger] = std::ranges::minmax(lines[i - 1], lines[i], {}, &ForeignLine::ratio);
        if (weaker.ratio <= worst.ratio || !weaker.sidebands || !stronger.sidebands || !stronger.held ||
            weaker.voiced || stronger.voiced ||
            std::abs(weaker.hz - stronger.hz) > hearing.speed.comb.toleranceAt(stronger.hz))
            continue;
        worst = stronger;
        worst.ratio = weaker.ratio;
    }
    return {worst, swellsAndFades(hearing, worst.hz)};
}

}  // namespace lobewise
