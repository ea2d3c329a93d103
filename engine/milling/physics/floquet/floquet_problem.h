#pragma once

#include <span>

#include "engine/milling/physics/floquet/period_grid.h"

namespace lobewise {

/// The linearised cut at one speed, made discrete finely enough for every machine of a batch.
///
/// Between nodes each mode rings exactly. At a node it takes the impulse of the cutting force, which amounts to the
/// trapezoid rule on its impulse response. That rule's leading error is a constant compliance, step^2 / (12 mass);
/// it is added back, which makes the method fourth order and lets a few nodes per vibration cycle suffice.
struct FloquetProblem {
    /// `phasePerStep` is how far the fastest vibration may turn in one step, in radians.
    /// Throws an InputError if the speed is too low to resolve.
    FloquetProblem(const StabilityQuery& query, std::span<const ParameterSample> batch, double phasePerStep);

    /// The steps to a period that the constructor would take.
    [[nodiscard]] static double stepsFor(const StabilityQuery& query, std::span<const ParameterSample> batch,
                                         double phasePerStep);

    static constexpr double mostSteps = 200000;

    /// The dominant multiplier over `stride` periods of a machine that does not cut.
    [[nodiscard]] double idleMultiplier(int machine) const;

    /// In a slow cut with much damping, vibration moves through the cut as a packet, over tens of periods. As many
    /// multipliers then lie on a ring, and Ritz values only tell where the packet is.
    [[nodiscard]] bool packetsMayTravel() const { return decayPerPeriod >= 3; }

    std::span<const ParameterSample> machines;
    PeriodGrid grid;
    double cuttingSpeed;  ///< m/s.
    /// Periods taken as one. Where a period is short beside a mode's cycle, multipliers crowd together near 1,
    /// and their powers are easier to tell apart.
    int stride = 1;
    /// How many e-folds the longest-ringing mode loses in a period. Where this is large, a disturbance needs about
    /// as many periods to take the shape of the dominant solution.
    double decayPerPeriod = 0;
};

}  // namespace lobewise
