#pragma once

#include "engine/base/job_control.h"
#include "engine/results/lobes.h"

namespace lobewise {

[[nodiscard]] Lobes findLobes(const Project& project, SolverKind solver, const std::vector<double>& speedsRpm,
                              const JobControl& control = {});

}  // namespace lobewise
