#pragma once

#include "engine/milling/physics/zero_order/averaged_cut.h"

namespace lobewise {

/// All crossings of each machine down to the cut's top depth. Vectorised, with one machine in each lane.
[[nodiscard]] std::vector<std::vector<Crossing>> findCrossings(const AveragedCut& cut,
                                                               std::span<const ParameterSample> machines,
                                                               const TaskControl& control);

}  // namespace lobewise
