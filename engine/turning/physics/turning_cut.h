#pragma once

#include <optional>
#include <vector>

#include "engine/model/parameter_sample.h"
#include "engine/model/pole.h"
#include "engine/stability/crossings.h"

namespace lobewise {

/// One lathe at one speed. Its poles at a depth a are the roots of
///
///     1 + a (1 - exp(-s delay)) H(s) = 0,   H(s) = sum of gain / (s^2 + 2 zeta omega s + omega^2),
///
/// where H takes the chip's area through the force and the modes to the motion in the feed direction.
class TurningCut {
public:
    using Complex = std::complex<double>;

    TurningCut(const ParameterSample& machine, double speedRpm);

    /// The pole that Newton's method finds from `start`, if it finds one.
    [[nodiscard]] std::optional<Pole> poleNear(const Pole& start, double depth) const;
    /// The one with the largest real part.
    [[nodiscard]] Pole dominantPole(double depth) const;
    /// Wherever a pole crosses the imaginary axis, down to `topDepth`.
    [[nodiscard]] std::vector<Crossing> crossings(double topDepth) const;
    /// The shallowest of those. Where many waves fit into a turn, it takes a small part of their time.
    [[nodiscard]] std::optional<Crossing> firstCrossing(double topDepth) const;
    /// The characteristic function with its denominators cleared, each divided by its square in `scales`.
    [[nodiscard]] Complex residual(Complex s, Complex regeneration, const ParameterSample& scales) const;
    [[nodiscard]] double delay() const { return m_delay; }

    /// kg^-1 N/m^2: the mode's share of the force, times its motion in the feed direction.
    [[nodiscard]] static double gainOf(const ParameterSample& machine, const Oscillator& mode);

private:
    struct Term {
        double gain;
        double omega;
        double decayRate;

        [[nodiscard]] Complex denominator(Complex s) const { return s * (s + 2 * decayRate) + omega * omega; }
    };
    struct Transfer {
        Complex value;
        Complex slope;
    };

    [[nodiscard]] Transfer transferAt(Complex s) const;
    /// Ascending. Outside them the real part of H is too high for chatter at `topDepth`.
    [[nodiscard]] std::vector<Interval> bandsFor(double topDepth) const;
    /// Zero where the loop's phase is right for a crossing.
    [[nodiscard]] double phaseMiss(double omega) const;
    /// Over which H changes little.
    [[nodiscard]] double smoothStepAt(double omega) const;
    /// Returns where the search has ended, at the top of the band or a little above.
    double addCrossings(Interval band, double topDepth, std::vector<Crossing>& found) const;

    std::vector<Term> m_terms;
    double m_delay;
};

}  // namespace lobewise
