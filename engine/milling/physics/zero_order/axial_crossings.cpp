#include "engine/milling/physics/zero_order/axial_crossings.h"

#include <Eigen/LU>

namespace lobewise {
namespace {

using Eigenvalues3 = std::array<std::complex<double>, 3>;

/// By Durand and Kerner's iteration from those of a matrix that is nearly the same, so each keeps its place.
Eigenvalues3 eigenvaluesNear(const Eigen::Matrix3cd& matrix, Eigenvalues3 roots) {
    const std::complex<double> trace = matrix.trace();
    const std::complex<double> minors = (trace * trace - matrix.cwiseProduct(matrix.transpose()).sum()) / 2.0;
    const std::complex<double> determinant = matrix.determinant();
    const double size = matrix.norm();
    // Rigid axes have roots at 0, which must not start at one point.
    for (std::size_t i = 0; i < 3; ++i)
        roots.at(i) += 1e-3 * size * std::polar(1.0, 0.4 + 2.1 * static_cast<double>(i));
    for (int round = 0; round < 60; ++round) {
        double moved = 0;
        for (std::size_t i = 0; i < 3; ++i) {
            const std::complex<double> x = roots.at(i);
            const std::complex<double> step = (((x - trace) * x + minors) * x - determinant) /
                                              ((x - roots.at((i + 1) % 3)) * (x - roots.at((i + 2) % 3)));
            roots.at(i) -= step;
            moved += std::norm(step);
        }
        if (!(moved > 1e-10 * size * size)) break;
    }
    return roots;
}

}  // namespace

std::vector<Crossing> findAxialCrossings(const AveragedCut& cut, const ParameterSample& machine, double depth) {
    const EdgeDirections directions = cut.edgeDirections(depth);
    const Eigen::Matrix3d stiffness = Eigen::Matrix3d(directions.cuttingStiffness(machine).data()).transpose();
    const Eigen::Matrix3d damping(directions.cuttingDamping(machine.processDamping / cut.cuttingSpeed).data());
    const auto [slowest, fastest] = std::ranges::minmax(machine.modes, {}, &Oscillator::omega);
    std::vector<Crossing> crossings;
    Eigenvalues3 before{};
    for (double omega = 0.2 * slowest.omega, last = 0;;) {
        std::complex<double> regeneration = 1;
        for (const double delay : cut.delays)
            regeneration -= std::polar(1 / static_cast<double>(cut.delays.size()), -omega * delay);
        const Eigen::Vector3cd receptance(machine.receptance(Axis::X, omega), machine.receptance(Axis::Y, omega),
                                          machine.receptance(Axis::Z, omega));
        const Eigenvalues3 now = eigenvaluesNear(
            (regeneration * stiffness + std::complex(0.0, omega) * damping) * receptance.asDiagonal(), before);
        for (std::size_t i = 0; i < 3 && last > 0; ++i) {
            if ((now.at(i).imag() < 0) == (before.at(i).imag() < 0)) continue;
            const double share = before.at(i).imag() / (before.at(i).imag() - now.at(i).imag());
            const double real = std::lerp(before.at(i).real(), now.at(i).real(), share);
            if (real * cut.topDepth < -1)
                crossings.push_back({-1 / real, std::lerp(last, omega, share), before.at(i).imag() < 0});
        }
        const double gain = 2 * stiffness.norm() * receptance.norm() * cut.topDepth;
        if (omega > fastest.omega && gain < 1) return crossings;
        double step = 0.15 * std::min(std::abs(regeneration) + 1 / gain, 1.0) / std::ranges::max(cut.delays);
        for (const Oscillator& mode : machine.modes)
            step = std::min(step, 0.08 * std::hypot(omega - mode.omega, mode.decayRate()));
        before = now;
        last = std::exchange(omega, omega + step);
    }
}

}  // namespace lobewise
