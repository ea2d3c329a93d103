#include "engine/base/statistics.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace lobewise {

Summary summarise(std::span<const double> values, std::span<const double> weights) {
    const double mean = std::inner_product(values.begin(), values.end(), weights.begin(), 0.0);
    double variance = 0;
    for (std::size_t i = 0; i < values.size(); ++i) variance += weights[i] * (values[i] - mean) * (values[i] - mean);
    const std::vector<double> ends = quantiles(values, weights, {0.05, 0.95});
    return {mean, std::sqrt(variance), ends[0], ends[1]};
}

std::vector<double> quantiles(std::span<const double> values, std::span<const double> weights,
                              const std::vector<double>& shares) {
    std::vector<std::pair<double, double>> sorted(values.size());
    for (std::size_t i = 0; i < values.size(); ++i) sorted[i] = {values[i], weights[i]};
    std::ranges::sort(sorted);
    for (std::size_t i = 1; i < sorted.size(); ++i) sorted[i].second += sorted[i - 1].second;
    std::vector<double> result;
    result.reserve(shares.size());
    for (const double share : shares)
        result.push_back(
            std::ranges::lower_bound(sorted.begin(), sorted.end() - 1, share, {}, &std::pair<double, double>::second)
                ->first);
    return result;
}

std::vector<double> equalWeights(std::size_t count) {
    return std::vector<double>(count, 1 / static_cast<double>(count));
}

Normalised normalise(std::span<const double> logWeights) {
    const double largest = std::ranges::max(logWeights);
    std::vector<double> weights(logWeights.size());
    std::ranges::transform(logWeights, weights.begin(),
                           [&](double logWeight) { return std::exp(logWeight - largest); });
    const double sum = std::accumulate(weights.begin(), weights.end(), 0.0);
    for (double& weight : weights) weight /= sum;
    return {std::move(weights), largest + std::log(sum / static_cast<double>(logWeights.size()))};
}

double effectiveCount(std::span<const double> weights) {
    return 1 / std::inner_product(weights.begin(), weights.end(), weights.begin(), 0.0);
}

std::vector<double> leadingWeights(std::span<const double> weights, std::size_t count) {
    std::vector<double> shares(weights.begin(), weights.begin() + static_cast<std::ptrdiff_t>(count));
    const double sum = std::accumulate(shares.begin(), shares.end(), 1e-300);
    for (double& share : shares) share /= sum;
    return shares;
}

double percentile(std::vector<double> values, double share) {
    const auto place = values.begin() + std::lround(share * static_cast<double>(values.size() - 1));
    std::nth_element(values.begin(), place, values.end());
    return *place;
}

}  // namespace lobewise
