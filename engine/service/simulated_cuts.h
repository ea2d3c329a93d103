#pragma once

#include "engine/base/grid.h"
#include "engine/service/lobes.h"
#include "engine/signal/recording.h"
#include "engine/stability/time_domain/simulation.h"

// All of these use the nominal machine.

namespace lobewise {

struct SimulatedCut {
    Project project;
    CutPoint point;
    Simulation run;
    Messages warnings;
};

[[nodiscard]] SimulatedCut simulateCut(const Project& project, const CutPoint& point, const JobControl& control = {});

/// What the cut would sound like: the velocity of tool and workpiece, for a few seconds, peaking near 1.
[[nodiscard]] Recording soundOf(const Simulation& run);

struct ChatterMap {
    Grid periods;     ///< 1 where stable, n for period-n chatter, 0 for any other.
    Lobes zeroOrder;  ///< With the project.
    Messages warnings;
};

[[nodiscard]] ChatterMap findChatterMap(const Project& project, const JobControl& control = {});

}  // namespace lobewise
