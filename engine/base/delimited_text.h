#pragma once

#include <string>
#include <string_view>
#include <variant>
#include <vector>

namespace lobewise {

struct TextRow {
    int line = 0;                    ///< Where it starts, from 1.
    std::vector<std::string> cells;  ///< Trimmed, and without their quotes.
};

/// The rows that hold anything. A space as separator stands for any run of spaces.
[[nodiscard]] std::vector<TextRow> splitDelimited(std::string_view text, char separator);

using SheetCell = std::variant<std::string, double>;
using Sheet = std::vector<std::vector<SheetCell>>;

/// Text that a spreadsheet would run as a formula gets an apostrophe in front, which splitDelimited() takes off.
[[nodiscard]] std::string formatDelimited(const Sheet& sheet, char separator = ',');

/// CSV that spreadsheets open with every letter intact.
[[nodiscard]] std::string csvOf(const Sheet& sheet);

}  // namespace lobewise
