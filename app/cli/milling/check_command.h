#pragma once

#include "app/cli/command_table.h"

namespace lobewise {

[[nodiscard]] CommandSpec checkCommand();

}  // namespace lobewise
