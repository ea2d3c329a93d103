// Where a stable cut leaves its wall.
#pragma once

#include "engine/milling/model/milling_geometry.h"
#include "engine/model/parameter_sample.h"

#include <complex>
#include <span>

namespace lobewise {

/// The steady vibration of tool against part as a Fourier series, read whenever a tooth passes the wall. Process
/// damping and regeneration count with their means over a revolution. SI units.
class WallResponse {
public:
    /// Harmonics count up to `highestOmega`, and no speed below `slowestRpm` is asked for. `heights` are from the tip.
    WallResponse(const MillingGeometry& geometry, double depth, std::vector<double> heights, double slowestRpm,
                 double highestOmega);

    struct Wall {
        std::vector<double> errors;  ///< By height. Positive where stock is left.
        double motion = 0;           ///< The root mean square of the tip's, across the feed.
    };
    /// By speed.
    [[nodiscard]] std::vector<Wall> of(const ParameterSample& machine, std::span<const double> speedsRpm) const;

    /// Enough for an error of about 1 %.
    [[nodiscard]] static double highestOmegaFor(const ParameterSample& machine);

private:
    using Complex = std::complex<double>;
    /// One harmonic of the force, in x and y: its sum over the depth, and its moment about the tip.
    using Force = std::array<std::array<Complex, 2>, 2>;

    void addForces(int harmonics);
    [[nodiscard]] Wall wallAt(const ParameterSample& machine, std::span<const Force> forces, double speedRpm) const;

    MillingGeometry m_geometry;
    double m_depth;
    std::vector<double> m_heights;
    double m_highestOmega;
    int m_order;                                 ///< Of the first harmonic, in a revolution.
    int m_teeth;                                 ///< In one period.
    std::vector<std::array<Force, 4>> m_forces;  ///< By harmonic, and for a unit of ktc, knc, kte and kne.
    std::vector<Complex>
        m_regeneration;             ///< By harmonic: the share of the motion that gets into the chip, if teeth differ.
    std::vector<Complex> m_phases;  ///< By harmonic, tooth and height: when that passes the wall.
};

}  // namespace lobewise
