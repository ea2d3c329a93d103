#pragma once

#include "engine/model/project.h"

namespace lobewise {

// Each of these throws an InputError that names the first key at fault.

void validateMilling(const Project& project);
void requireMillingForceKeys(const FieldSet& force, const std::string& path);
void validateMillingMode(const Mode& mode, const std::string& path);

}  // namespace lobewise
