#include "engine/signal/spectrum.h"

#include <fftw3.h>

#include <algorithm>
#include <bit>
#include <cmath>
#include <complex>
#include <mutex>
#include <numbers>
#include <numeric>

namespace lobewise {
namespace {

std::vector<std::complex<double>> transform(std::vector<double>& samples) {
    // Only running a plan is thread-safe. Estimated, unaligned plans give the same digits in every run.
    static std::mutex planner;
    std::vector<std::complex<double>> lines(samples.size() / 2 + 1);
    std::unique_lock lock(planner);
    fftw_plan plan =
        fftw_plan_dft_r2c_1d(static_cast<int>(samples.size()), samples.data(),
                             reinterpret_cast<fftw_complex*>(lines.data()), FFTW_ESTIMATE | FFTW_UNALIGNED);
    lock.unlock();
    fftw_execute(plan);
    lock.lock();
    fftw_destroy_plan(plan);
    return lines;
}

}  // namespace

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
    for (const std::complex<double>& line : transform(samples))
        spectrum.amplitudes.push_back(4 * std::sqrt(std::norm(line)) / count);
    return spectrum;
}

}  // namespace lobewise
