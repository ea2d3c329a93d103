#include "engine/identification/lobe_match.h"

#include <algorithm>
#include <numeric>

#include "engine/base/statistics.h"
#include "engine/model/units.h"

namespace lobewise {
namespace {

constexpr std::array eigenPhasesDeg{0.0, 22.0, 40.0, 58.0, 75.0};
/// From the eighth lobe of the most flexible mode to beyond its first, about 0.8 % apart.
constexpr Interval toothOverMode{1.0 / 8, 2.1};
constexpr std::size_t toothFrequencies = 350;

Eigen::VectorXd logarithmsOf(const FittedModes& modes) {
    Eigen::VectorXd values(3 * modes.size());
    for (Eigen::Index i = 0; i < std::ssize(modes); ++i)
        values.segment<3>(3 * i) << modes[i].frequencyHz, modes[i].stiffness, modes[i].dampingRatio;
    return values.array().log();
}

/// Holds what a tap measures well: the frequency of each sharp mode, and the stiffness of a large one. All
/// else is held only enough to keep a small mode from turning into a spike.
struct Anchor {
    explicit Anchor(const FittedModes& modes) : start(logarithmsOf(modes)), weights(start.size()) {
        const double highest = std::ranges::max(modes, {}, &FittedMode::peak).peak();
        for (Eigen::Index i = 0; i < std::ssize(modes); ++i)
            weights.segment<3>(3 * i) << (modes[i].dampingRatio < 0.08 ? 4000 : 0),
                0.005 + 10 * std::pow(modes[i].peak() / highest, 4), 0.005;
    }

    [[nodiscard]] Eigen::VectorXd shifts(const FittedModes& modes) const { return logarithmsOf(modes) - start; }

