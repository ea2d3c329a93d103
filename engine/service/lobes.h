#pragma once

#include "engine/stability/choice/solver_choice.h"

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
[[nodiscard]] std::vector<double> speedsForDrawing(const Range& range);

[[nodiscard]] Lobes findLobes(const Project& project, SolverKind solver, const std::vector<double>& speedsRpm,
                              const JobControl& control = {});

}  // namespace lobewise
