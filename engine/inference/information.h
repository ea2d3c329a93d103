#pragma once

#include "engine/inference/predictor.h"

// What a test cut at each point of a map is expected to teach. `corrections` may be null.

namespace lobewise {

/// About the parameters, in bits: how much the machines disagree on the result, beyond what each is unsure of itself.
[[nodiscard]] Grid parameterInformation(const Prediction& prediction, std::span<const double> weights,
                                        const CorrectionSamples* corrections, const Likelihood& likelihood,
                                        const TaskControl& control);

/// About the map: the fall in the mean of min(p, 1 - p), from sampled maps on a coarser grid.
[[nodiscard]] Grid mapInformation(const Prediction& prediction, std::span<const double> weights,
                                  const CorrectionSamples* corrections, const TaskControl& control);

}  // namespace lobewise
