#pragma once

#include "engine/inference/sampling.h"
#include "engine/service/analysis.h"
#include "engine/service/posterior.h"

namespace lobewise {

[[nodiscard]] std::vector<std::vector<double>> pointsAt(const ParameterSpace& space,
                                                        std::span<const Coordinates> places);
[[nodiscard]] std::vector<Machine> machinesAt(const ParameterSpace& space, std::span<const Coordinates> places);

[[nodiscard]] std::vector<ParameterBelief> describeParameters(const Project& project, const Posterior& posterior,
                                                              std::uint64_t seed);

/// From the first few hundred machines.
[[nodiscard]] std::vector<ReceptanceBand> describeReceptance(std::span<const Machine> machines,
                                                             std::span<const double> weights);

}  // namespace lobewise
