#pragma once

#include <span>

#include "engine/model/axes.h"
#include "engine/signal/recording.h"

namespace lobewise {

/// A cut at one instant, in SI units, by body and axis.
struct CutState {
    using ByBodyAndAxis = std::array<std::array<double, 3>, 2>;

    std::array<double, 3> force{};  ///< On the tool.
    ByBodyAndAxis place{};
    ByBodyAndAxis speed{};

    [[nodiscard]] static double at(const ByBodyAndAxis& values, Channel channel) {
        return values[static_cast<int>(bodyOf(channel))][static_cast<int>(axisOf(channel))];
    }
};

/// The long-run behaviour of one cut, in SI units.
struct Simulation {
    bool stable = false;
    bool blewUp = false;  ///< The record then ends where the motion left all bounds.
    int period = 0;       ///< 1 if stable, n for period-n chatter, else 0.
    /// The mean difference between displacements a period apart, at the phase and in the direction where it is largest.
    double metric = 0;
    std::optional<double> chatterHz;  ///< The strongest line in the tool's displacement against the workpiece.

    double stepSeconds = 0;
    int periodSteps = 0;
    double startSeconds = 0;       ///< Of the record, from the first touch.
    std::vector<CutState> record;  ///< Whole periods.

    /// What `read` gives for each state of the record.
    template <class Read>
    [[nodiscard]] std::vector<double> signalOf(Read read) const {
        std::vector<double> signal(record.size());
        std::ranges::transform(record, signal.begin(), read);
        return signal;
    }
    [[nodiscard]] std::vector<double> force(Axis axis) const;
    [[nodiscard]] std::vector<double> displacement(Channel channel) const;
    [[nodiscard]] std::vector<double> velocity(Channel channel) const;
    [[nodiscard]] double peakVelocity(Channel channel) const;
    /// The one wanted, or the liveliest if that is rigid.
    [[nodiscard]] Channel movingChannel(Channel wanted) const;
    /// The strongest line of a signal of the record that is no harmonic of the period; nothing if the cut is stable.
    [[nodiscard]] std::optional<double> chatterHzIn(std::span<const double> signal) const;
};

/// What the cut would sound like: the velocity of tool and workpiece, for a few seconds, peaking near 1.
[[nodiscard]] Recording soundOf(const Simulation& run);

}  // namespace lobewise
