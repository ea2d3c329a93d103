#pragma once

#include "engine/model/names.h"

namespace lobewise {

enum class LikelihoodKind { Robust, DropOff };

template <>
struct Names<LikelihoodKind> {
    static constexpr std::array words{"robust", "drop-off"};
};

/// How likely a cut's result is on a machine that has a given margin there. docs/learning.md has the formulas.
struct Likelihood {
    /// Stands for the logarithm of zero, so that machines that are all impossible can still be compared.
    static constexpr double impossible = -1e6;

    LikelihoodKind kind = LikelihoodKind::Robust;
    double sigmaMm = 0.125;  ///< Of the drop-off.

    /// `marginMm` is the distance to the nearest transition, positive where the machine is stable; it may be infinite.
    [[nodiscard]] double logOf(const Cut& cut, double marginMm) const;
    /// The depths within which a transition matters to a cut.
    [[nodiscard]] Interval depthsNeededMm(const Cut& cut, const Range& range) const;
    bool operator==(const Likelihood&) const = default;
};

}  // namespace lobewise
