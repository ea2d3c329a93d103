#include "engine/base/delimited_text.h"

#include <algorithm>
#include <optional>

#include "engine/base/number_text.h"
#include "engine/base/text.h"

namespace lobewise {
namespace {

bool needsGuard(std::string_view text) {
    const std::size_t first = text.find_first_not_of("' \t\r\n");
    return first != std::string_view::npos && std::string_view("=+-@").find(text[first]) != std::string_view::npos;
}

class Splitter {
public:
    Splitter(std::string_view text, char separator) : m_rest(text), m_separator(separator) {}

    [[nodiscard]] bool done() const { return m_rest.empty(); }

    TextRow row() {
        TextRow row{m_line, {cell()}};
        while (take(m_separator)) row.cells.push_back(cell());
        take('\n');
        ++m_line;
        return row;
    }

private:
    bool take(char wanted) {
        if (!m_rest.starts_with(wanted)) return false;
        m_rest.remove_prefix(1);
        return true;
    }

    std::string cell() {
        while (take(' ')) {
        }
        std::string text;
        if (const std::optional<std::size_t> close = closingQuote()) {
            text = replaced(m_rest.substr(1, *close - 1), "\"\"", "\"");
            m_line += static_cast<int>(std::ranges::count(text, '\n'));
            m_rest.remove_prefix(*close);
            m_rest.remove_prefix(cellLength());
        } else {
            text = m_rest.substr(0, cellLength());
            m_rest.remove_prefix(text.size());
        }
        if (text.starts_with('\'') && needsGuard(text)) text.erase(0, 1);
        return std::string(trimmed(text));
    }

    [[nodiscard]] std::size_t cellLength() const {
        return std::min(m_rest.find_first_of(std::string{m_separator, '\n'}), m_rest.size());
    }

    /// A quote that is not closed at the end of a cell is an ordinary letter, so it swallows no rows.
    [[nodiscard]] std::optional<std::size_t> closingQuote() const {
        if (!m_rest.starts_with('"')) return std::nullopt;
        std::size_t close = m_rest.find('"', 1);
        while (close != std::string_view::npos && m_rest.substr(close).starts_with("\"\""))
            close = m_rest.find('"', close + 2);
        if (close == std::string_view::npos) return std::nullopt;
        const std::size_t next = m_separator == ' ' ? close + 1 : m_rest.find_first_not_of(' ', close + 1);
        if (next < m_rest.size() && m_rest[next] != m_separator && m_rest[next] != '\n') return std::nullopt;
        return close;
    }

    std::string_view m_rest;
    char m_separator;
    int m_line = 1;
};

std::string formatCell(const SheetCell& cell) {
    if (const double* number = std::get_if<double>(&cell)) return formatNumber(*number);
    std::string text = std::get<std::string>(cell);
    if (needsGuard(text)) text.insert(0, "'");
    // Any of these may be the separator of the spreadsheet that opens the file.
    if (text.find_first_of(",;\t\"\r\n") == std::string::npos) return text;
    return '"' + replaced(text, "\"", "\"\"") + '"';
}

}  // namespace

std::vector<TextRow> splitDelimited(std::string_view text, char separator) {
    const std::string lines = replaced(replaced(replaced(text, "\r\r\n", "\n"), "\r\n", "\n"), "\r", "\n");
    std::vector<TextRow> rows;
    for (Splitter splitter(lines, separator); !splitter.done();) {
        TextRow row = splitter.row();
        if (!std::ranges::all_of(row.cells, &std::string::empty)) rows.push_back(std::move(row));
    }
    return rows;
}

std::string formatDelimited(const Sheet& sheet, char separator) {
    std::string text;
    for (const std::vector<SheetCell>& row : sheet) {
        for (std::size_t i = 0; i < row.size(); ++i) text.append(i > 0 ? 1 : 0, separator).append(formatCell(row[i]));
        text += '\n';
    }
    return text;
}

std::string csvOf(const Sheet& sheet) {
    const std::string text = formatDelimited(sheet);
    // Without a byte order mark Excel assumes a code page. Plain ASCII goes without one, for simple scripts.
    const bool ascii = std::ranges::all_of(text, [](unsigned char letter) { return letter < 0x80; });
    return ascii ? text : "\uFEFF" + text;
}

}  // namespace lobewise
