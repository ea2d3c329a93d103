#pragma once

#include <string_view>

#include "engine/base/message.h"
#include "engine/model/project.h"

namespace lobewise {

/// Valid modes, or an InputError that names the line and the column. Cells may hold priors.
[[nodiscard]] Parsed<std::vector<Mode>> parseModeTable(std::string_view text);

[[nodiscard]] bool hasModeHeader(std::string_view text);

}  // namespace lobewise
