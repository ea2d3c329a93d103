#pragma once

#include "engine/results/force_fit.h"
#include "engine/structure/modal_prior.h"

// Whether what was measured can be so, by what the project's job says. Without a job there is nothing to warn of.

namespace lobewise {

/// Warns if the most flexible of the tool's modes among `measured` is far from what its dimensions give, in stiffness
/// or in frequency.
[[nodiscard]] Messages checkToolModes(const Project& project, const std::vector<Mode>& measured,
                                      const TaskControl& control = {});
/// The same for a tap test of the tool.
[[nodiscard]] Messages checkToolModes(const Project& project, const std::vector<FittedMode>& tapped,
                                      const TaskControl& control = {});

/// Warns if the cutting force is far from that of the material.
[[nodiscard]] Messages checkForce(const Project& project, const FieldSet& measured);

}  // namespace lobewise
