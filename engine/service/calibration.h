#pragma once

#include "engine/base/message.h"
#include "engine/signal/recording.h"
#include "engine/stability/time_domain/simulation.h"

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
    [[nodiscard]] Quantity prior() const;
};

/// Finds the process damping with which the nominal machine vibrates as fast as was measured.
[[nodiscard]] Calibration calibrate(const Project& project, const VelocityTest& test, const JobControl& control = {});

struct CalibrationCut : CutPoint {
    double sensitivity = 0;  ///< The per cent by which the velocity falls for each per cent of damping.
    double peakMmS = 0;      ///< To be expected.
};

/// The cut in the range whose velocity tells most about the damping, and that chatters even if that is high.
[[nodiscard]] std::optional<CalibrationCut> proposeCalibrationCut(const Project& project, Channel channel,
                                                                  const JobControl& control = {});

}  // namespace lobewise
