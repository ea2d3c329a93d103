#pragma once

#include <algorithm>
#include <cmath>
#include <functional>
#include <span>
#include "engine/model/parameter_sample.h"

namespace lobewise {

/// How a job differs from what this one's parameters make of it: by re-clamping, wear, another batch, and all that the
/// two do not share. Sizes are standard deviations of logarithms.
struct JobSpread {
    double frequency = 0;
    double level = 0;  ///< Of the limit at all speeds.
    /// The correlations of its model discrepancy with this job's: of the offset, and of the rest.
    double sharedLevel = 1;
    double sharedShape = 1;
    double foreignChatter = 0;  ///< The chance that its chatter came from a part of its own.

    /// How far the limit at one speed moves with the lobes.
    [[nodiscard]] double ofLobes() const { return 0.4 * std::tanh(20 * frequency); }
};

/// Another job's cuts, as evidence for this one's parameters.
struct RelatedJob {
    Project project;  ///< With the modes that `sampleOf` gives.
    std::function<ParameterSample(const ParameterSample&)> sampleOf;
    JobSpread spread;
    bool inPriors = false;  ///< The parameters have learned from it already.

    [[nodiscard]] std::vector<ParameterSample> samplesOf(std::span<const ParameterSample> own) const {
        std::vector<ParameterSample> theirs(own.size());
        std::ranges::transform(own, theirs.begin(), sampleOf);
        return theirs;
    }
};

}  // namespace lobewise
