#include "engine/model/machine.h"

#include <algorithm>

namespace lobewise {

std::complex<double> Machine::receptance(Axis axis, double omega) const {
    std::complex<double> sum;
    for (const Oscillator& mode : modes) {
        if (mode.axis != axis) continue;
        const double ratio = omega / mode.omega;
        const std::complex<double> dynamicStiffness(1 - ratio * ratio, 2 * mode.dampingRatio * ratio);
        sum += std::conj(dynamicStiffness) / (mode.stiffness * std::norm(dynamicStiffness));
    }
    return sum;
}

bool Machine::flexible(Axis axis) const {
    return std::ranges::find(modes, axis, &Oscillator::axis) != modes.end();
}

}  // namespace lobewise
