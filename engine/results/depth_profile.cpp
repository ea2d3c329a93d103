#include "engine/results/depth_profile.h"

#include <algorithm>
#include <cmath>
#include <limits>

namespace lobewise {

bool DepthProfile::stableAt(double depth) const {
    const auto below = std::ranges::count_if(transitions, [&](const Transition& t) { return t.depth <= depth; });
    return stableAtBottom == (below % 2 == 0);
}

double DepthProfile::margin(double depth) const {
    double distance = std::numeric_limits<double>::infinity();
    for (const Transition& transition : transitions) distance = std::min(distance, std::abs(transition.depth - depth));
    return stableAt(depth) ? distance : -distance;
}

DepthProfile DepthProfile::within(Interval depths) const {
    DepthProfile part{stableAt(depths.low), {}};
    std::ranges::copy_if(transitions, std::back_inserter(part.transitions),
                         [&](const Transition& t) { return t.depth > depths.low && t.depth <= depths.high; });
    return part;
}

}  // namespace lobewise
