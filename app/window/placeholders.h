#pragma once

#include "engine/results/analysis.h"

namespace lobewise {

/// While a project has the modes of a blank one, its map is of no real machine. So this warns of them, and takes the
/// production cut away unless a test has been stable.
void markPlaceholders(Analysis& analysis);

}  // namespace lobewise
