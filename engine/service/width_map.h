#pragma once

#include "engine/base/grid.h"
#include "engine/service/options.h"

namespace lobewise {

/// The chance of a stable cut over speed and radial depth, at one axial depth.
struct WidthMap {
    Project project;
    double depthMm = 0;
    Grid probability;  ///< Its depths are radial ones.
    Messages warnings;
};

/// Each width is solved for itself, so the map is coarser than that over depth.
[[nodiscard]] WidthMap findWidthMap(const Project& project, const LearnOptions& options, double depthMm,
                                    const JobControl& control = {});

}  // namespace lobewise
