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

}  // namespace

LobeMatch::LobeMatch(const ModalProblem& problem, const FittedModes& modes, Interval bandHz) {
    const FittedMode main = std::ranges::max(modes, {}, &FittedMode::peak);
    const double lowestHz = toothOverMode.low * main.frequencyHz;
    const double spacing = std::clamp(main.dampingRatio / 10, 2e-4, 3e-3);
    const std::vector<ModalProblem::Point>& points = problem.points();
    std::vector<std::complex<double>> measured;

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
        const double excused = 4 * points[i].noise / std::sqrt(count);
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
    const std::vector<double> limits = limitsOf(measured);
    for (std::size_t phase = 0; phase < eigenPhasesDeg.size(); ++phase) {
        const std::span own = std::span(limits).subspan(phase * toothFrequencies, toothFrequencies);
        // Nobody cuts in a pocket that is ten times the lowest limit: its flanks are too near.
        m_floors.push_back(std::ranges::max(own) / 10 + 1e-300);
        // With a real eigenvalue the flanks stand upright, so there the speed may be off by one step.
        for (std::size_t k = 0; k < own.size(); ++k)
            m_measured.push_back(phase > 0 ? own[k]
                                           : std::min({own[k - std::min<std::size_t>(k, 1)], own[k],
                                                       own[std::min(k + 1, own.size() - 1)]}));
    }
}

std::vector<double> LobeMatch::limitsOf(const std::vector<std::complex<double>>& values) const {
    std::vector<double> limits(eigenPhasesDeg.size() * toothFrequencies);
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
            double& limit = limits[turn / 2 * toothFrequencies + k];
            for (std::size_t i = 1; i < loop.size(); ++i) {
                if ((across(i - 1) < 0) == (across(i) < 0)) continue;
                const std::complex<double> before = eigenvalue * loop[i - 1];
                const std::complex<double> step = eigenvalue * loop[i] - before;
                const double lean = step.real() / step.imag();
                limit = std::max(limit, lean * before.imag() - before.real());
            }
        }
    }
    return limits;
}

std::vector<double> LobeMatch::limitsOf(const FittedModes& modes) const {
    std::vector<std::complex<double>> values(m_hz.size());
    std::ranges::transform(m_hz, values.begin(), [&](double hz) { return receptanceOf(modes, hz); });
    return limitsOf(values);
}

LobeMatch::Ratios LobeMatch::ratios(const FittedModes& modes) const {
    const std::vector<double> limits = limitsOf(modes);
    std::vector<double> logs(limits.size());
    for (std::size_t i = 0; i < logs.size(); ++i) {
        const double floor = m_floors[i / toothFrequencies];
        logs[i] = std::log(std::max(m_measured[i], floor) / std::max(limits[i], floor));
    }
    return {std::exp(std::ranges::max(logs)), std::exp(percentile(logs, 0.95)), std::exp(percentile(logs, 0.5))};
}

}  // namespace lobewise
