#pragma once

#include "engine/base/delimited_text.h"
#include "engine/results/shop.h"

namespace lobewise {

/// A row for each production cut, and one for each job that has none. Its units are metric.
[[nodiscard]] Sheet bookSheet(const Shop& shop);

/// The bytes of that as CSV if the path ends so, and else as a workbook.
[[nodiscard]] std::string bookFile(const Shop& shop, const std::string& path);

}  // namespace lobewise
