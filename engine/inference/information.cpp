#include "engine/inference/information.h"

#include <bitset>
#include <numeric>

#include "engine/base/density.h"
#include "engine/base/normal.h"
#include "engine/base/parallel.h"
#include "engine/base/statistics.h"
#include "engine/inference/log_margin.h"
#include "engine/model/units.h"

namespace lobewise {
namespace {

double entropyOf(double p) {
    return p > 0 && p < 1 ? -p * std::log2(p) - (1 - p) * std::log2(1 - p) : 0;
}

/// The chance of the result "stable" and its entropy, by standard deviations of margin.
class ResultTable {
public:
    explicit ResultTable(double wrong) {
        for (int i = -reach; i <= reach; ++i) {
            const double p = wrong + (1 - 2 * wrong) * normalCdf(i / perUnit);
            m_entries.push_back({p, entropyOf(p)});
        }
    }

    [[nodiscard]] const std::array<double, 2>& at(double z) const {
        return m_entries[static_cast<std::size_t>(std::clamp(z * perUnit + reach + 0.5, 0.0, 2.0 * reach))];
    }

private:
    static constexpr double perUnit = 32;
    static constexpr int reach = 128;
    std::vector<std::array<double, 2>> m_entries;
};

/// A standard normal that is smooth in the logarithm of speed, for the error that no cut has told of yet.
struct Wave {
    static constexpr double length = 0.12;

    double cosine;
    double sine;
    double rate;

    [[nodiscard]] double at(double logSpeed) const {
        return cosine * std::cos(rate * logSpeed) + sine * std::sin(rate * logSpeed);
    }
};

}  // namespace

Grid parameterInformation(const Prediction& prediction, std::span<const double> weights,
                          const CorrectionSamples* corrections, const Likelihood& likelihood,
                          const TaskControl& control) {
    const std::vector<double> shares = leadingWeights(weights, prediction.profiles.front().size());
    const bool exact = likelihood.kind == LikelihoodKind::DropOff;
    const ResultTable table(exact ? 0 : corrections != nullptr ? Correction::wrongResults : Likelihood::wrongResults);
    const double blur = exact ? 0.01 : Likelihood::blur;
    Grid grid = prediction.probability;
    std::vector<double> logDepths(grid.depthsMm.size());
    std::ranges::transform(grid.depthsMm, logDepths.begin(),
                           [](double depthMm) { return std::log(depthMm * units::mm + 1e-30); });
    parallelFor(grid.speedsRpm.size(), control, [&](std::size_t column) {
        const Correction::Place place =
            corrections != nullptr ? corrections->correction->placeOf(prediction.sites[column]) : Correction::Place();
        std::vector<std::array<double, 2>> means(logDepths.size());
        for (std::size_t machine = 0; machine < shares.size(); ++machine) {
            const DepthProfile& profile = prediction.profiles[column][machine];
            const auto [shift, variance] =
                corrections != nullptr ? corrections->correction->moments(corrections->beliefs[machine], profile, place)
                                       : std::array{0.0, blur * blur};
            const double spread = std::sqrt(variance);
            std::vector<double> limits{-HUGE_VAL};
            for (const Transition& transition : shifted(profile, prediction.top, 0).transitions)
                limits.push_back(std::log(transition.depth));
            limits.push_back(INFINITY);
            for (std::size_t row = 0, above = 1; row < logDepths.size(); ++row) {
                while (limits[above] <= logDepths[row]) ++above;
                const double margin = (above % 2 == 1 ? 1 : -1) *
                                      std::min(limits[above] - logDepths[row], logDepths[row] - limits[above - 1]);
                const std::array<double, 2>& result = table.at((margin + shift) / spread);
                means[row] = {means[row][0] + shares[machine] * result[0], means[row][1] + shares[machine] * result[1]};
            }
        }
        for (std::size_t row = 0; row < means.size(); ++row)
            grid.at(column, row) = std::max(entropyOf(means[row][0]) - means[row][1], 0.0);
    });
    return grid;
}

Grid mapInformation(const Prediction& prediction, std::span<const double> weights, const CorrectionSamples* corrections,
                    const TaskControl& control) {
    constexpr std::size_t maps = 512;
    const std::vector<std::size_t> machines =
        evenlyWeighted(leadingWeights(weights, prediction.profiles.front().size()), maps);
    std::vector<Correction::Draw> draws;
    std::vector<Wave> rests;
    for (std::size_t i = 0; corrections != nullptr && i < maps; ++i) {
        RandomStream random(1, 0, i);
        draws.push_back(corrections->beliefs[machines[i]].draw(1, random).front());
        rests.push_back({random.normal(), random.normal(), random.normal() / Wave::length});
    }
    const std::vector<std::size_t> columns = spreadIndices(prediction.probability.speedsRpm.size(), 67);
    const std::vector<std::size_t> rows = spreadIndices(prediction.probability.depthsMm.size(), 26);
    Grid coarse = prediction.probability.thinned(columns, rows);
    std::vector<std::bitset<maps>> stable(coarse.values.size());
    for (std::size_t column = 0; column < columns.size(); ++column) {
        const ErrorSite& site = prediction.sites[columns[column]];
        const Correction::Place place =
            corrections == nullptr ? Correction::Place() : corrections->correction->placeOf(site);
        for (std::size_t i = 0; i < maps; ++i) {
            DepthProfile profile = prediction.profiles[columns[column]][machines[i]];
            if (corrections != nullptr) {
                draws[i].rest = rests[i].at(site.logSpeed);
                profile = corrections->correction->corrected(profile, prediction.top, place, draws[i]);
            }
            for (std::size_t row = 0; row < rows.size(); ++row)
                stable[column * rows.size() + row][i] = profile.stableAt(coarse.depthsMm[row] * units::mm);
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
    Grid grid = prediction.probability;
    grid.fill([&](double speedRpm, double depthMm) { return coarse.interpolated(speedRpm, depthMm); });
    return grid;
}

}  // namespace lobewise
