#pragma once

#include "widgets/plotting.h"

namespace lobewise {

/// Gives an axis enough ticks at round numbers. They show `factor` times its coordinates.
void useRoundTicks(QCPAxis& axis, double factor = 1);
/// Keeps those apart on an axis of about this length.
void fitTicks(QCPAxis& axis, int pixels);

}  // namespace lobewise
