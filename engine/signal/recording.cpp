#include "engine/signal/recording.h"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "engine/base/input_error.h"
#include "engine/base/text.h"
#include "engine/signal/signal_units.h"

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
        result.samples[i] =
            cubicBetween(at(index - 1), at(index), at(index + 1), at(index + 2), place - static_cast<double>(index));
    }
    return result;
}

std::span<const float> Track::part(double fromS, double toS) const {
    const auto indexAt = [&](double time) {
        return static_cast<std::size_t>(
            std::clamp(time * sampleRateHz + 0.5, 0.0, static_cast<double>(samples.size())));
    };
    return std::span(samples).subspan(indexAt(fromS), indexAt(std::max(fromS, toS)) - indexAt(fromS));
}

Track Track::excerpt(Interval seconds) const {
    const std::span taken = part(seconds.low, seconds.high);
    return {name, unit, sampleRateHz, {taken.begin(), taken.end()}, place};
}

double clippedShare(std::span<const float> samples) {
    if (samples.empty()) return 0;
    const auto [low, high] = std::ranges::minmax(samples);
    double flat = 0;
    for (std::size_t i = 1; i < samples.size(); ++i)
        flat += samples[i] == samples[i - 1] && (samples[i] == low || samples[i] == high) ? 1 : 0;
    return low < high ? flat / static_cast<double>(samples.size()) : 0;
}

double varianceOf(std::span<const float> samples) {
    const auto count = static_cast<double>(std::max<std::size_t>(samples.size(), 1));
    const double mean = std::accumulate(samples.begin(), samples.end(), 0.0) / count;
    return std::accumulate(samples.begin(), samples.end(), 0.0,
                           [&](double sum, double value) { return sum + (value - mean) * (value - mean); }) /
           count;
}

const Track& liveliest(std::span<const Track> tracks) {
    if (tracks.size() == 1) return tracks.front();
    const auto changeShare = [](const Track& track) {
        double changes = 0;
        for (std::size_t i = 1; i < track.samples.size(); ++i)
            changes += track.samples[i] != track.samples[i - 1] ? 1 : 0;
        return changes / static_cast<double>(std::max<std::size_t>(track.samples.size(), 1));
    };
    // A logger repeats the last value of a sensor that is slower than the others.
    const double slow = std::max(0.02, 0.4 * changeShare(*std::ranges::max_element(tracks, {}, changeShare)));
    const auto liveliness = [&](const Track& track) {
        const FrfUnit motion = motionUnitOf(track.unit);
        const int rank = changeShare(track) < slow                   ? 0
                         : motion.factor                             ? 5 + static_cast<int>(motion.kind)
                         : track.unit == "Pa" || voltsIn(track.unit) ? 4
                         : track.unit.empty()                        ? 3
                         : newtonsIn(track.unit)                     ? 2
                                                                     : 1;
        const double factor = motion.factor.value_or(newtonsIn(track.unit).value_or(voltsIn(track.unit).value_or(1)));
        return std::pair(rank, factor * factor * varianceOf(track.samples));
    };
    std::vector<std::pair<int, double>> scores;
    std::ranges::transform(tracks, std::back_inserter(scores), liveliness);
    return tracks[std::ranges::max_element(scores) - scores.begin()];
}

const Track& trackToJudge(std::span<const Track> tracks, Messages& warnings) {
    const Track& track = liveliest(tracks);
    if (tracks.size() > 1)
        warnings.push_back(translate("Engine", "Of %2 channels, %3 vibrates most and is used. Choose another with %1.")
                               .arg(optionName("channel"))
                               .arg(static_cast<double>(tracks.size()))
                               .arg(excerpt(track.name)));
    return track;
}

}  // namespace lobewise
