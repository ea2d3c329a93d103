#pragma once

#include "app/cli/command_table.h"

namespace lobewise {

/// `surface`, `revolution` and `cutters`.
[[nodiscard]] std::vector<CommandSpec> finishingCommands();

}  // namespace lobewise
