#pragma once

#include "engine/learning/learner.h"

namespace lobewise {

/// The model alone, as in the papers.
[[nodiscard]] const Learner& physicsLearner();
/// The model, and a correction of it that the cuts teach too.
[[nodiscard]] const Learner& hybridLearner();

}  // namespace lobewise
