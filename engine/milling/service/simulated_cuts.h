#pragma once

#include "engine/base/job_control.h"
#include "engine/milling/results/simulated_cuts.h"

// All of these use the nominal machine.

namespace lobewise {

[[nodiscard]] SimulatedCut simulateCut(const Project& project, const CutPoint& point, const JobControl& control = {});

[[nodiscard]] ChatterMap findChatterMap(const Project& project, const JobControl& control = {});

}  // namespace lobewise
