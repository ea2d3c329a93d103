#pragma once

#include "engine/inference/sampling.h"
#include "engine/results/analysis.h"

namespace lobewise {

[[nodiscard]] std::vector<ParameterBelief> describeParameters(const Project& project, const WeightedSamples& posterior,
                                                              std::uint64_t seed);

/// With the force coefficients that this share of the samples stays below, and the median stiffnesses.
[[nodiscard]] ParameterSample hardestOf(const WeightedSamples& posterior, double share = 0.95);

}  // namespace lobewise
