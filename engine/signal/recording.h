#pragma once

#include <span>
#include <vector>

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

/// At another rate, by cubic interpolation. Nothing is filtered, so the signal must be smooth at both rates.
[[nodiscard]] Recording resampled(const Recording& recording, double sampleRateHz);

}  // namespace lobewise
