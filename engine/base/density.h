#pragma once

#include <cstdint>
#include <span>
#include <vector>

namespace lobewise {

/// A smooth density of weighted samples at evenly spaced `places`. It is mirrored at the ends of the samples,
/// so that a truncated prior keeps its sharp edge.
[[nodiscard]] std::vector<double> density(std::span<const double> values, std::span<const double> weights,
                                          std::span<const double> places);

[[nodiscard]] double correlation(std::span<const double> first, std::span<const double> second,
                                 std::span<const double> weights);

/// The indices of `count` equally weighted samples that stand for the weighted ones.
[[nodiscard]] std::vector<std::size_t> evenlyWeighted(std::span<const double> weights, std::size_t count);

[[nodiscard]] std::vector<std::size_t> shuffled(std::vector<std::size_t> indices, std::uint64_t seed);

}  // namespace lobewise
