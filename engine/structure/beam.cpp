#include "engine/structure/beam.h"

#include <Eigen/Core>
#include <Eigen/LU>
#include <numbers>

namespace lobewise {

Receptances coupled(const Receptances& base, const Beam& beam, double omega) {
    using Complex = std::complex<double>;
    using Square = Eigen::Matrix<Complex, 2, 2, Eigen::RowMajor>;
    const double area = std::numbers::pi / 4 * beam.diameter * beam.diameter;
    const double inertia = area * beam.diameter * beam.diameter / 16;
    const Complex modulus = beam.modulus * Complex(1, beam.lossFactor);
    // Cowper's shear coefficient of a circle is 6 (1 + nu) / (7 + 6 nu).
    const Complex shear = beam.timoshenko ? (7 + 6 * beam.poisson) / (3 * area) / modulus : 0;
    const Complex bending = 1.0 / (modulus * inertia);
    const double mass = beam.density * area * omega * omega;
    const double rotary = beam.timoshenko ? beam.density * inertia * omega * omega : 0;

    // The state is deflection, slope, force and moment. Its exact change over a piece shorter than a radian of the
    // wave is a quickly ending series, and the receptances pass through piece after piece without growing.
    const double waveNumber =
        std::sqrt(std::sqrt(std::abs(mass * bending)) + std::abs(mass * shear) + std::abs(rotary * bending));
    const int pieces = 1 + static_cast<int>(std::min(waveNumber * beam.length, 1e4));
    const double piece = beam.length / pieces;
    Eigen::Matrix4cd term = Eigen::Matrix4cd::Identity();
    Eigen::Matrix4cd transfer = term;
    for (int power = 1; power <= 12; ++power) {
        const Eigen::Matrix4cd before = term * (piece / power);
        term.row(0) = before.row(1) + shear * before.row(2);
        term.row(1) = bending * before.row(3);
        term.row(2) = -mass * before.row(0);
        term.row(3) = -before.row(2) - rotary * before.row(1);
        transfer += term;
    }
    Receptances result = base;
    Eigen::Map<Square> end(result.data());
    for (int i = 0; i < pieces; ++i) {
        const Square motion = transfer.topLeftCorner<2, 2>() * end + transfer.topRightCorner<2, 2>();
        const Square load = transfer.bottomLeftCorner<2, 2>() * end + transfer.bottomRightCorner<2, 2>();
        end = motion * load.inverse();
    }
    return result;
}

}  // namespace lobewise
