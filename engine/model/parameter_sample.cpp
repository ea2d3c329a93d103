#include "engine/model/parameter_sample.h"

#include <algorithm>

namespace lobewise {
namespace {

double shareOf(const Oscillator& mode, Axis axis) {
    if (mode.direction) return axis == Axis::Z ? 0 : std::pow(mode.direction->at(static_cast<std::size_t>(axis)), 2);
    return mode.axis == axis ? 1 : 0;
}

}  // namespace

std::complex<double> ParameterSample::receptance(Axis axis, double omega) const {
    std::complex<double> sum;
    for (const Oscillator& mode : modes) {
        const double share = shareOf(mode, axis);
        if (share == 0) continue;
        const double ratio = omega / mode.omega;
        const std::complex<double> dynamicStiffness(1 - ratio * ratio, 2 * mode.dampingRatio * ratio);
        sum += share * std::conj(dynamicStiffness) / (mode.stiffness * std::norm(dynamicStiffness));
    }
    return sum;
}

bool ParameterSample::tapered() const {
    return std::ranges::any_of(modes, [](const Oscillator& mode) { return mode.taper > 0; });
}

ParameterSample ParameterSample::feltOver(double depth) const {
    ParameterSample felt = *this;
    for (Oscillator& mode : felt.modes) {
        mode.stiffness /= mode.shareOver(depth);
        mode.taper = 0;
    }
    return felt;
}

bool ParameterSample::flexible(Axis axis) const {
    return std::ranges::any_of(modes, [&](const Oscillator& mode) { return shareOf(mode, axis) > 0; });
}

}  // namespace lobewise
