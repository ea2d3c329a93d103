#pragma once

#include "engine/service/force_regression.h"

namespace lobewise {

/// For the project's tool. Each cut has its width and its direction.
[[nodiscard]] ForceDesign millingForceDesign(const Project& project, const std::vector<MeanForce>& cuts);

}  // namespace lobewise
