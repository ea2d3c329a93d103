#include "engine/results/modal_fit.h"

namespace lobewise {

std::complex<double> FittedMode::receptance(double hz) const {
    const double ratio = hz / frequencyHz;
    const double real = 1 - ratio * ratio;
    const double imaginary = 2 * dampingRatio * ratio;
    return std::complex(real, -imaginary) / (stiffness * (real * real + imaginary * imaginary));
}

std::complex<double> receptanceOf(std::span<const FittedMode> modes, double hz) {
    std::complex<double> sum;
    for (const FittedMode& mode : modes) sum += mode.receptance(hz);
    return sum;
}

}  // namespace lobewise
