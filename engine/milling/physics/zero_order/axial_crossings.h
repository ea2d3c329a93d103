#pragma once

#include "engine/milling/physics/zero_order/averaged_cut.h"
#include "engine/stability/crossings.h"

namespace lobewise {

/// As findCrossings(), for one machine that also moves in z. The edge is taken as it cuts at `depth`.
[[nodiscard]] std::vector<Crossing> findAxialCrossings(const AveragedCut& cut, const ParameterSample& machine,
                                                       double depth);

}  // namespace lobewise
