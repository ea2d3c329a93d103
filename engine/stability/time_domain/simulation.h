#pragma once

#include "engine/model/names.h"
#include "engine/stability/time_domain/plain_run.h"

namespace lobewise {

/// Where a vibration is measured.
enum class Channel { ToolX, ToolY, WorkpieceX, WorkpieceY };
inline constexpr std::array allChannels{Channel::ToolX, Channel::ToolY, Channel::WorkpieceX, Channel::WorkpieceY};

constexpr Body bodyOf(Channel channel) {
    return static_cast<Body>(static_cast<int>(channel) / 2);
}

constexpr Axis axisOf(Channel channel) {
    return static_cast<Axis>(static_cast<int>(channel) % 2);
}

template <>
struct Names<Channel> {
    static constexpr std::array words{"tool_x", "tool_y", "workpiece_x", "workpiece_y"};
};

struct SimulationOptions {
    double recordSeconds = 0.5;  ///< At least; the record also holds enough periods to tell the kind of chatter.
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

    [[nodiscard]] std::vector<double> force(Axis axis) const;
    [[nodiscard]] std::vector<double> displacement(Channel channel) const;
    [[nodiscard]] std::vector<double> velocity(Channel channel) const;
    [[nodiscard]] double peakVelocity(Channel channel) const;
    /// The one wanted, or the liveliest if that is rigid.
    [[nodiscard]] Channel movingChannel(Channel wanted) const;
    /// The strongest line of a signal of the record that is no harmonic of the period; nothing if the cut is stable.
    [[nodiscard]] std::optional<double> chatterHzIn(std::span<const double> signal) const;
};

/// The cut at the top of the query's depths.
[[nodiscard]] Simulation simulate(const StabilityQuery& query, const Machine& machine, const SimulationOptions& options,
                                  const JobControl& control);

}  // namespace lobewise
