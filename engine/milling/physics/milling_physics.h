#pragma once

#include "engine/inference/physics.h"

namespace lobewise {

[[nodiscard]] const Physics& physicsFor(const Milling& setup);

}  // namespace lobewise
