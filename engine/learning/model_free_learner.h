#pragma once

#include "engine/learning/learner.h"

namespace lobewise {

/// The cuts alone. Any model gives no more than the prior and the loads.
[[nodiscard]] const Learner& modelFreeLearner();

}  // namespace lobewise
