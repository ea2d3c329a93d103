#include "engine/io/table/column.h"

#include <algorithm>

#include "engine/base/text.h"

namespace lobewise {
namespace {

/// A header is a name, perhaps a second one ("Axial depth ap"), and perhaps a unit ("in mm").
std::optional<HeaderMatch> matchWord(std::string_view word, const Column& column, int namesLeft = 2) {
    for (const std::string& name : column.names) {
        if (!word.starts_with(name)) continue;
        const std::string_view rest = word.substr(name.size());
        if (rest.empty()) return HeaderMatch{&column};
        if (const std::optional<double> factor = column.factorOf(rest)) return HeaderMatch{&column, factor};
        if (rest.starts_with("in") && column.factorOf(rest.substr(2)))
            return HeaderMatch{&column, column.factorOf(rest.substr(2))};
        if (namesLeft == 1) continue;
        if (std::optional<HeaderMatch> match = matchWord(rest, column, namesLeft - 1)) return match;
    }
    return std::nullopt;
}

}  // namespace

std::optional<double> Column::factorOf(std::string_view unit) const {
    const auto found = std::ranges::find(units, bareWord(unit), &ColumnUnit::word);
    if (found == units.end()) return std::nullopt;
    return found->factor;
}

std::string Column::unitList() const {
    std::vector<std::string> words;
    double last = 0;
    for (const ColumnUnit& unit : units) {
        if (unit.factor != last) words.push_back(unit.word);
        last = unit.factor;
    }
    return join(words, ", ");
}

std::string bareWord(std::string_view text) {
    std::string word = lowerAscii(text);
    for (const auto& [from, to] : {std::pair("µ", "u"),
                                   {"μ", "u"},
                                   {"ζ", "zeta"},
                                   {"%", "percent"},
                                   {"\"", "in"},
                                   {"\u2033", "in"},
                                   {"\u00A0", ""},
                                   {"·", ""},
                                   {"²", "2"},
                                   {"（", ""},
                                   {"）", ""},
                                   {"\uFEFF", ""},
                                   {"\u200B", ""}})
        word = replaced(word, from, to);
    std::erase_if(word, [](unsigned char c) { return c < 0x80 && (c < 'a' || c > 'z') && (c < '0' || c > '9'); });
    return word;
}

const std::vector<ColumnUnit>& lengthUnits() {
    static const std::vector<ColumnUnit> lengths{{"mm", 1},        {"mmtooth", 1},    {"mmz", 1},    {"um", 1e-3},
                                                 {"cm", 10},       {"m", 1e3},        {"in", 25.4},  {"inch", 25.4},
                                                 {"inches", 25.4}, {"intooth", 25.4}, {"ipt", 25.4}, {"zoll", 25.4},
                                                 {"thou", 0.0254}};
    return lengths;
}

HeaderMatch matchHeader(std::string_view header, std::span<const Column> columns) {
    constexpr std::size_t longest = 100;
    if (header.size() > longest) return {};
    const std::string word = bareWord(header);
    for (const Column& column : columns) {
        const std::optional<HeaderMatch> match = matchWord(word, column);
        if (match && !(column.spare && column.unitInDoubt && !match->factor)) return *match;
    }
    const std::size_t bracket = header.find_first_of("([");
    if (bracket == std::string_view::npos) return {};
    HeaderMatch match = matchHeader(header.substr(0, bracket), columns);
    if (match.column != nullptr && match.column->spare) return {};
    if (match.column != nullptr && !match.column->units.empty()) match.unknownUnit = header.substr(bracket);
    return match;
}

}  // namespace lobewise
