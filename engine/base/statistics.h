#pragma once

#include <span>
#include <vector>

namespace lobewise {

struct Summary {
    double mean = 0;
    double sd = 0;
    double p05 = 0;
    double p95 = 0;
};

// Weights add up to 1 throughout.

[[nodiscard]] Summary summarise(std::span<const double> values, std::span<const double> weights);

/// The values that have each of `shares` of the weight below them.
[[nodiscard]] std::vector<double> quantiles(std::span<const double> values, std::span<const double> weights,
                                            const std::vector<double>& shares);

[[nodiscard]] std::vector<double> equalWeights(std::size_t count);

struct Normalised {
    std::vector<double> weights;
    double logMean = 0;  ///< Of the weights before they were normalised.
};

[[nodiscard]] Normalised normalise(std::span<const double> logWeights);

/// How many equally weighted samples would be as good.
[[nodiscard]] double effectiveCount(std::span<const double> weights);

/// The first `count` weights, made to add up to 1 again.
[[nodiscard]] std::vector<double> leadingWeights(std::span<const double> weights, std::size_t count);

/// The value with `share` of the others below it. There must be at least one.
[[nodiscard]] double percentile(std::vector<double> values, double share);

}  // namespace lobewise
