#pragma once

#include <complex>

#include "engine/model/units.h"

namespace lobewise {

/// A root of a characteristic equation, in rad/s: vibration goes as exp(s t).
struct Pole {
    std::complex<double> s;

    [[nodiscard]] static Pole of(double frequencyHz, double dampingRatio) {
        return {units::turn * frequencyHz * std::complex(-dampingRatio, std::sqrt(1 - dampingRatio * dampingRatio))};
    }
    [[nodiscard]] double frequencyHz() const { return std::abs(s) / units::turn; }
    [[nodiscard]] double dampingRatio() const { return -s.real() / std::abs(s); }
};

}  // namespace lobewise
