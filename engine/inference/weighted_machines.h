#pragma once

#include "engine/inference/sampling.h"
#include "engine/model/parameter_space.h"

namespace lobewise {

/// Any leading part of them is a fair sample too.
struct WeightedMachines {
    std::vector<std::vector<double>> points;  ///< In the ParameterSpace of the project.
    std::vector<ParameterSample> machines;
    std::vector<double> weights;
};

[[nodiscard]] std::vector<std::vector<double>> pointsAt(const ParameterSpace& space,
                                                        std::span<const Coordinates> places);

[[nodiscard]] std::vector<ParameterSample> samplesAt(const ParameterSpace& space, std::span<const Coordinates> places);

}  // namespace lobewise
