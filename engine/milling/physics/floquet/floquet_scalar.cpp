#include "engine/milling/physics/floquet/floquet_scalar.h"

#include <Eigen/Core>
#include <Eigen/LU>

#include "engine/base/decompositions.h"
#include "engine/base/random_stream.h"
#include "engine/model/units.h"

namespace lobewise {
namespace {

using Complex = std::complex<double>;
using Eigen::Index;
using Eigen::Matrix3d;
using Eigen::Vector3d;
using Eigen::VectorXd;

Matrix3d toEigen(const Matrix3& m) {
    return Eigen::Map<const Matrix3d>(m.data()).transpose();
}

/// A state is each mode's complex amplitude, whose imaginary part is its displacement, then x, y and z at each node.
class ScalarPeriodMap {
public:
    ScalarPeriodMap(const FloquetProblem& problem, const Probe& probe) : m_grid(problem.grid) {
        const ParameterSample machine = problem.machines[probe.machine].feltOver(probe.depth);
        Vector3d inverseMass = Vector3d::Zero();
        for (const Oscillator& mode : machine.modes) {
            inverseMass[static_cast<int>(mode.axis)] += 1 / mode.mass();
            m_modes.push_back({static_cast<int>(mode.axis), mode.dampedOmega(), mode.decayRate(),
                               1 / (mode.mass() * mode.dampedOmega())});
        }
        for (const int jump : m_grid.jumps()) {
            const double time = jump * m_grid.step();
            for (const Ringing& mode : m_modes)
                m_turns.push_back(std::polar(std::exp(-std::min(mode.decayRate * time, 500.0)), mode.omega * time));
        }
        m_compliance = inverseMass * m_grid.step() / 12;

        std::vector<EdgeDirections> weights(m_grid.terms().size());
        m_grid.weights(probe.depth, weights);
        for (const PeriodGrid::Node& node : m_grid.nodes()) {
            Matrix3d loop = Matrix3d::Identity();
            Matrix3d damping = Matrix3d::Zero();
            for (int term = node.firstTerm; term < node.endTerm; ++term) {
                loop += m_stiffness.emplace_back(toEigen(weights[term].cuttingStiffness(machine))) *
                        m_compliance.asDiagonal();
                damping += toEigen(weights[term].cuttingDamping(machine.processDamping / problem.cuttingSpeed));
            }
            const Matrix3d inverse = (loop + damping * (inverseMass / 2).asDiagonal()).inverse();
            for (int term = node.firstTerm; term < node.endTerm; ++term)
                m_stiffness[term] = inverse * m_stiffness[term];
            m_damping.emplace_back(inverse * damping);
        }
    }

    [[nodiscard]] Index size() const { return slot(static_cast<int>(m_grid.nodes().size())); }

    /// The state one period later. `impulses` gets the impulse at each node.
    VectorXd apply(const VectorXd& before, std::vector<Vector3d>& impulses) const {
        VectorXd after = before;
        double* state = after.data();
        const std::array<const double*, 2> history{state, before.data()};
        impulses.resize(m_grid.nodes().size());
        for (int index = 0; const PeriodGrid::Node& node : m_grid.nodes()) {
            Vector3d position = Vector3d::Zero();
            Vector3d velocity = Vector3d::Zero();
            const Complex* turn = &m_turns[node.jump * m_modes.size()];
            for (double* amplitude = state; const Ringing& mode : m_modes) {
                const double real = amplitude[0] * turn->real() - amplitude[1] * turn->imag();
                const double imaginary = amplitude[0] * turn->imag() + amplitude[1] * turn->real();
                *amplitude++ = real;
                *amplitude++ = imaginary;
                position[mode.axis] += imaginary;
                velocity[mode.axis] += mode.omega * real - mode.decayRate * imaginary;
                ++turn;
            }

            Vector3d impulse = -m_damping[index] * velocity;
            for (int term = node.firstTerm; term < node.endTerm; ++term) {
                Vector3d chip = position;
                for (int i = m_grid.terms()[term].firstTap; i < m_grid.terms()[term].endTap; ++i) {
                    const PeriodGrid::Tap& tap = m_grid.taps()[i];
                    chip -=
                        tap.weight * Eigen::Map<const Vector3d>(history[tap.previousPeriod ? 1 : 0] + slot(tap.node));
                }
                impulse -= m_stiffness[term] * chip;
            }
            for (std::size_t i = 0; i < m_modes.size(); ++i) state[2 * i] += impulse[m_modes[i].axis] * m_modes[i].kick;
            Eigen::Map<Vector3d>(state + slot(index)) = position + m_compliance.cwiseProduct(impulse);
            impulses[index++] = impulse;
        }
        return after;
    }

private:
    struct Ringing {
        int axis;
        double omega;  ///< With its damping.
        double decayRate;
        double kick;  ///< The amplitude for a unit impulse.
    };

    [[nodiscard]] Index slot(int node) const { return 2 * std::ssize(m_modes) + Index{3} * node; }

