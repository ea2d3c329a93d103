#pragma once

#include <string>

#include "engine/io/json_text.h"

namespace lobewise {

/// Applies one PATH=VALUE to the JSON of a project, and returns the path. The value is JSON, a list of numbers with
/// commas between them, or else text. Objects on the way are added; a list is never lengthened.
std::string applyOverride(Json& project, const std::string& assignment);

}  // namespace lobewise
