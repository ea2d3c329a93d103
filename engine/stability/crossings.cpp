#include "engine/stability/crossings.h"

#include <algorithm>

#include "engine/model/units.h"

namespace lobewise {

DepthProfile profileFromCrossings(std::vector<Crossing> crossings, Interval depths) {
    std::ranges::sort(crossings, {}, &Crossing::depth);
    DepthProfile profile;
    int unstableRoots = 0;
    for (const Crossing& crossing : crossings) {
        if (crossing.depth > depths.high) break;
        const bool wasStable = unstableRoots == 0;
        unstableRoots = std::max(0, unstableRoots + (crossing.destabilising ? 1 : -1));
        if (wasStable == (unstableRoots == 0)) continue;
        if (crossing.depth < depths.low)
            profile.stableAtBottom = !wasStable;
        else
            profile.transitions.push_back({crossing.depth, Chatter{crossing.omega / units::turn, ChatterKind::Hopf}});
    }
    return profile;
}

}  // namespace lobewise
