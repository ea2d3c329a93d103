#pragma once

#include "engine/io/table/records.h"
#include "engine/model/project.h"

namespace lobewise {

[[nodiscard]] std::optional<bool> flagOf(const std::string& cell);

/// Reads the results of cuts from words, from yes and no under a header that says which is which, and from codes
/// that the user or a legend in the table explains. Of several columns for one result, the worst counts.
class ResultReader {
public:
    ResultReader(const Table& table, const std::map<std::string, std::string>& given);

    [[nodiscard]] CutResult read(const Records& records, std::size_t row);
    [[nodiscard]] Messages warnings() const;

private:
    void readLegend(const TextRow& row);
    [[nodiscard]] CutResult readCell(const Records& records, std::size_t row, const std::string& key);

    std::map<std::string, CutResult> m_given;
    std::map<std::string, CutResult> m_legend;
    bool m_legendUsed = false;
    int m_disagreements = 0;
};

}  // namespace lobewise
