#include "engine/stability/zero_order/averaged_cut.h"

#include <algorithm>

#include "engine/model/units.h"

namespace lobewise {

AveragedCut::AveragedCut(const StabilityQuery& query)
    : directions(Directions::integral(query.geometry.entryAngle, query.geometry.exitAngle) *
                 (query.geometry.teeth() / units::turn)),
      cuttingSpeed(query.geometry.cuttingSpeed(query.speedRpm)),
      topDepth(query.depths.high) {
    for (int tooth = 0; tooth < query.geometry.patternTeeth(); ++tooth)
        delays.push_back(query.geometry.pitch[tooth] / units::turn * units::minute / query.speedRpm);
}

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
