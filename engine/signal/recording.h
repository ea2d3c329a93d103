#pragma once

#include <span>
#include <string>
#include <vector>

#include "engine/base/message.h"
#include "engine/model/quantity.h"
#include "engine/signal/sensor_place.h"

namespace lobewise {

/// One evenly sampled signal.
struct Recording {
    double sampleRateHz = 0;
    std::vector<double> samples;

    [[nodiscard]] double seconds() const { return static_cast<double>(samples.size()) / sampleRateHz; }
};

struct TypicalPeak {
    double size = 0;
    std::size_t blockStart = 0;  ///< The first sample of a block that has it.
};

/// The median of the peaks of blocks of `blockSeconds`, about each block's mean. Quiet blocks, in which the tool is
/// not cutting, are left out, and a knock does not count.
[[nodiscard]] TypicalPeak typicalPeak(const Recording& recording, double blockSeconds);

/// The cubic through four even samples, at a share of the way from the second to the third.
[[nodiscard]] inline double cubicBetween(double first, double second, double third, double fourth, double share) {
    const double bend = (2 - share) * (first - 2 * second + third) + (1 + share) * (second - 2 * third + fourth);
    return second + share * (third - second - (1 - share) * bend / 6);
}

/// At another rate, by cubic interpolation. Nothing is filtered, so the signal must be smooth at both rates.
[[nodiscard]] Recording resampled(const Recording& recording, double sampleRateHz);

/// One channel of a file. Single precision, since a recording may be long.
struct Track {
    std::string name;
    std::string unit;  ///< As the file has it; often empty.
    double sampleRateHz = 0;
    std::vector<float> samples;
    SensorPlace place;
    std::vector<std::size_t> segmentStarts;  ///< Where the recorder started anew, as it may for each hit of a hammer.

    /// Its name and its unit.
    [[nodiscard]] std::string title() const { return unit.empty() ? name : name + " (" + unit + ")"; }
    [[nodiscard]] double seconds() const { return static_cast<double>(samples.size()) / sampleRateHz; }
    /// Between two times, which are held to its ends.
    [[nodiscard]] std::span<const float> part(double fromS, double toS) const;
    /// The same as a track of its own.
    [[nodiscard]] Track excerpt(Interval seconds) const;
};

/// The share of the samples that lie flat at the highest or the lowest value.
[[nodiscard]] double clippedShare(std::span<const float> samples);

[[nodiscard]] double varianceOf(std::span<const float> samples);

/// The one that vibrates most. Motion counts before sound, and that before force; a setting, a flag or a slow sensor
/// comes last.
[[nodiscard]] const Track& liveliest(std::span<const Track> tracks);
/// The same. If there was a choice, a warning names the one taken.
[[nodiscard]] const Track& trackToJudge(std::span<const Track> tracks, Messages& warnings);

}  // namespace lobewise
