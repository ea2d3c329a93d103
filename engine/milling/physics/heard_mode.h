#pragma once

#include "engine/model/project.h"

namespace lobewise {

/// A job knows nothing of its part, and little of its spindle. Where its cuts chatter at a frequency that the tool does
/// not explain, this appends a mode near it in x and in y, each of which may be very stiff, and gives that frequency.
std::optional<double> addHeardMillingMode(Project& project);

}  // namespace lobewise
