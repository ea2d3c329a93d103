#pragma once

#include "engine/base/task_control.h"
#include "engine/results/lobes.h"

namespace lobewise {

[[nodiscard]] Lobes findLobes(const Project& project, SolverKind solver, const std::vector<double>& speedsRpm,
                              const TaskControl& control = {});

}  // namespace lobewise
