#pragma once

#include "engine/structure/modal_prior.h"

namespace lobewise {

/// The modes lie in the direction of the tap, in place of those that lay there and of that body's estimates.
void takeTurningTap(Project& project, std::span<const FittedMode> modes, Body body, double angleDeg,
                    const std::string& name);

}  // namespace lobewise
