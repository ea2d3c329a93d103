#pragma once

#include "engine/base/task_control.h"
#include "engine/identification/modal_problem.h"

namespace lobewise {

/// Compares the lobes of fitted modes with those of their measurement, whatever the cut will be.
///
/// Where a tool is alike in x and y, a zero-order limit is where λ G(ω) (1 - exp(-iωτ)) is real and negative. Width,
/// direction and material only set the eigenvalue λ, whose size cancels in a ratio of limits. Its phase runs from 0, in
/// turning and light cuts, to about 75° in a slot. So a few phases and tooth frequencies stand for all cuts.
class LobeMatch {
public:
    struct Ratios {
        double deepest = 1;
        double deep = 1;  ///< The 95th percentile.
        double usual = 1;
    };

    /// Only a difference beyond the noise of the measurement counts.
    LobeMatch(const ModalProblem& problem, const FittedModes& modes, Interval bandHz = {0, INFINITY});

    /// Of the limits of `modes` to those of the measurement.
    [[nodiscard]] Ratios ratios(const FittedModes& modes) const;

private:
    // These two give inverse limits, by phase and tooth frequency.

    [[nodiscard]] std::vector<double> limitsOf(const std::vector<std::complex<double>>& values) const;
    [[nodiscard]] std::vector<double> limitsOf(const FittedModes& modes) const;

    std::vector<double> m_hz;
    std::vector<std::vector<std::complex<double>>> m_regeneration;  ///< By tooth frequency and line.
    std::vector<double> m_measured;                                 ///< Inverse limits, by phase and tooth frequency.
    std::vector<double> m_floors;                                   ///< By phase: the least inverse limit that counts.
};

}  // namespace lobewise
