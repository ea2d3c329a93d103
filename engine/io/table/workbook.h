#pragma once

#include "engine/io/table/table.h"

namespace lobewise {

inline constexpr std::int64_t mostUnpackedBytes = std::int64_t{128} << 20;
inline constexpr double mostTableCells = 4e6;

/// The visible sheets of an xlsx file, in their order. A formula gives the value that was saved with it.
[[nodiscard]] Table parseWorkbook(std::string_view bytes);

}  // namespace lobewise
