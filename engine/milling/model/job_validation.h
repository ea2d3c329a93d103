#pragma once

#include "engine/model/project.h"

// Each of these throws an InputError that names the first key at fault.

namespace lobewise {

/// For dimensions that no tool has.
void validate(const ToolAssembly& assembly, double diameterMm);
void validateJob(const Project& project);

}  // namespace lobewise
