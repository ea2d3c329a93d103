#include "engine/identification/spectrogram.h"

#include <algorithm>
#include <array>
#include <bit>
#include <cassert>
#include <numbers>
#include <numeric>

#include "engine/base/parallel.h"
#include "engine/base/statistics.h"
#include "engine/signal/fourier.h"

namespace lobewise {
namespace {

/// The median of each stretch of lines.
std::vector<double> noiseFloors(const PowerSpectrum& power, std::size_t stretch) {
    std::vector<double> floors;
    for (std::size_t first = 0; first < power.size(); first += stretch) {
        const std::span part = std::span(power).subspan(first - std::min(first, stretch / 2));
        floors.push_back(percentile(
            {part.begin(), part.begin() + static_cast<std::ptrdiff_t>(std::min(2 * stretch, part.size()))}, 0.5));
    }
    return floors;
}

}  // namespace

Spectrogram::Spectrogram(std::span<const float> samples, double sampleRateHz, double seconds, double topHz,
                         const TaskControl& control) {
    const std::size_t length = std::clamp<std::size_t>(std::lround(seconds * sampleRateHz), 2, samples.size());
    const std::size_t hop = samples.size() / length > 400 ? length : length / 2;
    const std::size_t padded = std::bit_ceil(length + length / 4);
    assert(hop > 0);
    frameSeconds = static_cast<double>(length) / sampleRateHz;
    hopSeconds = static_cast<double>(hop) / sampleRateHz;
    stepHz = sampleRateHz / static_cast<double>(padded);
    std::vector<double> window(length);
    for (std::size_t i = 0; i < length; ++i)
        window[i] =
            4 / static_cast<double>(length) *
            std::pow(std::sin(std::numbers::pi * (static_cast<double>(i) + 0.5) / static_cast<double>(length)), 2);
    const Fourier fourier(padded);
    frames.assign((samples.size() - length) / hop + 1,
                  PowerSpectrum(static_cast<std::size_t>(std::min(topHz, sampleRateHz / 2) / stepHz) + 1));
    offsets.resize(frames.size());
    drifts.resize(frames.size());
    parallelFor(frames.size(), control, [&](std::size_t frame) {
        const std::span part = samples.subspan(frame * hop, length);
        std::array<double, 4> quarters{};
        for (std::size_t i = 0; i < quarters.size(); ++i) {
            const std::span quarter = part.subspan(i * length / 4, (i + 1) * length / 4 - i * length / 4);
            quarters[i] = std::accumulate(quarter.begin(), quarter.end(), 0.0) /
                          static_cast<double>(std::max<std::size_t>(quarter.size(), 1));
        }
        const double offset = std::accumulate(quarters.begin(), quarters.end(), 0.0) / 4;
        offsets[frame] = offset;
        drifts[frame] = std::ranges::max(quarters) - std::ranges::min(quarters);
        std::vector<double> windowed(padded);
        for (std::size_t i = 0; i < length; ++i) windowed[i] = (part[i] - offset) * window[i];
        const Fourier::Lines lines = fourier.forward(std::move(windowed));
        for (std::size_t i = 0; i < frames[frame].size(); ++i)
            frames[frame][i] = static_cast<float>(std::min(std::norm(lines[i]), 1e30));
    });
}

PowerSpectrum Spectrogram::mean(std::span<const std::size_t> indices) const {
    PowerSpectrum sum(frames.front().size());
    for (const std::size_t frame : indices) {
        for (std::size_t i = 0; i < sum.size(); ++i) sum[i] += frames[frame][i] / static_cast<float>(indices.size());
    }
    return sum;
}

double Spectrogram::levelOf(const PowerSpectrum& power) const {
    constexpr double rumbleHz = 25;
    const auto first = std::min(static_cast<std::ptrdiff_t>(rumbleHz / stepHz), std::ssize(power) / 8);
    return std::sqrt(std::accumulate(power.begin() + first, power.end(), 0.0) * stepHz * frameSeconds / 3);
}

std::vector<SpectralPeak> Spectrogram::peaksOf(const PowerSpectrum& power, std::size_t averaged) const {
    const double linesInBin = 1 / (frameSeconds * stepHz);
    const auto lobe = static_cast<std::size_t>(1.6 * linesInBin);
    const auto stretch = static_cast<std::size_t>(24 * linesInBin);
    const std::vector<double> floors = noiseFloors(power, stretch);
    const double clear = 2 + 2 / std::sqrt(static_cast<double>(averaged));
    // In a noiseless signal, rounding would count as lines.
    const double faintest = 1e-7 * std::ranges::max(power) + 1e-36;
    std::vector<SpectralPeak> peaks;
    for (std::size_t i = 2 * lobe; i + lobe < power.size(); ++i) {
        const double floor = std::max(floors[i / stretch], faintest);
        if (power[i] < clear * clear * floor || std::max_element(&power[i - lobe], &power[i + lobe] + 1) != &power[i])
            continue;
        const auto level = [&](std::size_t line) { return std::log(power[line] + faintest); };
        const double bend = std::min(level(i - 1) - 2 * level(i) + level(i + 1), -1e-9);
        const double offset = (level(i - 1) - level(i + 1)) / (2 * bend);
        const double top = std::exp(level(i) - bend * offset * offset / 2);
        peaks.push_back({(static_cast<double>(i) + offset) * stepHz, std::sqrt(top - floor), std::sqrt(top / floor)});
    }
    std::ranges::stable_sort(peaks, std::greater(), &SpectralPeak::amplitude);
    return peaks;
}

}  // namespace lobewise
