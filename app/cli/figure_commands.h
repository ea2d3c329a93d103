#pragma once

#include "app/cli/command_table.h"

namespace lobewise {

/// Those that draw.
[[nodiscard]] std::vector<CommandSpec> figureCommands();

/// The units and the language of what is drawn.
[[nodiscard]] OptionSpecs readerOptions();

}  // namespace lobewise
