#pragma once

#include "engine/inference/physics.h"

namespace lobewise {

[[nodiscard]] const Physics& physicsFor(const Turning& setup);

}  // namespace lobewise
