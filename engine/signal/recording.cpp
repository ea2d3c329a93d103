#include "engine/signal/recording.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace lobewise {

TypicalPeak typicalPeak(const Recording& recording, double blockSeconds) {
    const std::size_t length =
        std::clamp<std::size_t>(std::lround(blockSeconds * recording.sampleRateHz), 1, recording.samples.size());
    std::vector<TypicalPeak> peaks;
    for (std::size_t first = 0; first + length <= recording.samples.size(); first += length) {
        const std::span block = std::span(recording.samples).subspan(first, length);
        const double mean = std::accumulate(block.begin(), block.end(), 0.0) / static_cast<double>(length);
        const auto [low, high] = std::ranges::minmax(block);
        peaks.push_back({std::max(high - mean, mean - low), first});
    }
    std::ranges::sort(peaks, {}, &TypicalPeak::size);
    const double loud = peaks[peaks.size() * 9 / 10 - (peaks.size() >= 4 ? 1 : 0)].size;
    const auto firstLoud = std::ranges::lower_bound(peaks, 0.4 * loud, {}, &TypicalPeak::size);
    return firstLoud[(peaks.end() - firstLoud) / 2];
}

Recording resampled(const Recording& recording, double sampleRateHz) {
    Recording result{sampleRateHz, std::vector<double>(static_cast<std::size_t>(recording.seconds() * sampleRateHz))};
    const auto at = [&](std::ptrdiff_t index) {
        return recording.samples[std::clamp<std::ptrdiff_t>(index, 0, std::ssize(recording.samples) - 1)];
    };
    for (std::size_t i = 0; i < result.samples.size(); ++i) {
        const double place = static_cast<double>(i) * recording.sampleRateHz / sampleRateHz;
        const auto index = static_cast<std::ptrdiff_t>(place);
        const double t = place - static_cast<double>(index);
        const double bend = (2 - t) * (at(index - 1) - 2 * at(index) + at(index + 1)) +
                            (1 + t) * (at(index) - 2 * at(index + 1) + at(index + 2));
        result.samples[i] = std::lerp(at(index), at(index + 1), t) - t * (1 - t) * bend / 6;
    }
    return result;
}

}  // namespace lobewise
