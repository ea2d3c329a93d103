#pragma once

#include "app/cli/command_table.h"

namespace lobewise {

/// Those that draw.
[[nodiscard]] std::vector<CommandSpec> figureCommands();

}  // namespace lobewise
