#pragma once

#include "engine/model/names.h"

namespace lobewise {

enum class Body { Tool, Workpiece };

enum class Axis { X, Y, Z };  ///< x is the feed direction, and z leads from the tip into the spindle.
inline constexpr std::array allAxes{Axis::X, Axis::Y, Axis::Z};

template <>
struct Names<Body> {
    static constexpr std::array words{"tool", "workpiece"};
};

template <>
struct Names<Axis> {
    static constexpr std::array words{"x", "y", "z"};
};

/// The other one in the plane of the feed. z stays.
constexpr Axis acrossFrom(Axis axis) {
    return axis == Axis::Z ? axis : axis == Axis::X ? Axis::Y : Axis::X;
}

/// Where a vibration is measured.
enum class Channel { ToolX, ToolY, WorkpieceX, WorkpieceY, ToolZ, WorkpieceZ };
inline constexpr std::array allChannels{Channel::ToolX,      Channel::ToolY, Channel::WorkpieceX,
                                        Channel::WorkpieceY, Channel::ToolZ, Channel::WorkpieceZ};

constexpr Body bodyOf(Channel channel) {
    return channel == Channel::ToolX || channel == Channel::ToolY || channel == Channel::ToolZ ? Body::Tool
                                                                                               : Body::Workpiece;
}

constexpr Axis axisOf(Channel channel) {
    return channel >= Channel::ToolZ ? Axis::Z : static_cast<Axis>(static_cast<int>(channel) % 2);
}

constexpr Channel channelOf(Body body, Axis axis) {
    return static_cast<Channel>(axis == Axis::Z ? 4 + static_cast<int>(body)
                                                : 2 * static_cast<int>(body) + static_cast<int>(axis));
}

template <>
struct Names<Channel> {
    static constexpr std::array words{"tool_x", "tool_y", "workpiece_x", "workpiece_y", "tool_z", "workpiece_z"};
};

}  // namespace lobewise
