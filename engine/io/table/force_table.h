#pragma once

#include "engine/io/table/table.h"
#include "engine/model/mean_force.h"

namespace lobewise {

/// What is known of the cuts apart from their table.
struct ForceTableContext {
    std::optional<double> depthMm;  ///< For a table that has no column for it.
    /// For each tooth. One for each cut in a dynamometer's record that has no column for them.
    std::vector<double> feedsMm;
    int edges = 1;
    ForceAxes axes = ForceAxes::AcrossFeed;
    std::optional<double> diameterMm;     ///< Of a milling cutter. Without it, cuts have no width.
    std::optional<double> radialDepthMm;  ///< This and the next: for rows that do not give their own.
    std::optional<MillingDirection> direction;
};

[[nodiscard]] const std::vector<Column>& forceColumns();

/// Whether its header names a force and a feed.
[[nodiscard]] bool isForceTable(const TableSheet& sheet);

/// From a row for each cut, or from a dynamometer's record, whose cuts are found and averaged.
[[nodiscard]] Parsed<std::vector<MeanForce>> meanForcesOf(const Table& table, const ForceTableContext& context,
                                                          const TableChoices& choices);

}  // namespace lobewise
