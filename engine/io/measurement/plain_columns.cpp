#include "engine/base/text.h"
#include "engine/base/typed_number.h"
#include "engine/io/measurement/columns.h"
#include "engine/io/measurement/formats.h"
#include "engine/io/measurement/number_block.h"
#include "engine/io/table/workbook.h"

namespace lobewise {
namespace {

/// From a line such as "Sampling rate [Hz]: 12800" or "dt = 0.1 ms".
std::optional<double> statedRateHz(const std::vector<std::string>& header) {
    for (const std::string& line : header) {
        const std::size_t digit = line.find_first_of("0123456789");
        const std::string key = line.substr(0, digit);
        const bool sampling = mentions(key, {"sampl"});
        const bool rate =
            (sampling && mentions(key, {"rate", "freq", "samplerate"})) || mentions(key, {"fs", "abtastrate"});
        const bool step = (sampling && mentions(key, {"interval", "period"})) || mentions(key, {"dt"});
        if (digit == std::string::npos || rate == step) continue;
        std::string rest = line.substr(digit);
        rest.erase(rest.find_last_not_of(",;\t\" ") + 1);
        const TypedNumber number(rest);
        // "12,800" and "12.800" are left to the user.
        const double value = number.withPoint.value_or(number.withComma.value_or(0));
        if (!(value > 0) || number.withComma.value_or(value) != value) continue;
        const std::size_t close = key.find_last_of(")]");
        const std::string unit = number.unit.empty() && close != std::string::npos
                                     ? nameAndUnit(key.substr(0, close + 1)).second
                                     : number.unit;
        const std::optional<double> factor = unit.empty() || unit == "S/s" ? 1
                                             : unit == "kS/s"              ? 1e3
                                             : rate                        ? hertzIn(unit)
                                                                           : secondsIn(unit);
        if (factor) return rate ? value * *factor : 1 / (value * *factor);
    }
    return std::nullopt;
}

}  // namespace

Measurement parsePlainColumns(std::string_view text, const MeasurementChoices& choices) {
    NumberBlock block = parseNumberBlock(text);
    ColumnSet set{.sampleRateHz = statedRateHz(block.header), .remarks = {block.remark}};
    set.remarks.insert(set.remarks.end(), block.header.begin(), block.header.end());
    block.titles.resize(block.columns.size());
    for (std::size_t i = 0; i < block.columns.size(); ++i)
        set.columns.push_back({block.titles[i], std::move(block.columns[i])});
    Measurement result = readColumns(std::move(set), choices);
    result.warnings.insert(result.warnings.begin(), block.warnings.begin(), block.warnings.end());
    return result;
}

Measurement parseWorkbookColumns(std::string_view bytes, const MeasurementChoices& choices) {
    constexpr int leastRows = 16;
    Measurement result;
    const Table table = parseWorkbook(bytes);
    for (const TableSheet& sheet : table) {
        const auto numbers = std::ranges::count_if(sheet.rows, [](const TextRow& row) {
            return TypedNumber(row.cells.back()).withPoint && TypedNumber(row.cells.back()).unit.empty();
        });
        if (numbers < leastRows) continue;
        std::string text;
        for (const TextRow& row : sheet.rows) text += replaced(join(row.cells, "\t"), "\n", " ") + "\n";
        Measurement read = parsePlainColumns(text, choices);
        for (Frf& curve : read.curves) {
            if (table.size() > 1) curve.name = trimmed(sheet.name + " " + curve.name);
            if (curve.axis() == 0) std::tie(curve.response, curve.hit) = placesInName(sheet.name);
        }
        result.take(std::move(read));
    }
    return result;
}

}  // namespace lobewise
