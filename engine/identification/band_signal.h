#pragma once

#include "engine/model/quantity.h"
#include "engine/signal/fourier.h"

namespace lobewise {

/// One band of a signal, moved down to start at 0 Hz and sampled no faster than it needs. Poles keep their decay.
class BandSignal {
public:
    /// The outer sixth at each end fades out.
    BandSignal(std::span<const float> samples, double sampleRateHz, Interval bandHz);

    [[nodiscard]] double sampleRateHz() const { return m_sampleRateHz; }
    /// What has been taken off every frequency.
    [[nodiscard]] double shiftHz() const { return m_shiftHz; }
    [[nodiscard]] const std::vector<double>& samples() const { return m_samples; }

    /// The standard deviation over the mean of the envelope near a frequency. It is 0.52 for a mode that noise excites,
    /// and near 0 for a steady oscillation.
    [[nodiscard]] double flutterNear(double hz, double reachHz) const;

private:
    Fourier::Lines m_lines;
    double m_stepHz;
    double m_shiftHz;
    double m_sampleRateHz;
    std::vector<double> m_samples;
};

/// The mean of a(k + lag) b(k), for each lag below `lags`.
[[nodiscard]] std::vector<double> correlationOf(std::span<const double> a, std::span<const double> b, std::size_t lags);

}  // namespace lobewise
