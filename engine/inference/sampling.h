#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <span>
#include <vector>

#include "engine/base/task_control.h"
#include "engine/model/parameter_space.h"
#include "engine/results/sampler_reports.h"

namespace lobewise {

/// A place in the space of the uncertain parameters, in coordinates in which the prior is a standard normal.
using Coordinates = std::vector<double>;

/// The logarithm of the likelihood at many places at once. It is always finite.
using LogLikelihood = std::function<std::vector<double>(std::span<const Coordinates>, const TaskControl&)>;

/// Weighted samples of a posterior. Any leading part of them is a fair sample too.
struct Samples {
    std::vector<Coordinates> places;
    std::vector<double> weights;  ///< They add up to 1.
    double logEvidence = 0;
    bool converged = true;
    std::optional<ChainReport> chains;
    std::vector<double> logEvidences;  ///< Of each factor of the likelihood, given those before it.
};

/// The same in the terms of a project.
struct WeightedSamples {
    std::vector<std::vector<double>> points;  ///< In its ParameterSpace.
    std::vector<ParameterSample> samples;
    std::vector<double> weights;
};

/// The logarithm of the likelihood of many samples at once.
using SampleLikelihood = std::function<std::vector<double>(std::span<const ParameterSample>, const TaskControl&)>;

[[nodiscard]] SampleLikelihood oneByOne(std::function<double(const ParameterSample&)> ofOne);
/// `space` must outlive it.
[[nodiscard]] LogLikelihood inCoordinates(const ParameterSpace& space, SampleLikelihood likelihood);

[[nodiscard]] std::vector<ParameterSample> samplesAt(const ParameterSpace& space, std::span<const Coordinates> places);
[[nodiscard]] WeightedSamples weightedSamplesOf(const ParameterSpace& space, const Samples& samples);

/// Samples of the prior that cover it more evenly than random ones: a scrambled Sobol sequence.
[[nodiscard]] std::vector<Coordinates> priorSamples(int dimension, std::size_t count, std::uint64_t seed);

}  // namespace lobewise
