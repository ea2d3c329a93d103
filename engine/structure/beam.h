#pragma once

#include <array>
#include <complex>
#include <span>

namespace lobewise {

/// A round beam of one diameter, in SI units.
struct Beam {
    double length = 0;
    double diameter = 0;
    double modulus = 200e9;
    double density = 7800;
    double poisson = 0.29;
    double lossFactor = 0.0015;
    bool timoshenko = true;  ///< With shear and rotary inertia; otherwise Euler and Bernoulli's.
};

/// Deflection and slope for a force and a moment at one section, by rows. All zeros are a rigid wall.
using Receptances = std::array<std::complex<double>, 4>;

/// Those at the free end of a beam whose other end is joined to something with the receptances `base`.
[[nodiscard]] Receptances coupled(const Receptances& base, const Beam& beam, double omega);

}  // namespace lobewise
