#include "engine/milling/physics/wall_response.h"

#include "engine/milling/model/cutting_force.h"
#include "engine/milling/physics/directions.h"
#include "engine/model/units.h"

#include <numeric>

namespace lobewise {
namespace {

double meanOfWave(double phase) {
    return phase == 0 ? 1 : std::sin(phase / 2) / (phase / 2);
}

/// Without the library's care for infinities, which is slow.
std::complex<double> times(std::complex<double> a, std::complex<double> b) {
    return {a.real() * b.real() - a.imag() * b.imag(), a.real() * b.imag() + a.imag() * b.real()};
}

double lagOfTooth(const MillingGeometry& geometry, int tooth) {
    return std::accumulate(geometry.pitch.begin() + 1, geometry.pitch.begin() + 1 + tooth, 0.0);
}

}  // namespace

WallResponse::WallResponse(const MillingGeometry& geometry, double depth, std::vector<double> heights,
                           double slowestRpm, double highestOmega)
    : m_geometry(geometry),
      m_depth(depth),
      m_heights(std::move(heights)),
      m_highestOmega(highestOmega),
      m_order(geometry.hasRunout() || geometry.patternTeeth() > 1 ? 1 : geometry.teeth()),
      m_teeth(geometry.teeth() / m_order) {
    const int harmonics =
        16 + static_cast<int>(std::min(highestOmega / (m_order * units::turn * slowestRpm / units::minute), 2000.0));
    addForces(harmonics);
    const double wall = geometry.direction == MillingDirection::Up ? 0 : units::turn / 2;
    for (int harmonic = 0; harmonic < harmonics; ++harmonic) {
        Complex& regeneration = m_regeneration.emplace_back();
        for (int tooth = 0; tooth < m_teeth; ++tooth) {
            regeneration +=
                (1.0 - std::polar(1.0, -harmonic * m_order * geometry.pitch[tooth])) / static_cast<double>(m_teeth);
            for (const double height : m_heights)
                m_phases.push_back(std::polar(
                    harmonic == 0 ? 1.0 : 2.0,
                    harmonic * m_order * (wall + lagOfTooth(geometry, tooth) + geometry.lagPerDepth * height)));
        }
    }
}

/// The force is a function of the angle times one of the height, so each is transformed by itself.
void WallResponse::addForces(int harmonics) {
    constexpr int cells = 96;
    const double cell = m_geometry.arc() / cells;
    // The chip and the contact, each times the sine and the cosine.
    std::vector<std::array<Complex, 4>> byAngle(harmonics);
    for (int i = 0; i < cells * m_teeth; ++i) {
        const double angle = m_geometry.entryAngle + (i % cells + 0.5) * cell;
        const double chip = chipOf(m_geometry, i / cells, angle);
        const std::array values{chip * std::sin(angle), chip * std::cos(angle), std::sin(angle), std::cos(angle)};
        const Complex turn = std::polar(1.0, -m_order * (angle + lagOfTooth(m_geometry, i / cells)));
        Complex phase = chip > 0 ? m_order * cell / units::turn : 0;
        for (std::array<Complex, 4>& sums : byAngle) {
            for (std::size_t part = 0; part < 4; ++part) sums[part] += values[part] * phase;
            phase = times(phase, turn);
        }
    }
    constexpr int slices = 16;
    std::array<EdgeMoments, slices> pieces;
    for (int i = 0; i < slices; ++i)
        pieces.at(i) = m_geometry.edge.upTo(m_depth * (i + 1) / slices) - m_geometry.edge.upTo(m_depth * i / slices);
    m_forces.resize(harmonics);
    for (int harmonic = 0; harmonic < harmonics; ++harmonic) {
        const double lag = harmonic * m_order * m_geometry.lagPerDepth * m_depth / slices;
        const auto& [chipSine, chipCosine, sine, cosine] = byAngle[harmonic];
        const std::array<std::array<Complex, 2>, 4> directions{
            {{-chipCosine, chipSine}, {-chipSine, -chipCosine}, {-cosine, sine}, {-sine, -cosine}}};
        const Complex turn = std::polar(1.0, -lag);
        Complex phase = std::polar(1.0, -lag / 2) * meanOfWave(lag) * meanOfWave(harmonic * m_order * cell);
        for (int i = 0; i < slices; ++i, phase = times(phase, turn)) {
            const std::array lengths{pieces[i].height, pieces[i].sinSin, pieces[i].length, pieces[i].height};
            for (std::size_t entry = 0; entry < 8; ++entry) {
                const Complex force = times(directions[entry / 2][entry % 2], phase) * lengths[entry / 2];
                std::array<Complex, 2>& sums = m_forces[harmonic][entry / 2][entry % 2];
                sums[0] += force;
                sums[1] += force * ((i + 0.5) * m_depth / slices);
            }
        }
    }
}

std::vector<WallResponse::Wall> WallResponse::of(const ParameterSample& machine,
                                                 std::span<const double> speedsRpm) const {
    const std::array coefficients{machine.ktc, machine.knc, machine.kte, machine.kne};
    std::vector<Force> forces(m_forces.size());
    for (std::size_t harmonic = 0; harmonic < forces.size(); ++harmonic) {
        for (std::size_t entry = 0; entry < 16; ++entry)
            forces[harmonic][entry / 2 % 2][entry % 2] +=
                coefficients[entry / 4] * m_forces[harmonic][entry / 4][entry / 2 % 2][entry % 2];
    }
    std::vector<Wall> walls;
    walls.reserve(speedsRpm.size());
    for (const double speedRpm : speedsRpm) walls.push_back(wallAt(machine, forces, speedRpm));
    return walls;
}

double WallResponse::highestOmegaFor(const ParameterSample& machine) {
    // A mode needs the fewer harmonics above its own frequency, the less it gives.
    const double weakest = std::ranges::min(machine.modes, {}, &Oscillator::stiffness).stiffness;
    double omega = 0;
    for (const Oscillator& mode : machine.modes)
        omega = std::max(omega, mode.omega * std::max(6 * std::sqrt(weakest / mode.stiffness), 1.3));
    return omega;
}

WallResponse::Wall WallResponse::wallAt(const ParameterSample& machine, std::span<const Force> forces,
                                        double speedRpm) const {
    const double first = m_order * units::turn * speedRpm / units::minute;
    const double contact = m_geometry.teeth() / units::turn * m_geometry.edge.upTo(m_depth).sinSin;
    const Directions directions = Directions::integral(m_geometry.entryAngle, m_geometry.exitAngle) * contact;
    const Matrix2 damping = directions.cuttingDamping(machine.processDamping / m_geometry.cuttingSpeed(speedRpm));
    const Matrix2 stiffness = directions.cuttingStiffness(machine);
    std::vector<double> places(m_teeth * m_heights.size());
    double squares = 0;
    const auto harmonics =
        static_cast<std::size_t>(std::min(16 + m_highestOmega / first, static_cast<double>(forces.size())));
    for (std::size_t harmonic = 0; harmonic < harmonics; ++harmonic) {
        const double omega = static_cast<double>(harmonic) * first;
        // By axis: the receptance, times 1, the taper and its square.
        std::array<std::array<Complex, 3>, 3> sums{};
        for (const Oscillator& mode : machine.modes) {
            const Complex conjugate((mode.omega - omega) * (mode.omega + omega), -2 * mode.decayRate() * omega);
            const Complex receptance =
                conjugate *
                (mode.omega * mode.omega /
                 (mode.stiffness * (conjugate.real() * conjugate.real() + conjugate.imag() * conjugate.imag())));
            const double taper = std::min(mode.taper, 1.5 / m_depth);
            std::array<Complex, 3>& own = sums[static_cast<std::size_t>(mode.axis)];
            own = {own[0] + receptance, own[1] + taper * receptance, own[2] + taper * taper * receptance};
        }
        // At the tip, and its fall with the height, for a force and its moment.
        const auto motionOf = [&](std::size_t axis, const std::array<Complex, 2>& force) {
            return std::array{times(sums[axis][0], force[0]) - times(sums[axis][1], force[1]),
                              times(sums[axis][1], force[0]) - times(sums[axis][2], force[1])};
        };
        std::array<Complex, 2> across = motionOf(1, forces[harmonic][1]);
        if (machine.processDamping > 0 || m_teeth > 1) {
            // The force that the motion causes in turn. It acts halfway up the cut.
            std::array<Complex, 4> pull;
            for (std::size_t i = 0; i < pull.size(); ++i)
                pull[i] = Complex(0, omega * damping[i]) + stiffness[i] * m_regeneration[harmonic];
            const auto halfway = [this](const std::array<Complex, 2>& motion) {
                return motion[0] - m_depth / 2 * motion[1];
            };
            const std::array unaided{halfway(motionOf(0, forces[harmonic][0])), halfway(across)};
            const auto give = [&](std::size_t axis) {
                return sums[axis][0] - m_depth * sums[axis][1] + m_depth * m_depth / 4 * sums[axis][2];
            };
            const std::array loop{1.0 + times(pull[0], give(0)), times(pull[1], give(1)), times(pull[2], give(0)),
                                  1.0 + times(pull[3], give(1))};
            const Complex determinant = times(loop[0], loop[3]) - times(loop[1], loop[2]);
            const Complex caused = times(times(loop[2], times(pull[0], unaided[0]) + times(pull[1], unaided[1])) -
                                             times(loop[0], times(pull[2], unaided[0]) + times(pull[3], unaided[1])),
                                         std::conj(determinant)) /
                                   times(determinant, std::conj(determinant)).real();
            across = motionOf(1, {forces[harmonic][1][0] + caused, forces[harmonic][1][1] + m_depth / 2 * caused});
        }
        squares += (harmonic == 0 ? 1 : 2) * times(across[0], std::conj(across[0])).real();
        const Complex* phase = &m_phases[harmonic * places.size()];
        double* place = places.data();
        for (int tooth = 0; tooth < m_teeth; ++tooth) {
            for (const double height : m_heights) *place++ += times(across[0] - height * across[1], *phase++).real();
        }
    }
    // The tooth that reaches furthest leaves the wall.
    const double side = m_geometry.direction == MillingDirection::Up ? -1 : 1;
    Wall wall{std::vector<double>(m_heights.size(), HUGE_VAL), std::sqrt(squares)};
    for (std::size_t i = 0; i < places.size(); ++i) {
        double& error = wall.errors[i % m_heights.size()];
        error = std::min(error, side * places[i] - m_geometry.runout[i / m_heights.size()]);
    }
    return wall;
}

}  // namespace lobewise
