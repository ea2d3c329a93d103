#pragma once

#include <optional>

#include <cmath>
#include "engine/base/task_control.h"
#include "engine/model/names.h"
#include "engine/results/listening.h"
#include "engine/signal/recording.h"

namespace lobewise {

enum class ListeningRule {
    Auto,
    Ratio,   ///< Chatter if the largest other peak is above half the largest harmonic.
    Metric,  ///< Chatter if displacements one tooth period apart differ by more than a threshold on average.
};

template <>
struct Names<ListeningRule> {
    static constexpr std::array words{"auto", "ratio", "metric"};
};

struct ListeningOptions {
    double speedRpm = 0;  ///< As programmed.
    int teeth = 0;
    Interval seconds{0, INFINITY};  ///< From the start of the recording.
    ListeningRule rule = ListeningRule::Auto;
    double thresholdUm = 10;
    std::optional<CutSound> reference;     ///< Of a stable cut with the same set-up and sensor.
    std::optional<double> referenceRpm;    ///< At which a reference was recorded, if not at this speed.
    std::vector<Interval> chatterBandsHz;  ///< Around the job's modes, and where it has chattered.
    bool modesMeasured = false;            ///< So chatter outside those bands is unlikely.
    std::optional<CutResult> givenResult;  ///< To be logged, whatever is heard.
};

/// Judges one cut by its sound or vibration. docs/listening.md has the method. Throws an InputError for bad options.
[[nodiscard]] Listening listen(const Track& track, const ListeningOptions& options, const TaskControl& control = {});

}  // namespace lobewise
