#include "engine/turning/physics/turning_analysis.h"

#include <algorithm>
#include <map>

#include "engine/base/decompositions.h"
#include "engine/base/normal.h"
#include "engine/base/parallel.h"
#include "engine/base/statistics.h"
#include "engine/turning/model/turning_project.h"
#include "engine/turning/physics/turning_cut.h"

namespace lobewise {
namespace {

using Point = std::vector<double>;

std::optional<Crossing> firstCrossing(const ParameterSample& machine, double speedRpm, double topMm) {
    return TurningCut(machine, speedRpm).firstCrossing(topMm * units::mm);
}

/// The machines of central differences about a point, along each column of a spread and each pair of them.
class Stencil {
public:
    Stencil(const ParameterSpace& space, const Point& mean, const std::vector<Point>& spread) : m_count(spread.size()) {
        m_machines.push_back(space.machine(mean));
        for (std::size_t i = 0; i < m_count; ++i) {
            for (std::size_t j = i; j < m_count; ++j) {
                for (const double side : {step, -step}) {
                    Point point = mean;
                    for (std::size_t k = 0; k < point.size(); ++k)
                        point[k] += side * (spread[i][k] + (j > i ? spread[j][k] : 0));
                    m_machines.push_back(space.machine(point));
                }
            }
        }
    }

    [[nodiscard]] const ParameterSample& centre() const { return m_machines.front(); }

    /// The size of the multiplier's mean, and its standard deviation, for the pole near `start`.
    [[nodiscard]] std::array<double, 2> multiplier(double speedRpm, double depth, const Pole& start) const {
        constexpr double stepsInRevolution = 200;
        std::vector<std::complex<double>> values;
        Pole near = start;
        for (const ParameterSample& machine : m_machines) {
            const TurningCut cut(machine, speedRpm);
            const Pole pole = cut.poleNear(near, depth).value_or(near);
            if (values.empty()) near = pole;
            values.push_back(std::exp(pole.s * cut.delay() / stepsInRevolution));
        }
        const auto indexOf = [&](std::size_t i, std::size_t j) { return 1 + i * (2 * m_count - i + 1) + 2 * (j - i); };
        const auto bend = [&](std::size_t i, std::size_t j) {
            return (values[indexOf(i, j)] + values[indexOf(i, j) + 1] - 2.0 * values[0]) / (step * step);
        };
        std::complex<double> mean = values[0];
        double variance = 0;
        for (std::size_t i = 0; i < m_count; ++i) {
            mean += bend(i, i) / 2.0;
            variance +=
                std::norm((values[indexOf(i, i)] - values[indexOf(i, i) + 1]) / (2 * step)) + std::norm(bend(i, i)) / 2;
            for (std::size_t j = i + 1; j < m_count; ++j)
                variance += std::norm((bend(i, j) - bend(i, i) - bend(j, j)) / 2.0);
        }
        return {std::abs(mean), std::sqrt(variance)};
    }

private:
    static constexpr double step = 0.02;

