#pragma once

#include <optional>
#include <span>
#include <vector>

namespace lobewise {

struct Spectrum {
    double stepHz = 0;
    std::vector<double> amplitudes;  ///< From 0 Hz, in the unit of the signal: a sine of amplitude 1 peaks at 1.

    /// Between the lines, by a parabola through the highest three. Nothing if the signal is silent.
    [[nodiscard]] std::optional<double> strongestHz() const;
};

/// Under a Hann window, without the signal's mean, and padded so that no peak falls between two lines.
[[nodiscard]] Spectrum amplitudeSpectrum(std::span<const double> signal, double sampleRateHz);

}  // namespace lobewise
