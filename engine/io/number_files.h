#pragma once

#include <string>
#include "engine/base/delimited_text.h"

namespace lobewise {

/// Whether it ends in .mat or .json.
[[nodiscard]] bool isNumbersFile(const std::string& path);

/// The bytes of such a file, with a variable for each column of the sheet. A map also gets its axes as `speeds_rpm` and
/// `depths_mm`, and each further column as a matrix with a row for each depth, whose name ends in `_map`.
[[nodiscard]] std::string numbersFile(const Sheet& sheet, const std::string& path);

}  // namespace lobewise
