#pragma once

#include <optional>

#include "engine/identification/spectrogram.h"

namespace lobewise {

/// The lines that a turning spindle puts into a spectrum: at every multiple of its frequency, since runout makes the
/// teeth differ, and most of all at multiples of the tooth frequency.
struct SpindleComb {
    double hz = 0;
    int teeth = 1;
    double binHz = 0;  ///< One over the length of a frame.
    double score = 0;  ///< The logarithm of how much likelier the peaks are with it than by chance.
    int lines = 0;     ///< Peaks that lie on it.

    [[nodiscard]] double toothHz() const { return teeth * hz; }
    [[nodiscard]] double toleranceAt(double lineHz) const;
    /// The multiple that a peak lies on; 0 if it is none.
    [[nodiscard]] int harmonicOf(const SpectralPeak& peak) const;
    [[nodiscard]] bool isToothLine(const SpectralPeak& peak) const {
        return harmonicOf(peak) > 0 && harmonicOf(peak) % teeth == 0;
    }

    /// Each peak counts the same however loud it is, so that a comb cannot win by swallowing the chatter.
    [[nodiscard]] SpindleComb scoredBy(std::span<const SpectralPeak> peaks) const;
    /// The best one within `share` of this one's frequency.
    [[nodiscard]] SpindleComb bestNearby(std::span<const SpectralPeak> peaks, double share) const;
    /// Chatter's sidebands are spaced like the spindle's lines, so a comb of a slightly wrong speed can lie on several
    /// of them. If `rival` has done that to the strongest peak, this is the comb of their true spacing.
    [[nodiscard]] std::optional<SpindleComb> bySidebands(std::span<const SpectralPeak> peaks, double share,
                                                         const SpindleComb& rival) const;
    /// One at any speed whose tooth line is among the strongest peaks, if it explains most of them.
    [[nodiscard]] std::optional<SpindleComb> bestAnywhere(std::span<const SpectralPeak> peaks) const;
};

}  // namespace lobewise
