#include "engine/io/table/result_reader.h"

#include <QRegularExpression>

#include "engine/base/input_error.h"
#include "engine/base/text.h"
#include "engine/model/names.h"

namespace lobewise {
namespace {

std::optional<CutResult> resultOfWord(const std::string& text) {
    static const std::array<std::vector<std::string>, 3> words{
        {{"stable", "s", "ok", "good", "pass", "nochatter", "normal", "normalcut", "quiet", "stabil", "gut", "estable",
          "稳定"},
         {"marginal", "m", "borderline", "uncertain", "uncertainchatter", "slightchatter", "grenzwertig", "grenzfall",
          "dudoso", "临界"},
         {"unstable", "u", "chatter", "bad", "fail", "definitelychatter", "heavychatter", "severechatter", "instabil",
          "rattern", "inestable", "retiembla", "retemblado", "颤振", "不稳定"}}};
    const std::string word = bareWord(text);
    for (std::size_t i = 0; i < words.size(); ++i) {
        if (std::ranges::find(words.at(i), word) != words.at(i).end()) return static_cast<CutResult>(i);
    }
    return std::nullopt;
}

}  // namespace

std::optional<bool> flagOf(const std::string& cell) {
    static const std::map<std::string, bool> words{
        {"yes", true},   {"y", true},         {"true", true},   {"ja", true},  {"wahr", true}, {"sí", true},
        {"si", true},    {"verdadero", true}, {"是", true},     {"no", false}, {"n", false},   {"false", false},
        {"nein", false}, {"falsch", false},   {"falso", false}, {"否", false}};
    // Not through bareWord(), which would make "-1" and ".1" a 1.
    if (cell == "1" || cell == "1.0" || cell == "0" || cell == "0.0") return cell[0] == '1';
    const auto found = words.find(bareWord(cell));
    return found != words.end() ? std::optional(found->second) : std::nullopt;
}

ResultReader::ResultReader(const Table& table, const std::map<std::string, std::string>& given) {
    for (const auto& [code, word] : given) {
        const std::optional<CutResult> result = resultOfWord(word);
        if (!result)
            throw InputError(
                optionName("results"),
                translate("Engine", "must be one of %1, not %2").arg(allNames<CutResult>()).arg(excerpt(word)));
        m_given[code] = *result;
    }
    for (const TableSheet& sheet : table) {
        for (const TextRow& row : std::span(sheet.rows).first(std::min<std::size_t>(sheet.rows.size(), 200)))
            readLegend(row);
    }
    // One pair is more likely a depth beside its result than a legend.
    if (m_legend.size() < 2) m_legend.clear();
}

void ResultReader::readLegend(const TextRow& row) {
    static const QRegularExpression pair(R"((?<![\d.,])(\d)\s*[=:]\s*([\p{L} ]{2,30}))");
    std::vector<std::string> cells;
    std::ranges::remove_copy(row.cells, std::back_inserter(cells), "");
    std::string text = replaced(join(cells, ",").substr(0, 1000), "\u00A0", " ");
    const bool sideBySide =
        cells.size() == 2 || (cells.size() == 3 && cells[0].find_first_of("0123456789") == std::string::npos);
    if (sideBySide && cells.end()[-2].size() == 1) text = cells.end()[-2] + "=" + cells.back();
    for (const QRegularExpressionMatch& match : pair.globalMatch(QString::fromStdString(text))) {
        if (const std::optional<CutResult> result = resultOfWord(match.captured(2).toStdString()))
            m_legend[match.captured(1).toStdString()] = *result;
    }
}

CutResult ResultReader::readCell(const Records& records, std::size_t row, const std::string& key) {
    const std::string cell = records.text(row, key);
    if (m_given.contains(cell)) return m_given.at(cell);
    if (const std::optional<CutResult> result = resultOfWord(cell)) return *result;
    if (m_legend.contains(cell)) {
        m_legendUsed = true;
        return m_legend.at(cell);
    }
    if (const std::optional<bool> flag = flagOf(cell); flag && !key.starts_with("result"))
        return *flag == key.starts_with("stable") ? CutResult::Stable : CutResult::Unstable;
    throw InputError(
        records.placeOf(row) + key,
        translate("Engine", "must be one of %1, not %2; or say what the codes mean, such as 0=stable,1=unstable")
            .arg(allNames<CutResult>())
            .arg(excerpt(cell)));
}

CutResult ResultReader::read(const Records& records, std::size_t row) {
    const std::string first = records.has("result") ? "result" : records.has("stable") ? "stable" : "chatter";
    std::vector<CutResult> results;
    std::string key = first;
    for (int number = 2; records.has(key); key = first + " " + std::to_string(number++)) {
        if (!records.text(row, key).empty()) results.push_back(readCell(records, row, key));
    }
    if (results.empty()) return readCell(records, row, first);
    m_disagreements += std::ranges::min(results) != std::ranges::max(results) ? 1 : 0;
    return std::ranges::max(results);
}

Messages ResultReader::warnings() const {
    Messages warnings;
    std::vector<std::string> pairs;
    pairs.reserve(m_legend.size());
    for (const auto& [code, result] : m_legend) pairs.push_back(code + " = " + nameOf(result));
    if (m_legendUsed)
        warnings.push_back(translate("Engine", "The codes are read by the table's legend: %1.").arg(join(pairs, ", ")));
    if (m_disagreements > 0)
        warnings.push_back(translate("Engine", "The columns of results disagree on %1 cuts. The worse result is taken.")
                               .arg(m_disagreements));
    return warnings;
}

}  // namespace lobewise