    std::size_t m_count;
    std::vector<ParameterSample> m_machines;
};

std::optional<std::array<double, 3>> boundsOf(const Stencil& stencil, double speedRpm, double topMm) {
    const std::optional<Crossing> limit = firstCrossing(stencil.centre(), speedRpm, topMm);
    if (!limit) return std::nullopt;
    std::array<double, 3> bounds{};
    for (std::size_t i = 0; i < bounds.size(); ++i) {
        const auto excess = [&](double depth) {
            const auto [size, sd] = stencil.multiplier(speedRpm, depth, {{0, limit->omega}});
            return size + (1 - static_cast<double>(i)) * sd - 1;
        };
        double before = 0.99 * limit->depth;
        double excessBefore = excess(before);
        double depth = limit->depth;
        for (int round = 0; std::abs(depth - before) > 1e-4 * depth; ++round) {
            const double now = excess(depth);
            const double next = depth - now * (depth - before) / (now - excessBefore);
            // The expansion means nothing where the posterior is so wide that it has no bound nearby.
            if (round == 20 || !(next > 0.2 * limit->depth && next < 3 * limit->depth)) return std::nullopt;
            before = std::exchange(depth, next);
            excessBefore = now;
        }
        bounds.at(i) = depth / units::mm;
    }
    return bounds;
}

/// The mean, and the columns of a root of the covariance.
std::pair<Point, std::vector<Point>> momentsOf(const WeightedSamples& posterior) {
    const auto count = std::ssize(posterior.points.front());
    const auto at = [&](std::size_t i) { return Eigen::Map<const Eigen::VectorXd>(posterior.points[i].data(), count); };
    Eigen::VectorXd mean = Eigen::VectorXd::Zero(count);
    for (std::size_t i = 0; i < posterior.points.size(); ++i) mean += posterior.weights[i] * at(i);
    Eigen::MatrixXd covariance = (1e-18 * mean.cwiseAbs2().array() + 1e-30).matrix().asDiagonal();
    for (std::size_t i = 0; i < posterior.points.size(); ++i)
        covariance += posterior.weights[i] * (at(i) - mean).lazyProduct((at(i) - mean).transpose());
    const Eigen::MatrixXd factor = choleskyFactor(covariance);
    std::vector<Point> spread;
    for (const auto& column : factor.colwise()) spread.emplace_back(column.begin(), column.end());
    return {{mean.begin(), mean.end()}, spread};
}

std::optional<double> zeroOfDamping(const std::vector<Cut>& cuts) {
    Eigen::MatrixXd depths(cuts.size(), 2);
    Eigen::VectorXd dampings(cuts.size());
    for (Eigen::Index i = 0; i < dampings.size(); ++i) {
        depths.row(i) << 1, cuts[i].depthMm;
        dampings(i) = cuts[i].pole.value().dampingRatio;
    }
    if (cuts.back().depthMm < 1.01 * cuts.front().depthMm) return std::nullopt;
    const Eigen::VectorXd line = leastSquares(depths, dampings);
    return line(1) < 0 ? std::optional(-line(0) / line(1)) : std::nullopt;
}

std::vector<DampingTrend> trendsOf(const Project& project, const ParameterSample& machine, const TaskControl& control) {
    constexpr std::size_t mostSpeeds = 6;
    std::map<double, std::vector<Cut>> bySpeed;
    for (const Cut& cut : project.cutsInOrder()) {
        if (cut.pole) bySpeed[cut.speedRpm].push_back(cut);
    }
    while (bySpeed.size() > mostSpeeds)
        bySpeed.erase(std::ranges::min_element(bySpeed, {}, [](const auto& entry) { return entry.second.size(); }));
    std::vector<DampingTrend> trends;
    for (const auto& [speedRpm, cuts] : bySpeed) {
        DampingTrend& trend =
            trends.emplace_back(DampingTrend{speedRpm,
                                             evenlySpaced({0.5 * cuts.front().depthMm, 1.6 * cuts.back().depthMm}, 16),
                                             {},
                                             zeroOfDamping(cuts)});
        for (const double depthMm : trend.depthsMm) {
            control.throwIfCancelled();
            trend.dampingRatios.push_back(
                TurningCut(machine, speedRpm).dominantPole(depthMm * units::mm).dampingRatio());
        }
    }
    return trends;
}

}  // namespace

std::vector<Sensitivity> rankSensitivities(const Project& project, const CutPoint& point) {
    const double depth = point.depthMm * units::mm;
    const Project nominal = fixedAt(project, ParameterSpace(project).nominalPoint());
    const Pole dominant = TurningCut(ParameterSpace(nominal).nominalSample(), point.speedRpm).dominantPole(depth);
    std::vector<Sensitivity> ranking;
    for (int mode = ParameterId::force; mode < std::ssize(project.modes); ++mode) {
        const FieldSet& set = fieldsOf(project, mode);
        for (const Field field :
             mode == ParameterId::force ? project.process().forceKeys() : project.process().modeKeys()) {
            if (!set.has(field) && !(field == Field::ShapeScale && turningOf(project.modes[mode]).shape)) continue;
            const double value = set.nominal()[field];
            // An angle has no size of its own, so a radian stands for it.
            const double size = field == Field::Angle ? 1 / units::degree : std::max(value, 1e-9);
            constexpr double share = 1e-6;
            Project changed = nominal;
            fieldsOf(changed, mode).quantities[field] = Quantity::fixed(value + share * size);
            const Pole moved = TurningCut(ParameterSpace(changed).nominalSample(), point.speedRpm)
                                   .poleNear(dominant, depth)
                                   .value_or(dominant);
            Sensitivity& entry =
                ranking.emplace_back(Sensitivity{{mode, field}, std::abs(moved.s - dominant.s) / share / units::turn});
            if (!set.has(field) || !set.quantities.at(field).uncertain()) continue;
            const TruncatedPrior prior(set.quantities.at(field), fieldInfo(field).bounds);
            entry.perSd = entry.perShare * (prior.quantile(normalCdf(1)) - prior.quantile(normalCdf(-1))) / 2 / size;
        }
    }
    std::ranges::stable_sort(ranking, std::greater(),
                             [](const Sensitivity& entry) { return std::pair(entry.perSd, entry.perShare); });
    return ranking;
}

std::optional<std::array<double, 3>> secondOrderBounds(const ParameterSpace& space, const Point& mean,
                                                       const std::vector<Point>& spread, double speedRpm,
                                                       double topMm) {
    return boundsOf({space, mean, spread}, speedRpm, topMm);
}

TurningFindings describeTurning(const Project& project, const WeightedSamples& posterior, const TaskControl& control) {
    const ParameterSpace space(project);
    const auto [mean, spread] = momentsOf(posterior);
    // The stencil grows with the square of the parameters, and estimates are too wide for an expansion.
    const bool expanded = space.dimension() <= 24 && !project.hasEstimatedModes();
    const Stencil stencil(space, mean, expanded ? spread : std::vector<Point>());
    const double topMm = 2 * project.range.depthMm.high;
    const std::vector<double> weights = leadingWeights(
        posterior.weights, std::min<std::size_t>(posterior.weights.size(), project.hasEstimatedModes() ? 128 : 512));
    const std::vector<double> speedsRpm = evenlySpaced(project.range.speedRpm, 91);
    TurningFindings analysis{std::vector<LimitBand>(speedsRpm.size()), trendsOf(project, stencil.centre(), control)};
    parallelFor(speedsRpm.size(), control, [&](std::size_t speed) {
        std::vector<double> limitsMm;
        for (const ParameterSample& machine : std::span(posterior.samples).first(weights.size())) {
            control.throwIfCancelled();
            limitsMm.push_back(
                firstCrossing(machine, speedsRpm[speed], topMm).value_or(Crossing{topMm * units::mm}).depth /
                units::mm);
        }
        const std::vector<double> levels = quantiles(limitsMm, weights, {0.025, 0.5, 0.975});
        analysis.limits[speed] = {speedsRpm[speed],
                                  {levels[0], levels[1], levels[2]},
                                  expanded ? boundsOf(stencil, speedsRpm[speed], topMm) : std::nullopt};
    });
    const LimitBand& middle = analysis.limits[analysis.limits.size() / 2];
    const std::vector<std::size_t> cuts = project.enabledCuts();
    analysis.rankedAt = cuts.empty() ? CutPoint{middle.speedRpm, middle.percentilesMm[1]}
                                     : static_cast<const CutPoint&>(project.cuts[cuts.back()]);
    analysis.sensitivities = rankSensitivities(project, analysis.rankedAt);
    return analysis;
}

}  // namespace lobewise
