#include "engine/inference/weighted_machines.h"

namespace lobewise {

std::vector<std::vector<double>> pointsAt(const ParameterSpace& space, std::span<const Coordinates> places) {
    std::vector<std::vector<double>> points;
    points.reserve(places.size());
    for (const Coordinates& place : places) points.push_back(space.fromStandardNormal(place));
    return points;
}

std::vector<ParameterSample> samplesAt(const ParameterSpace& space, std::span<const Coordinates> places) {
    std::vector<ParameterSample> machines;
    machines.reserve(places.size());
    for (const Coordinates& place : places) machines.push_back(space.machine(space.fromStandardNormal(place)));
    return machines;
}

}  // namespace lobewise
