#pragma once

#include "engine/base/grid.h"
#include "engine/model/project.h"

namespace lobewise {

/// The chance of a stable cut over speed and radial depth, at one axial depth.
struct WidthMap {
    Project project;
    double depthMm = 0;
    Grid probability;  ///< Its depths are radial ones.
    Messages warnings;
};

}  // namespace lobewise
