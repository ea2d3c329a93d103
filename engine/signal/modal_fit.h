#pragma once

#include <span>

#include "engine/base/job_control.h"
#include "engine/signal/frf.h"

namespace lobewise {

struct FittedMode {
    double frequencyHz = 0;
    double stiffness = 0;  ///< N/m.
    double dampingRatio = 0;
    std::array<double, 3> errors{};  ///< The standard errors of those three, as shares.

    [[nodiscard]] std::complex<double> receptance(double hz) const;
    [[nodiscard]] double peak() const { return 1 / (2 * dampingRatio * stiffness); }
};

[[nodiscard]] std::complex<double> receptanceOf(std::span<const FittedMode> modes, double hz);

struct ModalFitOptions {
    Interval bandHz{0, INFINITY};
    std::vector<double> peaksHz;  ///< A mode is fitted near each. If there are none, the modes are looked for.
};

struct ModalFit {
    std::vector<FittedMode> modes;  ///< Ascending.
    Interval bandHz;                ///< Where the measurement is sound, within the band that was asked for.
    double misfit = 0;              ///< Root mean square in that band, as a share of the measurement's.
    Messages warnings;
};

/// Least squares on the complex receptance. Modes outside the band are fitted too and then dropped, so that those
/// within it do not depend on where it ends.
[[nodiscard]] ModalFit fitModes(const Frf& receptance, const ModalFitOptions& options, const JobControl& control = {});

/// The same least squares from a given start, with each point of `receptance` counting alike.
[[nodiscard]] std::vector<FittedMode> refitModes(const Frf& receptance, std::vector<FittedMode> start);

/// Below this, what integration has made of the sensor's drift drowns the response.
[[nodiscard]] double soundFromHz(const Frf& receptance);

}  // namespace lobewise
