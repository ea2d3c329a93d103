#pragma once

#include "app/cli/request.h"

namespace lobewise {

/// Prints the result to standard output, and progress and warnings to standard error.
void runCommand(const Request& request);

}  // namespace lobewise
