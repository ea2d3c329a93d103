#pragma once

#include "engine/results/depth_profile.h"

namespace lobewise {

/// A pair of characteristic roots crosses the imaginary axis.
struct Crossing {
    double depth;
    double omega;
    bool destabilising;  ///< Whether the roots move to the right as the depth grows.
};

/// The cut is stable at the depths where as many roots have come back as have left.
[[nodiscard]] DepthProfile profileFromCrossings(std::vector<Crossing> crossings, Interval depths);

}  // namespace lobewise
