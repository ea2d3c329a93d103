#pragma once

#include <optional>

#include "engine/base/job_control.h"
#include "engine/base/message.h"
#include "engine/model/project.h"
#include "engine/signal/lsce.h"
#include "engine/signal/recording.h"

namespace lobewise {

struct PoleOptions {
    double speedRpm = 0;
    std::optional<Interval> bandHz;  ///< By default, around the highest peak that is not the spindle's.
    Interval seconds{0, INFINITY};
    std::optional<double> nearHz;  ///< Takes the steady pole nearest to this, in place of the least damped one.
};

/// One pole of one order in a stabilisation diagram.
struct DiagramPole : LscePole {
    int order = 0;
    bool steady = false;  ///< The order before has it too.
};

struct PoleIdentification {
    MeasuredPole pole;
    double speedRpm = 0;  ///< As heard, or else as given.
    Interval bandHz;
    std::vector<DiagramPole> diagram;
    std::vector<double> frequenciesHz;  ///< This and the next: the spectrum in the band.
    std::vector<double> amplitudes;
    Messages warnings;
};

/// The dominant pole of a stable turning cut, from one or several channels of its vibration. Throws an InputError for
/// a recording that is silent, too short, clipped or chattering, or that shows no pole.
[[nodiscard]] PoleIdentification identifyPole(std::span<const Track> tracks, const PoleOptions& options,
                                              const JobControl& control = {});

}  // namespace lobewise
