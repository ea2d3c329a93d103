// How far a finished wall lies from where it should, in micrometres. Positive leaves stock.
#pragma once

#include "engine/base/grid.h"
#include "engine/base/message.h"
#include "engine/model/project.h"

namespace lobewise {

/// A median and the ends of its 5 to 95 % band, at each of some places.
struct WallBand {
    std::vector<double> places;
    std::vector<double> lowUm;
    std::vector<double> medianUm;
    std::vector<double> highUm;
};

struct WallErrors {
    Project project;
    CutPoint point;
    WallBand bySpeed;  ///< At the tip, for the depth of the point.

    WallBand byHeight;  ///< In mm from the tip, for the point.
    Grid mapUm;         ///< The median at the tip. Empty unless it was asked for.
    Grid probability;   ///< Of a stable cut, if the analysis has mapped that.
    Messages warnings;
};

}  // namespace lobewise
