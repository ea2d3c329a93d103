#pragma once

#include "engine/service/lobes.h"
#include "engine/signal/frf.h"

namespace lobewise {

/// Zero-order lobes straight from measured receptances in x and y, with no modes between. A direction without one
/// has the project's modes, as has the workpiece. Only the first limit is found: above it, noise would decide.
[[nodiscard]] Lobes findMeasuredLobes(const Project& project, const std::array<std::optional<Frf>, 2>& receptances,
                                      const std::vector<double>& speedsRpm, const TaskControl& control = {});

}  // namespace lobewise
