#include "engine/identification/time_in_cut.h"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "engine/base/statistics.h"

namespace lobewise {

std::vector<bool> framesInCut(const Spectrogram& spectrogram) {
    constexpr double contrast = 1.35;
    constexpr double rumbleHz = 25;
    std::vector<double> levels;
    for (const PowerSpectrum& frame : spectrogram.frames) {
        const auto first = std::min(static_cast<std::ptrdiff_t>(rumbleHz / spectrogram.stepHz), std::ssize(frame) / 8);
        levels.push_back(std::sqrt(std::accumulate(frame.begin() + first, frame.end(), 0.0)));
    }
    // A knock is loud too, but does not last.
    const std::ptrdiff_t lasting = std::max(2L, std::lround(0.45 / spectrogram.hopSeconds));
    if (std::ssize(levels) < 2 * lasting) return {};
    std::vector<double> held;
    for (auto first = levels.begin(); first + lasting <= levels.end(); ++first)
        held.push_back(*std::min_element(first, first + lasting));

    const double quiet = percentile(levels, 0.06);
    double loud = percentile(levels, 0.7);
    // Noise of one level scatters more in a narrow band, so a brief cut has to stand out further.
    if (loud < contrast * quiet)
        loud = std::ranges::max(held) > 1.15 * contrast * percentile(levels, 0.5) ? std::ranges::max(held) : 0;
    if (loud <= contrast * quiet) return {};
    const double threshold = std::max(std::pow(quiet, 0.6) * std::pow(loud, 0.4), 0.1 * loud);
    std::vector<bool> inCut(levels.size());
    for (std::ptrdiff_t i = 0; i < std::ssize(held); ++i) {
        if (held[i] > threshold) std::fill_n(inCut.begin() + i, lasting, true);
    }
    return std::ranges::count(inCut, true) > 0 ? inCut : std::vector<bool>();
}

}  // namespace lobewise
