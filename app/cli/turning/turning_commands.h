#pragma once

#include "app/cli/command_table.h"

namespace lobewise {

/// Those that only turning has.
[[nodiscard]] std::vector<CommandSpec> turningCommands();

}  // namespace lobewise
