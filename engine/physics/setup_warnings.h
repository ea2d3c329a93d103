#pragma once

#include "engine/base/message.h"
#include "engine/model/project.h"

namespace lobewise {

/// Values that are legal but look like a slip of the unit, and that would make cuts seem more stable than they are.
[[nodiscard]] Messages warnAboutSetup(const Project& project);

/// If the pitch is uneven and its angles are not known. `corrected` results allow for that.
[[nodiscard]] Messages warnAboutPitch(const Project& project, bool corrected);

}  // namespace lobewise
