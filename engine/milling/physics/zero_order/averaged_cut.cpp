#include "engine/milling/physics/zero_order/averaged_cut.h"

#include <algorithm>

#include "engine/milling/physics/milling_query.h"
#include "engine/model/units.h"

namespace lobewise {

AveragedCut::AveragedCut(const StabilityQuery& query)
    : directions(Directions::integral(geometryOf(query).entryAngle, geometryOf(query).exitAngle) *
                 (geometryOf(query).teeth() / units::turn)),
      cuttingSpeed(geometryOf(query).cuttingSpeed(query.speedRpm)),
      topDepth(query.depths.high) {
    for (int tooth = 0; tooth < geometryOf(query).patternTeeth(); ++tooth)
        delays.push_back(geometryOf(query).pitch[tooth] / units::turn * units::minute / query.speedRpm);
}

}  // namespace lobewise
