#pragma once

#include <span>
#include <vector>

#include "engine/results/pole_identification.h"

namespace lobewise {

/// Mohanty and Rixen's least-squares complex exponentials: the poles of correlation functions, given that they also
/// hold undamped lines at `harmonics`, in rad/s. `order` counts pairs of poles, those lines included.
/// Only the free poles with a positive frequency are returned.
[[nodiscard]] std::vector<LscePole> lscePoles(std::span<const std::vector<double>> correlations, double sampleRateHz,
                                              std::span<const double> harmonics, int order);

}  // namespace lobewise
