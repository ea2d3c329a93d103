#pragma once

#include "engine/base/number_text.h"
#include "engine/model/project.h"
#include "engine/signal/recording.h"

namespace lobewise {

/// One cut, and how fast it made something vibrate.
struct VelocityTest {
    CutPoint point;
    Channel channel = Channel::WorkpieceX;
    double peakMmS = 0;  ///< Unused if there is a record.
    std::optional<Recording> recordMmS;
};

struct SweepPoint {
    double processDamping = 0;  ///< N/m.
    double peakMmS = 0;         ///< Infinite if the run blows up.
    bool stable = false;
};

struct Calibration {
    /// How far measured and simulated velocities may differ for the same damping.
    static constexpr double tolerance = 1.2;

    Project project;
    VelocityTest test;  ///< With the peak of its record, if it has one.
    std::vector<SweepPoint> sweep;
    std::optional<double> processDamping;  ///< N/m; nothing if the cut tells nothing.
    Interval interval;                     ///< All values that match within the tolerance.
    Recording measuredMmS;                 ///< This and the next: a few revolutions to compare.
    Recording simulatedMmS;
    Messages warnings;

    /// A prior whose central 90 % is about the interval.
    [[nodiscard]] Quantity prior() const {
        return {Distribution::Lognormal, processDamping.value_or(0), roundToDigits(interval.width() / 3.3, 2), {}, {}};
    }
};

}  // namespace lobewise
