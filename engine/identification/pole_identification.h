#pragma once

#include <optional>

#include "engine/base/message.h"
#include "engine/base/task_control.h"
#include "engine/identification/lsce.h"
#include "engine/model/project.h"
#include "engine/signal/recording.h"

namespace lobewise {

struct PoleOptions {
    double speedRpm = 0;
    std::optional<Interval> bandHz;  ///< By default, around the highest peak that is not the spindle's.
    Interval seconds{0, INFINITY};
    std::optional<double> nearHz;  ///< Takes the steady pole nearest to this, in place of the least damped one.
};

/// The dominant pole of a stable turning cut, from one or several channels of its vibration. Throws an InputError for
/// a recording that is silent, too short, clipped or chattering, or that shows no credible pole.
[[nodiscard]] PoleIdentification identifyPole(std::span<const Track> tracks, const PoleOptions& options,
                                              const TaskControl& control = {});

}  // namespace lobewise
