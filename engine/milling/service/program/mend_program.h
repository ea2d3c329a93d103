// Speeds and feeds at which a program is likely stable.
#pragma once

#include "engine/milling/results/program/program_check.h"

namespace lobewise {

/// By operation: the highest speed of its job at which all its moves are likely stable and within the limits, with the
/// programmed chip where the job allows it.
[[nodiscard]] std::vector<OperationMend> mendProgram(const ProgramCheck& check, const TaskControl& control = {});

}  // namespace lobewise
