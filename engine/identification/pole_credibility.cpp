#include "engine/identification/pole_credibility.h"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "engine/identification/chatter_lines.h"
#include "engine/identification/listening_thresholds.h"
#include "engine/identification/regenerative_comb.h"

namespace lobewise {
namespace {

InputError chatterError(double hz) {
    return {{},
            translate("Engine", "is chattering at %1 Hz, so it has no damped pole. Log the cut as chatter")
                .arg(std::round(hz))};
}

InputError machineLineError(double hz) {
    return {{},
            translate("Engine",
                      "has a steady line at %1 Hz, which is no pole but the machine's own, or chatter. If the cut was "
                      "stable, give a band without it")
                .arg(std::round(hz))};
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

}  // namespace

void refuseSlowChatter(std::span<const float> samples, double sampleRateHz, const PoleOptions& options,
                       const TaskControl& control) {
    const double frameSeconds = std::max(0.25, 12 * 60 / options.speedRpm);
    if (static_cast<double>(samples.size()) < std::max(frameSeconds * sampleRateHz, 2048.0)) return;
    const Spectrogram frames(samples, sampleRateHz, frameSeconds, 12000, control);
    std::vector<std::size_t> all(frames.frames.size());
    std::iota(all.begin(), all.end(), 0);
    std::vector<SpectralPeak> peaks = frames.peaksOf(frames.mean(all), all.size());
    const SpindleComb stated{options.speedRpm / 60, 1, 1 / frames.frameSeconds};
    const std::optional<RegenerativeComb> comb = regenerativeComb(peaks, stated);
    if (comb && comb->chatters()) throw chatterError(comb->hz);

    std::erase_if(peaks, [&](const SpectralPeak& peak) {
        return isHum(peak.hz) ||
               (options.bandHz &&
                std::abs(std::clamp(peak.hz, options.bandHz->low, options.bandHz->high) - peak.hz) > 5 * stated.hz);
    });
    if (peaks.empty() || options.nearHz || peaks.front().hz < ListeningThresholds().crowdedOrder * stated.hz) return;
    const SpectralPeak& lead = peaks.front();
    const auto rival = [&](const SpectralPeak& peak) {
        return std::abs(peak.hz - lead.hz) < 8.5 * stated.hz && peak.amplitude > 0.3 * lead.amplitude &&
               peak.prominence > 4;
    };
    if (std::ranges::count_if(peaks, rival) >= 5)
        throw InputError({}, translate("Engine",
                                       "has a row of sharp lines near %1 Hz, of which none dominates, so no pole is "
                                       "credible. A slow cut that chatters looks like this, and has none")
                                 .arg(std::round(lead.hz)));
}

void requireRinging(const Spectrogram& frames, const PowerSpectrum& power, const SpindleComb& comb, double peakHz,
                    double flutter) {
    if (flutter < 0.15 || hasOvertone(frames, power, comb, peakHz)) throw steadyLineError(frames, power, peakHz);
    // Noise makes the size of a mode flutter by half; it adds less than that to a motor's line.
    if (flutter < 0.28) throw machineLineError(peakHz);
    if (flutter > 0.8)
        throw InputError({}, translate("Engine",
                                       "has a line at %1 Hz that comes and goes, so no pole is credible. A cut that "
                                       "chatters has none; if it was stable, choose a steady part")
                                 .arg(std::round(peakHz)));
}

InputError steadyLineError(const Spectrogram& frames, const PowerSpectrum& power, double hz) {
    const auto lineAt = [&](double share) {
        return power.begin() + std::clamp(std::lround(share * hz / frames.stepHz), 0L, std::ssize(power));
    };
    const double near = std::accumulate(lineAt(0.98), lineAt(1.02), 0.0);
    if (!isHum(hz) && near > 0.3 * std::accumulate(power.begin(), power.end(), 0.0)) return chatterError(hz);
    return machineLineError(hz);
}

}  // namespace lobewise