    const PeriodGrid& m_grid;
    std::vector<Ringing> m_modes;
    std::vector<Complex> m_turns;  ///< By jump and mode.
    Vector3d m_compliance;
    // By term and by node, and with the motion that the impulse itself causes.
    std::vector<Matrix3d> m_stiffness;
    std::vector<Matrix3d> m_damping;
};

struct RitzPair {
    Complex value;
    VectorXd realPart;
    VectorXd imaginaryPart;
    double residual = 0;
};

RitzPair arnoldi(const ScalarPeriodMap& map, const VectorXd& start, Index mostDegree) {
    Eigen::MatrixXd basis(map.size(), mostDegree + 1);
    Eigen::MatrixXd hessenberg = Eigen::MatrixXd::Zero(mostDegree + 1, mostDegree);
    std::vector<Vector3d> impulses;
    basis.col(0) = start;
    Index degree = 0;
    for (double leftOver = 1; degree < mostDegree && leftOver > 1e-12; ++degree) {
        VectorXd next = map.apply(basis.col(degree), impulses);
        const double length = next.norm();
        for (Index i = 0; i < 2 * (degree + 1); ++i) {  // Twice round, to remove what rounding left.
            const double share = basis.col(i % (degree + 1)).dot(next);
            hessenberg(i % (degree + 1), degree) += share;
            next -= share * basis.col(i % (degree + 1));
        }
        hessenberg(degree + 1, degree) = next.norm();
        leftOver = next.norm() > 1e-12 * length ? leftOver * next.norm() / length : 0;
        basis.col(degree + 1) = next.normalized();
    }
    const EigenPairs ritz = eigenPairs(hessenberg.topLeftCorner(degree, degree));
    Index largest = 0;
    ritz.values.cwiseAbs().maxCoeff(&largest);
    const Eigen::VectorXcd shares = ritz.vectors.col(largest);
    RitzPair pair{ritz.values[largest], VectorXd::Zero(map.size()), VectorXd::Zero(map.size()),
                  hessenberg(degree, degree - 1) * std::abs(shares[degree - 1])};
    for (Index i = 0; i < degree; ++i) {
        pair.realPart += shares[i].real() * basis.col(i);
        pair.imaginaryPart += shares[i].imag() * basis.col(i);
    }
    return pair;
}

/// A Floquet solution has a line at its own phase plus every multiple of the period's frequency.
double strongestFrequencyHz(const PeriodGrid& grid, const ParameterSample& machine, const ScalarPeriodMap& map,
                            const RitzPair& pair) {
    std::vector<Vector3d> realImpulses;
    std::vector<Vector3d> imaginaryImpulses;
    map.apply(pair.realPart, realImpulses);
    map.apply(pair.imaginaryPart, imaginaryImpulses);
    // Lines beyond three times the fastest mode are faint, however finely the arc of the cut is stepped.
    const double fastest = std::ranges::max(machine.modes, {}, &Oscillator::omega).omega;
    const int lines = static_cast<int>(std::min(grid.steps() / 2.0, 3 * fastest * grid.period() / units::turn + 2));
    double strongest = -1;
    double frequencyHz = 0;
    for (int line = -lines; line <= lines; ++line) {
        const double omega = (std::arg(pair.value) + units::turn * line) / grid.period();
        std::vector<Complex> turns;
        for (const int jump : grid.jumps()) turns.push_back(std::polar(1.0, -omega * jump * grid.step()));
        Complex phase = 1;
        std::array<Complex, 3> force{};
        for (std::size_t node = 0; node < realImpulses.size(); ++node) {
            phase *= turns[grid.nodes()[node].jump];
            for (const int axis : {0, 1, 2})
                force[axis] += phase * Complex(realImpulses[node][axis], imaginaryImpulses[node][axis]);
        }
        double power = 0;
        for (const Axis axis : allAxes)
            power += std::norm(force.at(static_cast<std::size_t>(axis)) * machine.receptance(axis, omega));
        if (power > strongest) {
            strongest = power;
            frequencyHz = std::abs(omega) / units::turn;
        }
    }
    return frequencyHz;
}

}  // namespace

DominantSolution dominantSolution(const FloquetProblem& problem, const Probe& probe, const TaskControl& control) {
    constexpr int mostRuns = 8;
    const ScalarPeriodMap map(problem, probe);
    const ParameterSample& machine = problem.machines[probe.machine];
    const Index degree = std::min(map.size(), static_cast<Index>(30 + machine.modes.size()));
    RandomStream random(2);
    VectorXd start(map.size());
    for (double& value : start) value = random.normal();

    RitzPair pair;
    std::vector<Vector3d> impulses;
    for (int run = 0; run < mostRuns; ++run) {
        const double periods = 1 + 2 * std::min(problem.decayPerPeriod, 500.0) + static_cast<double>(run * degree);
        for (int i = 0; i < periods; ++i) {
            control.throwIfCancelled();
            start = map.apply(start, impulses).normalized();
        }
        pair = arnoldi(map, start, degree);
        if (pair.residual < 1e-5 * std::abs(pair.value)) break;
    }
    const bool real = std::abs(pair.value.imag()) < 1e-6 * std::abs(pair.value);
    return {pair.value,
            {strongestFrequencyHz(problem.grid, machine, map, pair), real ? ChatterKind::Flip : ChatterKind::Hopf}};
}

}  // namespace lobewise
