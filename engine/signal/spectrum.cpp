#include "engine/signal/spectrum.h"

#include <algorithm>
#include <bit>
#include <cmath>
#include <complex>
#include <numbers>
#include <numeric>

#include "engine/signal/fourier.h"

namespace lobewise {

std::optional<double> Spectrum::strongestHz() const {
    const auto peak = std::max_element(amplitudes.begin() + 1, amplitudes.end() - 1);
    if (!(*peak > 0)) return std::nullopt;
    const double bend = peak[-1] - 2 * *peak + peak[1];
    const double offset = bend < 0 ? std::clamp((peak[-1] - peak[1]) / (2 * bend), -0.5, 0.5) : 0;
    return stepHz * (static_cast<double>(peak - amplitudes.begin()) + offset);
}

Spectrum amplitudeSpectrum(std::span<const double> signal, double sampleRateHz) {
    const auto count = static_cast<double>(signal.size());
    const double mean = std::accumulate(signal.begin(), signal.end(), 0.0) / count;
    std::vector<double> samples(std::bit_ceil(2 * signal.size() + 4));
    for (std::size_t i = 0; i < signal.size(); ++i)
        samples[i] =
            (signal[i] - mean) * std::pow(std::sin(std::numbers::pi * (static_cast<double>(i) + 0.5) / count), 2);
    Spectrum spectrum{sampleRateHz / static_cast<double>(samples.size()), {}};
    for (const std::complex<double>& line : Fourier(samples.size()).forward(samples))
        spectrum.amplitudes.push_back(4 * std::sqrt(std::norm(line)) / count);
    return spectrum;
}

}  // namespace lobewise
