// The set-ups of the check values for wall error and for shaped cutters.
#pragma once

#include "engine/model/project.h"

namespace lobewise::testing {

/// 12.7 mm and 4 teeth at half immersion, with modes of 500 Hz.
[[nodiscard]] Project wallCase();

/// A slot with 12 mm and 2 teeth. A stiffness of 0 leaves z rigid.
[[nodiscard]] Project shapeCase(double cornerRadiusMm, double axialNUm);

}  // namespace lobewise::testing
