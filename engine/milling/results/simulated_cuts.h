#pragma once

#include "engine/base/grid.h"
#include "engine/milling/results/simulation.h"
#include "engine/results/lobes.h"

namespace lobewise {

struct SimulatedCut {
    Project project;
    CutPoint point;
    Simulation run;
    Messages warnings;
    bool learned = false;  ///< Of a machine of the posterior, and not of the values as entered.
};

struct ChatterMap {
    Grid periods;     ///< 1 where stable, n for period-n chatter, 0 for any other.
    Lobes zeroOrder;  ///< With the project.
    Messages warnings;
};

}  // namespace lobewise
