#include "engine/identification/chatter_lines.h"

#include <algorithm>
#include <cmath>

namespace lobewise {
namespace {

bool isHum(double hz) {
    return std::ranges::any_of(std::array{50.0, 60.0}, [&](double mains) {
        return hz < 6.5 * mains && std::abs(std::remainder(hz, mains)) < 0.2 + 0.001 * hz;
    });
}

double powerBefore(const SpectralPeak& peak, const PowerSpectrum& background, double stepHz) {
    const auto line = static_cast<std::size_t>(peak.hz / stepHz);
    return background.empty() ? 0 : std::max(background[line], background[line + 1]);
}

bool hasPartner(std::span<const SpectralPeak> peaks, const SpectralPeak& line, double hz, double toleranceHz) {
    return std::ranges::any_of(peaks.first(std::min<std::size_t>(peaks.size(), 12)), [&](const SpectralPeak& other) {
        return other.hz != line.hz && std::abs(other.hz - std::abs(hz)) < toleranceHz &&
               other.amplitude > 0.02 * line.amplitude;
    });
}

}  // namespace

std::vector<SpectralPeak> withoutHum(std::vector<SpectralPeak> peaks, const PowerSpectrum& background, double stepHz,
                                     const SpindleComb& comb) {
    std::erase_if(peaks, [&](const SpectralPeak& peak) {
        return isHum(peak.hz) && comb.harmonicOf(peak) == 0 &&
               (background.empty() || powerBefore(peak, background, stepHz) > 0.05 * peak.amplitude * peak.amplitude);
    });
    return peaks;
}

std::vector<SpectralPeak> peaksOfCut(std::vector<SpectralPeak> peaks, const PowerSpectrum& background, double stepHz,
                                     const SpindleComb& comb) {
    peaks = withoutHum(std::move(peaks), background, stepHz, comb);
    for (SpectralPeak& peak : peaks)
        peak.amplitude =
            std::sqrt(std::max(peak.amplitude * peak.amplitude - 3 * powerBefore(peak, background, stepHz), 0.0));
    std::erase_if(peaks, [](const SpectralPeak& peak) { return peak.amplitude == 0; });
    std::ranges::stable_sort(peaks, std::greater(), &SpectralPeak::amplitude);
    return peaks;
}

ForeignLine foreignLine(std::span<const SpectralPeak> peaks, std::span<const SpectralPeak> own,
                        const SpindleComb& comb) {
    const auto harmonic = [&](const SpectralPeak& peak) { return comb.harmonicOf(peak) > 0; };
    std::vector<SpectralPeak> foreign;
    std::ranges::remove_copy_if(own, std::back_inserter(foreign), harmonic);
    // A hard entry or a wavering speed throws skirts beside a strong harmonic.
    std::erase_if(foreign, [&](const SpectralPeak& peak) {
        return std::ranges::any_of(peaks, [&](const SpectralPeak& other) {
            return other.amplitude > peak.amplitude && std::abs(other.hz - peak.hz) < 3 * comb.binHz && harmonic(other);
        });
    });
    if (foreign.empty()) return {};
    const SpectralPeak& line = foreign.front();
    const auto forced = std::ranges::find_if(peaks, harmonic);
    const double tolerance = 1.5 * comb.toleranceAt(line.hz);
    return {line.hz, forced != peaks.end() ? line.amplitude / forced->amplitude : line.prominence,
            hasPartner(foreign, line, line.hz + comb.toothHz(), tolerance) ||
                hasPartner(foreign, line, line.hz - comb.toothHz(), tolerance)};
}

bool leadsFamily(std::span<const SpectralPeak> peaks, double binHz) {
    if (peaks.empty() || peaks.front().prominence < 20) return false;
    const SpectralPeak& line = peaks.front();
    return std::ranges::any_of(peaks.first(std::min<std::size_t>(peaks.size(), 6)), [&](const SpectralPeak& next) {
        const double spacing = next.hz - line.hz;
        if (std::abs(spacing) < 8 * binHz || std::abs(std::remainder(line.hz, spacing)) < 2 * binHz) return false;
        return hasPartner(peaks, line, line.hz - spacing, 0.7 * binHz) ||
               hasPartner(peaks, line, next.hz + spacing, 0.7 * binHz);
    });
}

}  // namespace lobewise
