#pragma once

#include "engine/structure/modal_prior.h"

namespace lobewise {

// Modes of a lathe that nobody has measured. docs/priors.md states the model.

/// The two ways in which it bends.
[[nodiscard]] ModalPrior estimateBarModes(const Bar& bar);
/// One mode for the part, the chuck, the spindle and the turret together.
[[nodiscard]] Mode estimateLatheMode();

}  // namespace lobewise
