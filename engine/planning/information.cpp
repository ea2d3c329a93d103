#include "engine/planning/information.h"

#include <algorithm>
#include <bitset>
#include <boost/math/special_functions/digamma.hpp>

#include "engine/base/parallel.h"

namespace lobewise {
namespace {

/// For a chance that has a beta distribution over the parameter samples, with this mean and variance.
double mutualInformation(double p, double variance) {
    if (p <= 0 || p >= 1 || variance <= 1e-6 * p * (1 - p)) return 0;
    const double count = std::max(p * (1 - p) / variance - 1, 0.0);
    using Fast = boost::math::policies::policy<boost::math::policies::promote_double<false>>;
    const auto part = [&](double share) {
        return share * (boost::math::digamma(share * count + 1, Fast()) - boost::math::digamma(count + 1, Fast()) -
                        std::log(share));
    };
    return (part(p) + part(1 - p)) / std::numbers::ln2;
}

}  // namespace

Grid parameterInformation(const Grid& probability, std::span<const LimitSamples> limits, const TaskControl& control) {
    Grid grid = probability;
    parallelFor(limits.size(), control, [&](std::size_t column) {
        const auto& [all, drawsEach] = limits[column];
        const auto draws = static_cast<double>(drawsEach);
        const double samples = static_cast<double>(all.size()) / draws;
        // How often two draws of one parameter sample are both stable is the mean square of its chance.
        std::vector<double> squares(grid.depthsMm.size());
        for (auto first = all.begin(); drawsEach > 1 && first != all.end();
             first += std::ssize(all) / std::lround(samples)) {
            const std::vector<double> chances =
                LimitSamples{{first, first + static_cast<std::ptrdiff_t>(drawsEach)}}.chancesAt(grid.depthsMm);
            for (std::size_t row = 0; row < squares.size(); ++row)
                squares[row] += chances[row] * (chances[row] * draws - 1) / (draws - 1) / samples;
        }
        for (std::size_t row = 0; row < squares.size(); ++row) {
            const double p = probability.at(column, row);
            grid.at(column, row) = samples > 1 ? mutualInformation(p, (drawsEach > 1 ? squares[row] : p) - p * p) : 0;
        }
    });
    return grid;
}

Grid mapInformation(const Grid& probability, const Engagement& engagement, const Forecast& forecast,
                    const TaskControl& control) {
    constexpr std::size_t maps = 512;
    Grid coarse = probability.thinned(spreadIndices(probability.speedsRpm.size(), 67),
                                      spreadIndices(probability.depthsMm.size(), 26));
    std::vector<LimitQuery> queries;
    queries.reserve(coarse.speedsRpm.size());
    for (const double speedRpm : coarse.speedsRpm) queries.push_back({speedRpm, engagement});
    std::vector<std::bitset<maps>> stable;
    for (const LimitSamples& samples : forecast.limits(queries, Detail::Joint, control)) {
        for (const double depthMm : coarse.depthsMm) {
            std::bitset<maps>& cell = stable.emplace_back();
            for (std::size_t i = 0; i < maps; ++i)
                cell[i] = samples.limits[i * samples.limits.size() / maps].stableAt(depthMm);
        }
    }

    std::vector<std::pair<std::bitset<maps>, std::size_t>> open;
    for (const std::bitset<maps>& cell : stable) {
        if (cell.any() && !cell.all()) open.emplace_back(cell, cell.count());
    }
    parallelFor(stable.size(), control, [&](std::size_t test) {
        const std::size_t passes = stable[test].count();
        if (passes == 0 || passes == maps) return;
        std::size_t settled = 0;
        for (const auto& [cell, count] : open) {
            const std::size_t both = (cell & stable[test]).count();
            settled += std::min(count, maps - count) - std::min(both, passes - both) -
                       std::min(count - both, maps - passes - (count - both));
        }
        coarse.values[test] = static_cast<double>(settled) / static_cast<double>(maps * stable.size());
    });
    Grid grid = probability;
    grid.fill([&](double speedRpm, double depthMm) { return coarse.interpolated(speedRpm, depthMm); });
    return grid;
}

}  // namespace lobewise
