#pragma once

#include "engine/model/project.h"
#include "engine/results/depth_profile.h"
#include "engine/results/solver_choice.h"

namespace lobewise {

/// The stability of a project's nominal machine, speed by speed.
struct Lobes {
    Project project;
    SolverChoice solver;
    std::vector<double> speedsRpm;
    std::vector<DepthProfile> profiles;
    Messages warnings;
    bool measured = false;  ///< From an FRF, not from the modes.
};

/// The speeds of the range; where it does not give their number, enough of them to draw sharp lobes.
[[nodiscard]] inline std::vector<double> speedsForDrawing(const Range& range) {
    return evenlySpaced(range.speedRpm, range.speedPoints.value_or(801));
}

}  // namespace lobewise
