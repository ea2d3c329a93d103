#pragma once

#include "engine/milling/physics/zero_order/averaged_cut.h"
#include "engine/stability/crossings.h"

namespace lobewise {

/// Where each sample first chatters, and at what frequency, to within a few per cent. It is many times as quick as
/// findCrossings(), which it is tested against: it skips all frequencies that cannot beat the shallowest crossing so
/// far.
[[nodiscard]] std::vector<std::optional<Crossing>> findFirstCrossings(const AveragedCut& cut,
                                                                      std::span<const ParameterSample> samples,
                                                                      const TaskControl& control);

}  // namespace lobewise
