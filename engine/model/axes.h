#pragma once

#include "engine/model/names.h"

namespace lobewise {

enum class Body { Tool, Workpiece };

enum class Axis { X, Y };  ///< x is the feed direction.

template <>
struct Names<Body> {
    static constexpr std::array words{"tool", "workpiece"};
};

template <>
struct Names<Axis> {
    static constexpr std::array words{"x", "y"};
};

/// The other one in the plane of the feed.
constexpr Axis acrossFrom(Axis axis) {
    return axis == Axis::X ? Axis::Y : Axis::X;
}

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

}  // namespace lobewise
