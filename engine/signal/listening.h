#pragma once

#include <optional>

#include <cmath>
#include "engine/base/grid.h"
#include "engine/base/job_control.h"
#include "engine/base/message.h"
#include "engine/model/names.h"
#include "engine/signal/recording.h"

namespace lobewise {

enum class Heard { Stable, Marginal, Unstable, NotCutting, Unsure };

template <>
struct Names<Heard> {
    static constexpr std::array words{"stable", "marginal", "unstable", "not-cutting", "unsure"};
};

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
    int teeth = 1;
    Interval seconds{0, INFINITY};  ///< From the start of the recording.
    ListeningRule rule = ListeningRule::Auto;
    double thresholdUm = 10;
};

struct Listening {
    Heard result = Heard::Unsure;
    std::optional<double> chatterHz;
    std::optional<double> speedRpm;  ///< As heard.
    std::optional<double> peakRatio;
    std::optional<double> metricUm;  ///< Of a displacement.
    std::vector<Interval> cutSeconds;
    double toothHz = 0;  ///< Heard, or else programmed.
    double stepHz = 0;
    std::vector<double> amplitudes;  ///< The mean spectrum in the cut.
    Grid decibels;                   ///< Over seconds and Hz, below the loudest.
    Messages warnings;
};

/// Judges one cut by its sound or vibration. docs/listening.md has the method. Throws an InputError for bad options.
[[nodiscard]] Listening listen(const Track& track, const ListeningOptions& options, const JobControl& control = {});

}  // namespace lobewise
