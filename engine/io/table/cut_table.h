#pragma once

#include "engine/base/message.h"
#include "engine/io/table/delimited_text.h"
#include "engine/model/validation.h"

namespace lobewise {

/// Valid cuts for a tool of this diameter, or an InputError that names the line and the column.
[[nodiscard]] Parsed<std::vector<Cut>> parseCutTable(std::string_view text,
                                                     double diameterMm = limits::diameterMm.high);
[[nodiscard]] Parsed<std::vector<Cut>> readCutTable(const std::string& path,
                                                    double diameterMm = limits::diameterMm.high);

[[nodiscard]] bool hasCutHeader(std::string_view text);

/// A header, and a row for each cut. Columns that no cut uses are left out.
[[nodiscard]] Sheet cutSheet(const std::vector<Cut>& cuts);

}  // namespace lobewise
