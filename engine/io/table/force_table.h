#pragma once

#include "engine/io/table/table.h"
#include "engine/model/mean_force.h"

namespace lobewise {

[[nodiscard]] const std::vector<Column>& forceColumns();

/// `depthMm` is for a table that has no column for it.
[[nodiscard]] Parsed<std::vector<MeanForce>> meanForcesOf(const Table& table, std::optional<double> depthMm,
                                                          const TableChoices& choices);

}  // namespace lobewise
