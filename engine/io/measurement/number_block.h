#pragma once

#include <string>
#include <vector>

#include "engine/base/message.h"

namespace lobewise {

/// Columns of numbers, and the words around them.
struct NumberBlock {
    std::vector<std::string> header;  ///< The lines above the numbers.
    std::vector<std::string> titles;  ///< One for each column, with any row of units; empty if there are none.
    std::string remark;               ///< The words after the first row's numbers.
    std::vector<std::vector<double>> columns;
    Messages warnings;
};

/// With any usual separator and decimal mark. Throws an InputError that names the line of a damaged row.
[[nodiscard]] NumberBlock parseNumberBlock(std::string_view text);

}  // namespace lobewise
