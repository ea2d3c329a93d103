#pragma once

#include <variant>

#include "engine/milling/model/job.h"
#include "engine/milling/model/milling_geometry.h"
#include "engine/model/axes.h"

namespace lobewise {

class Process;

inline constexpr std::array millingModeFields{Field::Frequency, Field::Stiffness, Field::DampingRatio, Field::Mass,
                                              Field::Damping};

/// What a mode moves.
struct MillingMode {
    Body body = Body::Tool;
    Axis axis = Axis::X;
    /// The mode swings the flutes about a point this far above the tip. Without it, it moves them alike.
    std::optional<double> pivotMm;

    bool operator==(const MillingMode&) const = default;
};

struct Milling {
    using ModePlace = MillingMode;
    using Geometry = MillingGeometry;
    using Findings = std::monostate;

    Tool tool;
    Engagement engagement;
    std::optional<Job> job;

    [[nodiscard]] static const Process& process();
    bool operator==(const Milling&) const = default;
};

}  // namespace lobewise
