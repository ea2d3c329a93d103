#pragma once

#include "engine/stability/solver_choice.h"

namespace lobewise {

/// The stability of a project's nominal machine, speed by speed.
struct Lobes {
    SolverChoice solver;
    std::vector<double> speedsRpm;
    std::vector<DepthProfile> profiles;
    Messages warnings;
};

[[nodiscard]] Lobes findLobes(const Project& project, SolverKind solver, const std::vector<double>& speedsRpm, const JobControl& control = {});

}  // namespace lobewise
