#pragma once

#include <map>

#include "engine/base/delimited_text.h"
#include "engine/io/files.h"
#include "engine/io/table/column.h"

namespace lobewise {

/// The cells of a text file, of the clipboard, or of one sheet of a workbook.
struct TableSheet {
    std::string name;  ///< Empty unless it is a workbook's.
    std::vector<TextRow> rows;
    bool commaSeparated = false;
};

using Table = std::vector<TableSheet>;

struct ColumnChoice {
    std::string key;   ///< Empty to leave the column out.
    std::string unit;  ///< Empty for what the table says.
};

/// The user's answers to what a table leaves open, and corrections of what was understood.
struct TableChoices {
    std::string sheet;
    std::string encoding;
    std::map<std::size_t, ColumnChoice> columns;  ///< By index, from 0.
    std::map<std::string, std::string> results;   ///< From a code to a word for a result.
};

struct TableLayout {
    TextRow header;  ///< Numbered names if the table has none.
    std::size_t firstRow = 0;
    bool recognised = false;  ///< The header names at least two known columns.
    std::size_t known = 0;
};

[[nodiscard]] TableLayout layoutOf(const TableSheet& sheet, std::span<const Column> columns);

/// By the separator that shows most of `columns` in one row, or else by the one that gives the most cells.
[[nodiscard]] TableSheet splitTable(std::string_view text, std::span<const Column> columns);

/// A workbook or text, whatever the file is called.
[[nodiscard]] Parsed<Table> readTable(const std::string& path, std::span<const Column> columns,
                                      const std::string& encoding = {});

/// The chosen one, or all whose headers name most columns. Never none.
[[nodiscard]] std::vector<const TableSheet*> sheetsToRead(const Table& table, std::span<const Column> columns,
                                                          const TableChoices& choices);

/// As parseFile(), for a table.
template <class Parse>
[[nodiscard]] auto parseTableFile(const std::string& path, std::span<const Column> columns, const TableChoices& choices,
                                  const Parse& parse) {
    return inFile(path, [&] {
        const Parsed<Table> table = readTable(path, columns, choices.encoding);
        auto parsed = parse(table.value);
        parsed.warnings.insert(parsed.warnings.begin(), table.warnings.begin(), table.warnings.end());
        return parsed;
    });
}

}  // namespace lobewise
