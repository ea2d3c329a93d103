#pragma once

#include "engine/model/cut.h"

namespace lobewise {

/// The force of one cut, averaged over whole revolutions.
struct MeanForce {
    double feedPerToothMm = 0;
    double depthMm = 0;
    double xN = 0;                        ///< Along the feed.
    double yN = 0;                        ///< As ForceAxes says.
    std::optional<double> radialDepthMm;  ///< This and the next: in milling, where they are known.
    std::optional<MillingDirection> direction;

    bool operator==(const MeanForce&) const = default;
};

/// Which force a process needs beside that along the feed.
enum class ForceAxes { AcrossFeed, AlongSpeed };

}  // namespace lobewise
