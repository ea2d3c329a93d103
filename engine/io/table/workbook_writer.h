#pragma once

#include "engine/base/delimited_text.h"

namespace lobewise {

/// The bytes of an xlsx file whose first row is the header. Unlike in CSV, a name such as 4140 or 1-2 stays text.
[[nodiscard]] std::string workbookOf(const Sheet& sheet);

}  // namespace lobewise
