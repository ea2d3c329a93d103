#pragma once

#include "engine/io/table/table.h"
#include "engine/model/material.h"

namespace lobewise {

/// The table that comes with the program, as CSV.
[[nodiscard]] std::string builtInMaterials();

/// Valid materials, or an InputError that names the line and the column. Cells may hold priors.
[[nodiscard]] Parsed<std::vector<Material>> parseMaterials(std::string_view text);

}  // namespace lobewise
