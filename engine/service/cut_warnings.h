#pragma once

#include <span>

#include "engine/base/message.h"
#include "engine/model/project.h"

namespace lobewise {

/// Names the cuts that contradict each other, and those that the learned model contradicts. Cuts count from 1.
/// `pStable` has one value for each cut of the project, or none.
[[nodiscard]] Messages warnAboutCuts(const Project& project, std::span<const double> pStable);

}  // namespace lobewise
