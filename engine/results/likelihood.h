#pragma once

#include <optional>

#include "engine/model/names.h"

namespace lobewise {

enum class LikelihoodKind { Robust, DropOff, Residual };

template <>
struct Names<LikelihoodKind> {
    static constexpr std::array words{"robust", "drop-off", "residual"};
};

/// How cuts are weighed. docs/learning.md has the formulas.
struct Likelihood {
    /// Stands for the logarithm of zero, so that machines that are all impossible can still be compared.
    static constexpr double impossible = -1e6;

    LikelihoodKind kind = LikelihoodKind::Robust;
    double sigmaMm = 0.125;   ///< Of the drop-off.
    bool labelsOnly = false;  ///< Leaves out frequency, size, power and poles, as the drop-off always does.
    /// Of the residual: the variance of its imaginary part over that of its real part. If not given, by evidence.
    std::optional<double> alpha;

    bool operator==(const Likelihood&) const = default;
};

}  // namespace lobewise
