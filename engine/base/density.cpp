#include "engine/base/density.h"

#include <algorithm>
#include <cmath>
#include <numbers>

#include "engine/base/normal.h"
#include "engine/base/random_stream.h"
#include "engine/base/statistics.h"

namespace lobewise {

std::vector<double> density(std::span<const double> values, std::span<const double> weights,
                            std::span<const double> places) {
    const double step = places[1] - places[0];
    const auto [lowest, highest] = std::ranges::minmax(values);
    std::vector<double> distinct(values.begin(), values.end());
    std::ranges::sort(distinct);
    const auto count = static_cast<double>(std::unique(distinct.begin(), distinct.end()) - distinct.begin());
    // Silverman's rule, but never finer than the places can show, or than the steps of samples on a grid.
    const double width = std::max(summarise(values, weights).sd * std::pow(effectiveCount(weights), -0.2),
                                  0.6 * std::max(step, (highest - lowest) / std::max(count - 1, 1.0)));
    const auto indexOf = [&](double value) {
        return std::clamp((value - places.front()) / step, -1.0, static_cast<double>(places.size()));
    };
    std::vector<double> result(places.size());
    for (std::size_t sample = 0; sample < values.size(); ++sample) {
        for (const double centre : {values[sample], 2 * lowest - values[sample], 2 * highest - values[sample]}) {
            const auto first =
                static_cast<std::ptrdiff_t>(std::ceil(indexOf(std::max(centre - 4 * width, lowest - step / 2))));
            const auto last =
                static_cast<std::ptrdiff_t>(std::floor(indexOf(std::min(centre + 4 * width, highest + step / 2))));
            for (std::ptrdiff_t i = std::max<std::ptrdiff_t>(first, 0); i <= std::min(last, std::ssize(places) - 1);
                 ++i)
                result[i] += weights[sample] * bellCurve(places[i] - centre, width);
        }
    }
    for (double& value : result) value /= width * std::sqrt(2 * std::numbers::pi);
    return result;
}

double correlation(std::span<const double> first, std::span<const double> second, std::span<const double> weights) {
    const Summary x = summarise(first, weights);
    const Summary y = summarise(second, weights);
    double sum = 0;
    for (std::size_t i = 0; i < weights.size(); ++i) sum += weights[i] * (first[i] - x.mean) * (second[i] - y.mean);
    return x.sd * y.sd > 0 ? sum / (x.sd * y.sd) : 0;
}

std::vector<std::size_t> evenlyWeighted(std::span<const double> weights, std::size_t count) {
    // The golden ratio spreads the picks evenly, and falls into step with no pattern in the order of the samples.
    std::vector<double> shares(count);
    for (std::size_t i = 0; i < count; ++i)
        shares[i] = std::fmod(0.5 + std::numbers::phi * static_cast<double>(i), 1.0);
    std::ranges::sort(shares);
    std::vector<std::size_t> indices;
    std::size_t index = 0;
    double below = weights.front();
    for (const double share : shares) {
        while (below < share && index + 1 < weights.size()) below += weights[++index];
        indices.push_back(index);
    }
    return indices;
}

std::vector<std::size_t> shuffled(std::vector<std::size_t> indices, std::uint64_t seed) {
    RandomStream random(seed);
    for (std::size_t i = 1; i < indices.size(); ++i) std::swap(indices[i], indices[random.bits() % (i + 1)]);
    return indices;
}

}  // namespace lobewise
