#pragma once

#include "app/cli/command_table.h"

namespace lobewise {

/// Those about the shop's folder.
[[nodiscard]] std::vector<CommandSpec> shopCommands();

}  // namespace lobewise
