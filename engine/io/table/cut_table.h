#pragma once

#include "engine/io/table/records.h"
#include "engine/io/table/table.h"
#include "engine/model/validation.h"

namespace lobewise {

/// What is known of the project that the cuts are for.
struct CutTableContext {
    bool poles = true;
    std::optional<double> widestMm = limits::diameterMm.high;  ///< Nothing if its cuts have no width.
    std::optional<double> teeth;
    std::optional<double> diameterMm;  ///< Of a milling cutter.

    [[nodiscard]] static CutTableContext of(const Project& project);
};

[[nodiscard]] const std::vector<Column>& cutColumns();

/// Nothing for an empty cell, or without that column.
[[nodiscard]] std::optional<MillingDirection> directionIn(const Records& records, std::size_t row);

// These give valid cuts, or an InputError that names the line and the column.

[[nodiscard]] Parsed<std::vector<Cut>> cutsOf(const Table& table, const CutTableContext& context,
                                              const TableChoices& choices);
[[nodiscard]] Parsed<std::vector<Cut>> parseCutTable(std::string_view text, const CutTableContext& context = {});
[[nodiscard]] Parsed<std::vector<Cut>> readCutTable(const std::string& path, const CutTableContext& context = {},
                                                    const TableChoices& choices = {});

/// A header, and a row for each cut. Columns that no cut uses are left out.
[[nodiscard]] Sheet cutSheet(const std::vector<Cut>& cuts);

}  // namespace lobewise