    Eigen::VectorXd start;
    Eigen::VectorXd weights;
};

}  // namespace

LobeMatch::LobeMatch(const ModalProblem& problem, const FittedModes& modes, Noise noise, Interval bandHz)
    : m_problem(problem) {
    const FittedMode main = std::ranges::max(modes, {}, &FittedMode::peak);
    const double lowestHz = toothOverMode.low * main.frequencyHz;
    const double spacing = std::clamp(main.dampingRatio / 10, 2e-4, 3e-3);
    const std::vector<ModalProblem::Point>& points = problem.points();
    std::vector<std::complex<double>> measured;
    std::vector<double> feared;
    for (std::size_t i = 0; i < points.size(); ++i) {
        const double hz = points[i].hz;
        if (!bandHz.contains(hz) || (!m_hz.empty() && hz - m_hz.back() < std::min(spacing * hz, lowestHz / 8)))
            continue;
        if (hz > 12 * main.frequencyHz || m_hz.size() > 6000) break;
        const std::size_t reach = std::min({i, points.size() - 1 - i, std::size_t{2}});
        const auto count = static_cast<double>(2 * reach + 1);
        std::complex<double> miss;
        for (std::size_t k = i - reach; k <= i + reach; ++k)
            miss += (points[k].value - receptanceOf(modes, points[k].hz)) / count;
        const double excused = noise == Noise::Excused ? 4 * points[i].noise / std::sqrt(count) : 0;
        feared.push_back(noise == Noise::Feared ? 2 * points[i].noise : 0);
        m_hz.push_back(hz);
        measured.push_back(receptanceOf(modes, hz) +
                           miss * std::max(1 - excused * excused / (std::norm(miss) + 1e-300), 0.0));
    }
    for (std::size_t k = 0; k < toothFrequencies; ++k) {
        const double toothHz = lowestHz * std::pow(toothOverMode.high / toothOverMode.low,
                                                   static_cast<double>(k) / (toothFrequencies - 1));
        std::vector<std::complex<double>>& row = m_regeneration.emplace_back();
        for (const double hz : m_hz) row.push_back(1.0 - std::polar(1.0, -units::turn * hz / toothHz));
    }
    std::vector<Limit> limits = limitsOf(measured);
    for (std::size_t i = 0; i < limits.size(); ++i) {
        if (limits[i].inverse > 0)
            limits[i].inverse +=
                feared[limits[i].line] * std::abs(m_regeneration[i % toothFrequencies][limits[i].line]);
    }
    for (std::size_t phase = 0; phase < eigenPhasesDeg.size(); ++phase) {
        const std::span own = std::span(limits).subspan(phase * toothFrequencies, toothFrequencies);
        // Nobody cuts in a pocket that is ten times the lowest limit: its flanks are too near.
        m_floors.push_back(std::ranges::max(own, {}, &Limit::inverse).inverse / 10 + 1e-300);
        // With a real eigenvalue the flanks stand upright, so there the speed may be off by one step.
        for (std::size_t k = 0; k < own.size(); ++k)
            m_measured.push_back(phase > 0 ? own[k].inverse
                                           : std::min({own[k - std::min<std::size_t>(k, 1)].inverse, own[k].inverse,
                                                       own[std::min(k + 1, own.size() - 1)].inverse}));
    }
}

std::vector<LobeMatch::Limit> LobeMatch::limitsOf(const std::vector<std::complex<double>>& values) const {
    std::vector<Limit> limits(eigenPhasesDeg.size() * toothFrequencies);
    std::vector<std::complex<double>> loop(values.size());
    for (std::size_t k = 0; k < toothFrequencies; ++k) {
        const std::vector<std::complex<double>>& regeneration = m_regeneration[k];
        std::ranges::transform(values, regeneration, loop.begin(), std::multiplies());
        // Each phase stands for a conjugate pair.
        for (std::size_t turn = 1; turn < 2 * eigenPhasesDeg.size(); ++turn) {
            const std::complex<double> eigenvalue =
                std::polar(1.0, (turn % 2 == 0 ? 1 : -1) * eigenPhasesDeg.at(turn / 2) * units::degree);
            const auto across = [&](std::size_t i) {
                return eigenvalue.real() * loop[i].imag() + eigenvalue.imag() * loop[i].real();
            };
            Limit& limit = limits[turn / 2 * toothFrequencies + k];
            for (std::size_t i = 1; i < loop.size(); ++i) {
                if ((across(i - 1) < 0) == (across(i) < 0)) continue;
                const std::complex<double> before = eigenvalue * loop[i - 1];
                const std::complex<double> step = eigenvalue * loop[i] - before;
                const double lean = step.real() / step.imag();
                const double inverse = lean * before.imag() - before.real();
                if (inverse > limit.inverse)
                    limit = {
                        inverse, i - 1,
                        std::complex(1.0, lean) * eigenvalue * (regeneration[i - 1] + regeneration[i]) / (2 * inverse)};
            }
        }
    }
    return limits;
}

std::vector<LobeMatch::Limit> LobeMatch::limitsOf(const FittedModes& modes) const {
    std::vector<std::complex<double>> values(m_hz.size());
    std::ranges::transform(m_hz, values.begin(), [&](double hz) { return receptanceOf(modes, hz); });
    return limitsOf(values);
}

double LobeMatch::logRatio(const std::vector<Limit>& limits, std::size_t index) const {
    const double floor = m_floors[index / toothFrequencies];
    return std::log(std::max(m_measured[index], floor) / std::max(limits[index].inverse, floor));
}

LobeMatch::Ratios LobeMatch::ratios(const FittedModes& modes) const {
    const std::vector<Limit> limits = limitsOf(modes);
    std::vector<double> logs(limits.size());
    for (std::size_t i = 0; i < logs.size(); ++i) logs[i] = logRatio(limits, i);
    return {std::exp(std::ranges::max(logs)), std::exp(percentile(logs, 0.5))};
}

FittedModes LobeMatch::matched(FittedModes modes, const TaskControl& control) const {
    // Of a limit's logarithm: the miss that counts, and its weight. Too shallow a limit costs a little too.
    const auto missOf = [](double logRatio, double penalty) {
        constexpr double free = 0.06;
        return logRatio > free ? std::pair(logRatio - free, penalty) : std::pair(std::min(logRatio, 0.0), 2.0);
    };
    const double perMisfit = 1 / m_problem.cost({});
    const auto misfitOf = [&](const FittedModes& trial) { return std::sqrt(perMisfit * m_problem.cost(trial)); };
    const double mostMisfit = misfitOf(modes) + 0.15;
    const Anchor anchor(modes);
    // A heavy penalty from the start would stop at the first kink.
    for (const double penalty : {1e1, 1e2, 1e3, 1e4, 1e5, 1e6}) {
        const double share = 1 / static_cast<double>(m_measured.size());
        const auto cost = [&](const FittedModes& trial) {
            control.throwIfCancelled();
            const std::vector<Limit> limits = limitsOf(trial);
            double sum = perMisfit * m_problem.cost(trial);
            for (std::size_t i = 0; i < limits.size(); ++i) {
                const auto [miss, weight] = missOf(logRatio(limits, i), penalty);
                sum += share * weight * miss * miss;
            }
            return sum + anchor.weights.dot(anchor.shifts(trial).cwiseAbs2());
        };
        const auto near = [&](const FittedModes& trial) {
            Quadratic local = m_problem.near(trial);
            local.curvature *= perMisfit;
            local.slope *= perMisfit;
            const std::vector<Limit> limits = limitsOf(trial);
            local.curvature.diagonal() += anchor.weights;
            local.slope -= anchor.weights.cwiseProduct(anchor.shifts(trial));
            Eigen::VectorXd row(local.slope.size());
            for (std::size_t i = 0; i < limits.size(); ++i) {
                const auto [miss, weight] = missOf(logRatio(limits, i), penalty);
                if (miss == 0 || limits[i].inverse < m_floors[i / toothFrequencies] / 100) continue;
                for (Eigen::Index k = 0; k < row.size(); ++k) {
                    const double hz = (m_hz[limits[i].line] + m_hz[limits[i].line + 1]) / 2;
                    row(k) = (limits[i].lever * slopesOf(trial[k / 3], hz).at(k % 3)).real();
                }
                local.curvature += share * weight * row * row.transpose();
                local.slope -= share * weight * miss * row;
            }
            return local;
        };
        const FittedModes next = minimised(modes, cost, near, 0.01);
        if (misfitOf(next) > mostMisfit) break;
        modes = next;
        if (ratios(modes).deepest < 1.095) break;
    }
    return modes;
}

}  // namespace lobewise
