#include "tests/support/linear_simulation.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <complex>

#include "engine/milling/model/milling_project.h"
#include "engine/model/parameter_space.h"
#include "engine/model/units.h"

namespace lobewise::testing {
namespace {

using Pair = std::array<double, 2>;
using units::turn;

/// For one tooth during one step: the sums of sin^2, sin cos and cos^2 over the slices in the cut, times their height.
using Edge = std::array<double, 3>;

Edge edgeAt(const Project& project, double tipAngle, double stepAngle, double depth) {
    const double arc =
        std::acos(1 - 2 * millingOf(project).engagement.radialDepthMm / millingOf(project).tool.diameterMm);
    const double entry = millingOf(project).engagement.direction == MillingDirection::Up ? 0 : turn / 2 - arc;
    const double lag = 2 * depth * std::tan(millingOf(project).tool.helixDeg * units::degree) /
                       (millingOf(project).tool.diameterMm * units::mm);
    const int slices = 1 + static_cast<int>(std::min(lag / stepAngle, 400.0));
    const double blur = std::max(stepAngle, lag / slices);
    Edge edge{};
    for (int slice = 0; slice < slices; ++slice) {
        const double angle = tipAngle - lag * (slice + 0.5) / slices;
        const double fromMiddle = std::abs(std::remainder(angle - entry - arc / 2, turn));
        const double height = depth / slices * std::clamp((arc / 2 - fromMiddle) / blur + 0.5, 0.0, 1.0);
        edge[0] += height * std::sin(angle) * std::sin(angle);
        edge[1] += height * std::sin(angle) * std::cos(angle);
        edge[2] += height * std::cos(angle) * std::cos(angle);
    }
    return edge;
}

class Simulation {
public:
    Simulation(const Project& project, const CutPoint& cut) : m_machine(ParameterSpace(project).nominalSample()) {
        const double revolution = units::minute / cut.speedRpm;
        const double fastest = std::ranges::max(m_machine.modes, {}, &Oscillator::omega).omega;
        m_steps = std::max(1200, static_cast<int>(25 * fastest * revolution));
        m_step = revolution / m_steps;
        m_rubbing = m_machine.processDamping * revolution / (turn / 2 * millingOf(project).tool.diameterMm * units::mm);
        m_history.resize(m_steps + 2);
        double behind = 0;
        for (int tooth = 0; tooth < millingOf(project).tool.teeth; ++tooth) {
            const double share = millingOf(project).tool.pitchDeg.empty()
                                     ? 1.0 / millingOf(project).tool.teeth
                                     : millingOf(project).tool.pitchDeg[tooth] / 360;
            behind += share * turn;
            m_delaySteps.push_back(share * m_steps);
            for (int step = 0; step < m_steps; ++step)
                m_edges.push_back(
                    edgeAt(project, turn * step / m_steps - behind, turn / m_steps, cut.depthMm * units::mm));
        }
        for (const Oscillator& mode : m_machine.modes) {
            m_amplitudes.emplace_back(1, 0.3 * static_cast<double>(m_amplitudes.size()));
            m_turns.push_back(std::exp(std::complex(-mode.decayRate(), mode.dampedOmega()) * m_step));
        }
    }

    /// The logarithm of the growth in one more revolution.
    double revolve() {
        for (int step = 0; step < m_steps; ++step) advance(step);
        double square = 0;
        for (const Pair& position : m_history) square += position[0] * position[0] + position[1] * position[1];
        const double size = std::sqrt(square);
        for (Pair& position : m_history) position = {position[0] / size, position[1] / size};
        for (std::complex<double>& amplitude : m_amplitudes) amplitude /= size;
        m_force = {m_force[0] / size, m_force[1] / size};
        return std::log(size);
    }

private:
    [[nodiscard]] const Pair& past(int steps) const {
        return m_history[(m_now + m_history.size() - steps) % m_history.size()];
    }

    void advance(int step) {
        m_now = (m_now + 1) % m_history.size();
        Pair& position = m_history[m_now] = {};
        Pair velocity{};
        for (std::size_t i = 0; i < m_amplitudes.size(); ++i) {
            const Oscillator& mode = m_machine.modes[i];
            const auto axis = static_cast<std::size_t>(mode.axis);
            const double kick = m_force[axis] * m_step / mode.mass();
            m_amplitudes[i] = (m_amplitudes[i] + kick / mode.dampedOmega()) * m_turns[i];
            position[axis] += m_amplitudes[i].imag();
            velocity[axis] +=
                mode.dampedOmega() * m_amplitudes[i].real() - mode.decayRate() * m_amplitudes[i].imag() + kick / 2;
        }
        m_force = {};
        for (std::size_t tooth = 0; tooth < m_delaySteps.size(); ++tooth) {
            const int whole = static_cast<int>(m_delaySteps[tooth]);
            const Edge& edge = m_edges[tooth * m_steps + step];
            for (const int axis : {0, 1}) {
                const double chip =
                    position[axis] - std::lerp(past(whole)[axis], past(whole + 1)[axis], m_delaySteps[tooth] - whole);
                const double tangential = m_machine.ktc * chip;
                const double normal = m_machine.knc * chip + m_rubbing * velocity[axis];
                m_force[0] -= tangential * edge[axis + 1] + normal * edge[axis];
                m_force[1] += tangential * edge[axis] - normal * edge[axis + 1];
            }
        }
    }

    ParameterSample m_machine;
    int m_steps;
    double m_step;
    double m_rubbing;
    std::vector<double> m_delaySteps;
    std::vector<Edge> m_edges;
    std::vector<std::complex<double>> m_amplitudes;
    std::vector<std::complex<double>> m_turns;
    std::vector<Pair> m_history;
    std::size_t m_now = 0;
    Pair m_force{};
};

}  // namespace

double simulatedGrowth(const Project& project, const CutPoint& cut) {
    constexpr int settling = 300;
    constexpr int judged = 300;
    Simulation simulation(project, cut);
    for (int i = 0; i < settling; ++i) simulation.revolve();
    // A bell-shaped mean, so that beats between two solutions cancel.
    double sum = 0;
    for (int i = 0; i < judged; ++i) sum += (1 - std::cos(turn * i / judged)) * simulation.revolve();
    return std::exp(sum / judged);
}

}  // namespace lobewise::testing
