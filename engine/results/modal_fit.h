#pragma once

#include <array>
#include <complex>
#include <span>

#include "engine/base/message.h"
#include "engine/model/quantity.h"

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

struct ModalFit {
    std::vector<FittedMode> modes;  ///< Ascending.
    Interval bandHz;                ///< Where the measurement is sound, within the band that was asked for.
    double misfit = 0;              ///< Root mean square in that band, as a share of the measurement's.
    /// The limits that the modes give, over those of the measurement: the highest ratio, the 95th percentile and the
    /// median.
    double deepestLobe = 1;
    double deepLobe = 1;
    double usualLobe = 1;
    Messages warnings;
};

}  // namespace lobewise
