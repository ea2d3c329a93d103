#pragma once

#include "engine/learning/forecast.h"
#include "engine/results/analysis.h"

// Plans whose cuts may have another width, feed or direction than the project. docs/whole-cut.md gives the method.

namespace lobewise {

/// Gives maps and a plan to an analysis that has neither.
void planWholeCut(Analysis& analysis, const Forecast& forecast, const LearnOptions& options,
                  const TaskControl& control);

/// Chooses the tests anew from its maps, by its plan options, and shows the map of the next one.
void chooseTests(Analysis& analysis);

}  // namespace lobewise
