#include "engine/milling/physics/zero_order/averaged_cut.h"

#include <algorithm>

#include "engine/milling/physics/milling_query.h"
#include "engine/model/units.h"

namespace lobewise {

AveragedCut::AveragedCut(const StabilityQuery& query)
    : directions(Directions::integral(geometryOf(query).entryAngle, geometryOf(query).exitAngle) *
                 (geometryOf(query).teeth() / units::turn)),
      halfDirections(Directions::integral(geometryOf(query).entryAngle / 2, geometryOf(query).exitAngle / 2) *
                     (2 * geometryOf(query).teeth() / units::turn)),
      edge(geometryOf(query).edge),
      cuttingSpeed(geometryOf(query).cuttingSpeed(query.speedRpm)),
      topDepth(query.depths.high) {
    for (int tooth = 0; tooth < geometryOf(query).patternTeeth(); ++tooth)
        delays.push_back(geometryOf(query).pitch[tooth] / units::turn * units::minute / query.speedRpm);
}

EdgeDirections AveragedCut::edgeDirections(double depth) const {
    return EdgeDirections::of(directions * (1 / depth), halfDirections * (1 / depth), edge.upTo(depth));
}

ParameterSample AveragedCut::acrossAxis(const ParameterSample& machine, double depth) const {
    ParameterSample felt = machine;
    const double share = edge.upTo(depth).sinSin / depth;
    felt.knc *= share;
    felt.processDamping *= share;
    std::erase_if(felt.modes, [](const Oscillator& mode) { return mode.axis == Axis::Z; });
    return felt;
}

}  // namespace lobewise
