#pragma once

#include "engine/inference/physics.h"

namespace lobewise {

[[nodiscard]] const Physics& physicsOf(const Project& project);

/// Does not depend on the seed.
[[nodiscard]] SolverChoice solverFor(const Project& project, SolverKind wanted, const TaskControl& control);

}  // namespace lobewise
