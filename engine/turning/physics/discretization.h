#pragma once

#include "engine/model/parameter_sample.h"
#include "engine/model/pole.h"

namespace lobewise {

/// The dominant pole of turning by Ahmadi's full discretization, with `steps` in a revolution. It is a cross-check
/// that shares nothing with the exact solver. It gives too much damping, by the inverse square of the steps.
[[nodiscard]] Pole discretizedPole(const ParameterSample& machine, double speedRpm, double depth, int steps);

}  // namespace lobewise
