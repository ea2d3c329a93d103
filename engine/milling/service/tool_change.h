#pragma once

#include "engine/base/task_control.h"
#include "engine/model/project.h"
#include "engine/structure/modal_prior.h"

namespace lobewise {

/// The tool's modes in the assembly of `changed`, a job with the same spindle as `known`, whose values are all exact.
///
/// In each direction, the beam model of the known assembly is fitted to its modes: its uncertain factors within their
/// spreads, and any number of modes of the spindle's nose. The changed assembly is then coupled to that nose, with the
/// same factors. Subtracting the tool from the receptance directly would turn small errors into negative damping.
[[nodiscard]] Parsed<ModalPrior> modesAfterChange(const Project& known, const Project& changed,
                                                  const TaskControl& control);

}  // namespace lobewise
