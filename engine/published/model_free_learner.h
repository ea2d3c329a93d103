#pragma once

#include "engine/results/analysis.h"

namespace lobewise {

/// Gives an analysis its forecast and its map from the cuts alone. Any model gives no more than the prior and the
/// loads.
void learnModelFree(Analysis& analysis, const Project& project, const LearnOptions& options,
                    const TaskControl& control);

}  // namespace lobewise
