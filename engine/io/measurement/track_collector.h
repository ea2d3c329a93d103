#pragma once

#include "engine/base/input_error.h"
#include "engine/io/measurement/measurement.h"

namespace lobewise {

/// Sorts the frames of a sound into its channels. A long sound is mixed into one, to stay small in memory.
class TrackCollector {
public:
    TrackCollector(int channels, double sampleRateHz, double expectedFrames) : m_channels(channels) {
        requireRoom(expectedFrames);
        const bool mixed = channels * expectedFrames > 32e6;
        for (int i = 0; i < (mixed ? 1 : channels); ++i)
            m_tracks.emplace_back(Track{"#" + std::to_string(i + 1), {}, sampleRateHz, {}})
                .samples.reserve(static_cast<std::size_t>(std::max(expectedFrames, 0.0)) + 8192);
    }

    void add(std::span<const float> frames) {
        const bool mixed = std::ssize(m_tracks) < m_channels;
        for (auto frame = frames.begin(); frame != frames.end(); frame += m_channels) {
            for (int i = 0; i < m_channels; ++i) {
                if (!mixed || i == 0) m_tracks[i].samples.push_back(0);
                m_tracks[mixed ? 0 : i].samples.back() += frame[i];
            }
        }
        requireRoom(static_cast<double>(m_tracks.size() * m_tracks[0].samples.size()));
    }

    [[nodiscard]] std::vector<Track> take() { return std::move(m_tracks); }

private:
    static void requireRoom(double samples) {
        if (samples > limits::recordingSamples)
            throw InputError(
                {}, translate("Engine", "is longer than the limit of %1 samples; cut out the part that matters")
                        .arg(std::to_string(limits::recordingSamples)));
    }

    int m_channels;
    std::vector<Track> m_tracks;
};

}  // namespace lobewise
