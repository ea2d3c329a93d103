#include "engine/structure/beam.h"

#include <algorithm>
#include <numbers>

namespace lobewise {

namespace {

using Complex = std::complex<double>;
using Square = Receptances;

inline Square productPlus(const Square& a, const Square& b, const Square& c) {
    return {a[0] * b[0] + a[1] * b[2] + c[0], a[0] * b[1] + a[1] * b[3] + c[1], a[2] * b[0] + a[3] * b[2] + c[2],
            a[2] * b[1] + a[3] * b[3] + c[3]};
}

}  // namespace

Receptances coupled(const Receptances& base, const Beam& beam, double omega) {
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
    const auto size = [](Complex value) { return std::sqrt(std::norm(value)); };
    const double waveNumber = std::sqrt(std::sqrt(size(mass * bending)) + size(mass * shear) + size(rotary * bending));
    const int pieces = 1 + static_cast<int>(std::min(waveNumber * beam.length, 1e4));
    const double piece = beam.length / pieces;

    // The state's rate of change is A times it, and A^4 = -p A^2 - q. So the series is even + A odd, where each of
    // the two is a sum of the identity and A^2.
    const Complex p = shear * mass + bending * rotary;
    const Complex q = bending * mass * (shear * rotary - 1.0);
    std::array<Complex, 2> power{1, 0};
    std::array<Complex, 2> even{};
    std::array<Complex, 2> odd{};
    double factor = 1;
    for (int order = 0; order <= 12; order += 2) {
        even = {even[0] + factor * power[0], even[1] + factor * power[1]};
        factor *= piece / (order + 1);
        if (order < 12) odd = {odd[0] + factor * power[0], odd[1] + factor * power[1]};
        factor *= piece / (order + 2);
        power = {-q * power[1], power[0] - p * power[1]};
    }
    const Complex sheared = shear * mass;
    const Complex swung = bending * rotary;
    const Complex first = odd[0] - odd[1] * sheared;
    const Complex second = odd[0] - odd[1] * swung;
    const Complex slope = odd[0] - odd[1] * p;
    const Square motionOfMotion{even[0] - even[1] * sheared, slope, odd[1] * bending * mass, even[0] - even[1] * swung};
    const Square motionOfLoad{shear * first - odd[1] * bending, even[1] * bending, -even[1] * bending,
                              bending * second};
    const Square loadOfMotion{-mass * first, -even[1] * mass, even[1] * mass, odd[1] * mass - rotary * second};
    const Square loadOfLoad{motionOfMotion[0], -motionOfMotion[2], -slope, motionOfMotion[3]};
    Receptances result = base;
    for (int i = 0; i < pieces; ++i) {
        const Square load = productPlus(loadOfMotion, result, loadOfLoad);
        const Complex determinant = load[0] * load[3] - load[1] * load[2];
        result =
            productPlus(productPlus(motionOfMotion, result, motionOfLoad), {load[3], -load[1], -load[2], load[0]}, {});
        for (Complex& entry : result) entry *= std::conj(determinant) / std::norm(determinant);
    }
    return result;
}

}  // namespace lobewise
