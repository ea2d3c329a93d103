#pragma once

#include "engine/inference/sampling.h"
#include "engine/learning/posterior.h"
#include "engine/results/analysis.h"

namespace lobewise {

[[nodiscard]] std::vector<ParameterBelief> describeParameters(const Project& project, const Posterior& posterior,
                                                              std::uint64_t seed);

/// From the first few hundred machines.
[[nodiscard]] std::vector<ReceptanceBand> describeReceptance(std::span<const ParameterSample> machines,
                                                             std::span<const double> weights);

}  // namespace lobewise
