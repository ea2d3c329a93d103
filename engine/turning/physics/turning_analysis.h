#pragma once

#include <array>
#include <vector>

#include "engine/inference/sampling.h"
#include "engine/model/pole.h"

namespace lobewise {

/// At the nominal machine, for each value of the force and the modes. The first is most worth learning.
[[nodiscard]] std::vector<Sensitivity> rankSensitivities(const Project& project, const CutPoint& point);

/// Ahmadi's bounds, in mm: where the size of the multiplier of a 200th of a revolution, expanded to second order
/// about `mean`, is 1 less a standard deviation, 1, and 1 more. The columns of `spread` are a root of the covariance.
/// Nothing if the limit lies above `topMm`.
[[nodiscard]] std::optional<std::array<double, 3>> secondOrderBounds(const ParameterSpace& space,
                                                                     const std::vector<double>& mean,
                                                                     const std::vector<std::vector<double>>& spread,
                                                                     double speedRpm, double topMm);

[[nodiscard]] TurningFindings describeTurning(const Project& project, const WeightedSamples& posterior,
                                              const TaskControl& control);

}  // namespace lobewise
