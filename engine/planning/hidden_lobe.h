#pragma once

#include "engine/results/analysis.h"

namespace lobewise {

/// If the limit of surface speed keeps the tool from a lobe that is clearly deeper than the best one below it. It
/// looks as far as the spindle goes, and up to twice that speed.
[[nodiscard]] Messages warnOfHiddenLobe(const Analysis& analysis, const TaskControl& control);

}  // namespace lobewise
