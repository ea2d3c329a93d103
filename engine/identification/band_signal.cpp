#include "engine/identification/band_signal.h"

#include <bit>
#include <numbers>
#include <numeric>

#include "engine/base/statistics.h"

namespace lobewise {

BandSignal::BandSignal(std::span<const float> samples, double sampleRateHz, Interval bandHz) {
    const std::size_t padded = std::bit_ceil(samples.size() + 1);
    const Fourier::Lines lines = Fourier(padded).forward({samples.begin(), samples.end()});
    m_stepHz = sampleRateHz / static_cast<double>(padded);
    const std::ptrdiff_t first = std::lround(bandHz.low / m_stepHz);
    m_shiftHz = static_cast<double>(first) * m_stepHz;
    m_lines.resize(std::max(std::lround(bandHz.width() / m_stepHz), 16L) + 1);
    const auto last = static_cast<double>(m_lines.size() - 1);
    for (std::ptrdiff_t i = std::max<std::ptrdiff_t>(0, 1 - first);
         i < std::ssize(m_lines) && first + i < std::ssize(lines); ++i) {
        const double inside = std::min(6 * std::min(static_cast<double>(i), last - static_cast<double>(i)) / last, 1.0);
        m_lines[i] = lines[first + i] * std::sin(inside * std::numbers::pi / 2) / static_cast<double>(padded);
    }
    m_sampleRateHz = 2 * last * m_stepHz;
    m_samples = Fourier::backward(m_lines);
    m_samples.resize(static_cast<std::size_t>(static_cast<double>(samples.size()) / sampleRateHz * m_sampleRateHz));
}

double BandSignal::flutterNear(double hz, double reachHz) const {
    Fourier::Lines near = m_lines;
    for (std::size_t i = 0; i < near.size(); ++i)
        near[i] *= std::exp(-std::pow((static_cast<double>(i) * m_stepHz + m_shiftHz - hz) / reachHz, 4));
    std::vector<double> envelope = Fourier::backward(near);
    for (std::complex<double>& line : near) line *= std::complex(0.0, 1.0);
    std::ranges::transform(envelope, Fourier::backward(near), envelope.begin(),
                           [](double x, double y) { return std::hypot(x, y); });
    // Not its start, where chatter may still be growing.
    const std::span steady = std::span(envelope).subspan(m_samples.size() / 4, m_samples.size() * 7 / 10);
    const Summary summary = summarise(steady, equalWeights(steady.size()));
    return summary.sd / (summary.mean + 1e-300);
}

std::vector<double> correlationOf(std::span<const double> a, std::span<const double> b, std::size_t lags) {
    std::vector<double> values(lags);
    for (std::size_t lag = 0; lag < lags; ++lag) {
        const std::span later = a.subspan(lag);
        values[lag] =
            std::inner_product(later.begin(), later.end(), b.begin(), 0.0) / static_cast<double>(later.size());
    }
    return values;
}

}  // namespace lobewise
