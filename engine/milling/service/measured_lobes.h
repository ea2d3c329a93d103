#pragma once

#include "engine/results/modal_fit.h"
#include "engine/service/lobes.h"
#include "engine/signal/frf.h"

namespace lobewise {

/// Zero-order lobes straight from measured receptances in x and y, with no modes between. A direction without one
/// has the project's modes, as has the workpiece. Only the first limit is found: above it, noise would decide.
[[nodiscard]] Lobes findMeasuredLobes(const Project& project, const std::array<std::optional<Frf>, 2>& receptances,
                                      const std::vector<double>& speedsRpm, const TaskControl& control = {});

/// The same, and beside them those that the same method gives for the modes that were fitted to each.
[[nodiscard]] Lobes findMeasuredLobes(const Project& project, std::array<std::optional<Frf>, 2> receptances,
                                      const std::array<std::vector<FittedMode>, 2>& fits,
                                      const std::vector<double>& speedsRpm, const TaskControl& control = {});

}  // namespace lobewise
