#include "engine/identification/spindle_comb.h"

#include <algorithm>
#include <cmath>

#include "engine/base/normal.h"

namespace lobewise {
namespace {

std::span<const SpectralPeak> strongest(std::span<const SpectralPeak> peaks, std::size_t count) {
    return peaks.first(std::min(peaks.size(), count));
}

constexpr std::size_t scoredPeaks = 30;

SpindleComb refined(SpindleComb comb, std::span<const SpectralPeak> peaks) {
    double sum = 0;
    double weights = 0;
    for (const SpectralPeak& peak : strongest(peaks, scoredPeaks)) {
        const double harmonic = comb.harmonicOf(peak);
        const double weight = harmonic * std::min(peak.prominence, 30.0) / std::pow(comb.toleranceAt(peak.hz), 2);
        sum += weight * peak.hz;
        weights += weight * harmonic;
    }
    if (weights > 0) comb.hz = sum / weights;
    return comb.scoredBy(peaks);
}

}  // namespace

double SpindleComb::toleranceAt(double lineHz) const {
    return std::min(std::max(0.5 * binHz, 0.0015 * lineHz), 0.15 * hz);
}

int SpindleComb::harmonicOf(const SpectralPeak& peak) const {
    return std::abs(std::remainder(peak.hz, hz)) <= toleranceAt(peak.hz) ? static_cast<int>(std::lround(peak.hz / hz))
                                                                         : 0;
}

SpindleComb SpindleComb::scoredBy(std::span<const SpectralPeak> peaks) const {
    SpindleComb scored{hz, teeth, binHz};
    for (const SpectralPeak& peak : strongest(peaks, scoredPeaks)) {
        const double scatter = toleranceAt(peak.hz) / 3;
        const double density = bellCurve(std::remainder(peak.hz, hz), scatter) / (2.507 * scatter);
        // Half of the peaks may be something else. One that misses is no evidence against the comb, or strong
        // chatter with its many sidebands would hide it.
        scored.score += std::max(0.0, std::log(0.5 + density * 0.25 * (hz + (isToothLine(peak) ? toothHz() : 0))));
        scored.lines += harmonicOf(peak) > 0 ? 1 : 0;
    }
    return scored;
}

SpindleComb SpindleComb::bestNearby(std::span<const SpectralPeak> peaks, double share) const {
    const auto merit = [&](const SpindleComb& comb) {
        return comb.score - 3 * std::sqrt(std::abs(comb.hz / hz - 1) / share);
    };
    SpindleComb best = scoredBy(peaks);
    for (const SpectralPeak& peak : strongest(peaks, 16)) {
        const double first = std::ceil(peak.hz / (hz * (1 + share)));
        for (double harmonic = first; harmonic < first + 12 && peak.hz / harmonic >= hz * (1 - share); ++harmonic) {
            const SpindleComb comb = refined({peak.hz / harmonic, teeth, binHz}, peaks);
            if (merit(comb) > merit(best)) best = comb;
        }
    }
    return best;
}

std::optional<SpindleComb> SpindleComb::bestAnywhere(std::span<const SpectralPeak> peaks) const {
    std::optional<SpindleComb> best;
    for (const SpectralPeak& peak : strongest(peaks, 5)) {
        for (const int multiple : {1, 2, 3}) {
            const SpindleComb comb = refined({peak.hz / (teeth * multiple), teeth, binHz}, peaks);
            const auto onTooth = [&](const SpectralPeak& other) { return comb.harmonicOf(other) == teeth; };
            const auto onComb = [&](const SpectralPeak& other) { return comb.harmonicOf(other) > 0; };
            const bool explains = std::ranges::all_of(strongest(peaks, 3), onComb) &&
                                  static_cast<double>(std::ranges::count_if(strongest(peaks, 8), onComb)) >=
                                      0.7 * static_cast<double>(strongest(peaks, 8).size());
            if (comb.hz > 5 * binHz && comb.lines >= 4 && explains &&
                std::ranges::any_of(strongest(peaks, 8), onTooth) && (!best || comb.score > best->score))
                best = comb;
        }
    }
    return best;
}

std::optional<SpindleComb> SpindleComb::bySidebands(std::span<const SpectralPeak> peaks, double share,
                                                    const SpindleComb& rival) const {
    if (peaks.empty() || rival.harmonicOf(peaks.front()) == 0) return std::nullopt;
    std::vector<SpectralPeak> offsets;
    int onRival = 0;
    for (SpectralPeak peak : strongest(peaks, 12).subspan(1)) {
        if (std::abs(peak.hz - peaks.front().hz) > 3.2 * toothHz()) continue;
        onRival += rival.harmonicOf(peak) > 0 ? 1 : 0;
        peak.hz = std::abs(peak.hz - peaks.front().hz);
        offsets.push_back(peak);
    }
    const SpindleComb spacing = bestNearby(offsets, share);
    const bool toothApart =
        std::ranges::any_of(offsets, [&](const SpectralPeak& offset) { return spacing.harmonicOf(offset) == teeth; });
    if (!toothApart || spacing.lines < 2 || spacing.lines <= onRival || spacing.harmonicOf(peaks.front()) > 0)
        return std::nullopt;
    return spacing;
}

}  // namespace lobewise
