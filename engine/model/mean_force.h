#pragma once

#include "engine/model/project.h"

namespace lobewise {

/// The force of one milling cut, averaged over whole revolutions. x is the feed direction.
struct MeanForce {
    double feedPerToothMm = 0;
    double depthMm = 0;
    double xN = 0;
    double yN = 0;
};

}  // namespace lobewise
