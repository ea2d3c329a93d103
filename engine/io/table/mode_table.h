#pragma once

#include "engine/io/table/table.h"
#include "engine/model/project.h"

namespace lobewise {

[[nodiscard]] const std::vector<Column>& modeColumns();

/// Valid modes, or an InputError that names the line and the column. Cells may hold priors.
[[nodiscard]] Parsed<std::vector<Mode>> modesOf(const Table& table, const Process& process,
                                                const TableChoices& choices);
[[nodiscard]] Parsed<std::vector<Mode>> parseModeTable(std::string_view text,
                                                       const Process& process = Project().process());

}  // namespace lobewise
