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
        double usual = 1;
    };

    /// Which way the measurement's noise counts: only a difference beyond it, or as if it were all real.
    enum class Noise { Excused, Feared };

    /// `problem` must outlive this.
    LobeMatch(const ModalProblem& problem, const FittedModes& modes, Noise noise, Interval bandHz = {0, INFINITY});

    /// Of the limits of `modes` to those of the measurement.
    [[nodiscard]] Ratios ratios(const FittedModes& modes) const;
    /// The modes that stay nearest the measurement without giving deeper lobes, as far as they can
    /// and still look like it.
    [[nodiscard]] FittedModes matched(FittedModes modes, const TaskControl& control) const;

private:
    struct Limit {
        double inverse = 0;
        std::size_t line = 0;  ///< Its chatter frequency lies between this and the next.
        /// A change of the receptance there, times this, has for its real part the change in the limit's logarithm.
        std::complex<double> lever;
    };

    [[nodiscard]] std::vector<Limit> limitsOf(const std::vector<std::complex<double>>& values) const;
    [[nodiscard]] std::vector<Limit> limitsOf(const FittedModes& modes) const;
    [[nodiscard]] double logRatio(const std::vector<Limit>& limits, std::size_t index) const;

    const ModalProblem& m_problem;
    std::vector<double> m_hz;
    std::vector<std::vector<std::complex<double>>> m_regeneration;  ///< By tooth frequency and line.
    std::vector<double> m_measured;                                 ///< Inverse limits, by phase and tooth frequency.
    std::vector<double> m_floors;                                   ///< By phase: the least inverse limit that counts.
};

}  // namespace lobewise
