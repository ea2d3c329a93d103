#pragma once

#include "engine/base/task_control.h"
#include "engine/milling/results/simulated_cuts.h"

// All of these use the nominal machine.

namespace lobewise {

[[nodiscard]] SimulatedCut simulateCut(const Project& project, const CutPoint& point, const TaskControl& control = {});

[[nodiscard]] ChatterMap findChatterMap(const Project& project, const TaskControl& control = {});

}  // namespace lobewise
