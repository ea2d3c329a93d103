#pragma once

#include "engine/base/task_control.h"
#include "engine/milling/results/calibration.h"

namespace lobewise {

/// Finds the process damping with which the nominal machine vibrates as fast as was measured.
[[nodiscard]] Calibration calibrate(const Project& project, const VelocityTest& test, const TaskControl& control = {});

struct CalibrationCut : CutPoint {
    double sensitivity = 0;  ///< The per cent by which the velocity falls for each per cent of damping.
    double peakMmS = 0;      ///< To be expected.
};

/// The cut in the range whose velocity tells most about the damping, and that chatters even if that is high.
[[nodiscard]] std::optional<CalibrationCut> proposeCalibrationCut(const Project& project, Channel channel,
                                                                  const TaskControl& control = {});

}  // namespace lobewise
