#pragma once

#include <map>
#include <optional>
#include <set>

#include "engine/base/input_error.h"
#include "engine/io/table/column.h"
#include "engine/io/table/delimited_text.h"

namespace lobewise {

/// The rows of a table under its header, read by the keys of known columns. Errors name the line and the column.
class Records {
public:
    /// The header is the first row, by any usual separator, that names at least two of `columns`.
    /// Gives nothing if there is no such row. `columns` must outlive the result.
    [[nodiscard]] static std::optional<Records> find(std::string_view text, std::span<const Column> columns);

    [[nodiscard]] std::size_t size() const { return m_rows.size(); }
    [[nodiscard]] bool has(const std::string& key) const { return m_columns.contains(key); }
    void requireColumn(const std::string& key) const;

    /// Empty if the cell is, or the column is absent.
    [[nodiscard]] std::string text(std::size_t row, const std::string& key) const;
    /// Whether the cell holds more than a mark for "no value".
    [[nodiscard]] bool filled(std::size_t row, const std::string& key) const;
    /// In the unit of the key.
    [[nodiscard]] double number(std::size_t row, const std::string& key);
    [[nodiscard]] std::optional<double> optionalNumber(std::size_t row, const std::string& key);
    [[nodiscard]] Quantity quantity(std::size_t row, const std::string& key);

    /// "line 5, ", to go before a key.
    [[nodiscard]] std::string placeOf(std::size_t row) const;
    /// Columns that were left out, and units that were assumed so far.
    [[nodiscard]] Messages warnings() const;

    /// The value that a cell's word stands for. `choices` names the usual words in the message for any other.
    template <class Value>
    [[nodiscard]] Value choice(std::size_t row, const std::string& key, const std::map<std::string, Value>& words,
                               const std::string& choices) const {
        const auto found = words.find(bareWord(text(row, key)));
        if (found == words.end()) throw notOneOf(row, key, choices);
        return found->second;
    }

private:
    struct Found : HeaderMatch {
        std::size_t index = 0;
    };

    Records(std::vector<TextRow> rows, std::size_t header, std::span<const Column> columns);

    void readHeader(std::span<const Column> columns);
    bool readUnitRow(const TextRow& row);
    [[nodiscard]] bool isRemark(const TextRow& row) const;
    void findDecimalMark();
    [[nodiscard]] double read(std::string_view text, const Found& found, const std::string& unit);
    [[nodiscard]] InputError notOneOf(std::size_t row, const std::string& key, const std::string& choices) const;

    TextRow m_header;
    std::vector<TextRow> m_rows;
    std::map<std::string, Found> m_columns;
    std::vector<std::string> m_ignored;
    std::set<std::string> m_assumed;
    bool m_pointSeen = false;  ///< Some number can only have a point for its decimal mark.
    bool m_commaSeen = false;
};

}  // namespace lobewise
