#include "engine/io/table/cut_table.h"

#include <algorithm>

#include "engine/io/files.h"
#include "engine/io/table/records.h"
#include "engine/model/names.h"

namespace lobewise {
namespace {

const std::vector<Column>& cutColumns() {
    static const std::vector<ColumnUnit> lengths{{"mm", 1},      {"mmtooth", 1},   {"um", 1e-3},
                                                 {"cm", 10},     {"m", 1e3},       {"in", 25.4},
                                                 {"inch", 25.4}, {"inches", 25.4}, {"intooth", 25.4}};
    static const std::vector<Column> columns{
        {"speed_rpm",
         {"speed", "spindlespeed", "spindle", "rpm", "n"},
         {{"rpm", 1}, {"1min", 1}, {"min1", 1}, {"revmin", 1}, {"rmin", 1}, {"umin", 1}, {"krpm", 1e3}},
         {100, 99999}},
        {"depth_mm",
         {"depth", "axialdepth", "depthofcut", "axialdepthofcut", "cutdepth", "doc", "adoc", "ap", "b"},
         lengths,
         {0.005, 200},
         true},
        {"result", {"result", "outcome", "stability", "label", "status"}},
        {"stable", {"stable", "isstable"}},
        {"chatter", {"chatter", "unstable"}},
        {"enabled", {"enabled"}},
        {"chatter_hz", {"chatterhz", "chatterfrequency", "chatterfreq"}, {{"hz", 1}, {"khz", 1e3}}, {21, 20000}},
        {"metric_um", {"metric", "vibration"}, {{"um", 1}, {"mm", 1e3}}, {0, 5000}, true},
        {"power_w", {"power", "spindlepower"}, {{"w", 1}, {"kw", 1e3}, {"hp", 745.7}}, {0, 2e5}, true},
        {"direction", {"direction", "millingdirection"}},
        {"radial_depth_mm",
         {"radialdepth", "radialdepthofcut", "width", "widthofcut", "stepover", "woc", "rdoc", "ae"},
         lengths,
         {0.005, 500},
         true},
        {"feed_per_tooth_mm", {"feedpertooth", "feedtooth", "chipload", "fz", "fpt"}, lengths, {0.0005, 5}, true},
        {"note", {"note", "notes", "comment", "comments", "remark", "remarks"}},
    };
    return columns;
}

bool flagOf(const Records& records, std::size_t row, const std::string& key) {
    static const std::map<std::string, bool> words{{"yes", true}, {"y", true},  {"true", true},
                                                   {"no", false}, {"n", false}, {"false", false}};
    // Not through bareWord(), which would make "-1" and ".1" a 1.
    const std::string cell = records.text(row, key);
    if (cell == "1" || cell == "0") return cell == "1";
    return records.choice(row, key, words, "yes, no");
}

/// Ones and zeros count only under a header that says which is which.
CutResult resultOf(const Records& records, std::size_t row) {
    using enum CutResult;
    static const std::map<std::string, CutResult> words{
        {"stable", Stable},       {"s", Stable},          {"ok", Stable},         {"good", Stable},
        {"pass", Stable},         {"nochatter", Stable},  {"marginal", Marginal}, {"m", Marginal},
        {"borderline", Marginal}, {"unstable", Unstable}, {"u", Unstable},        {"chatter", Unstable},
        {"bad", Unstable},        {"fail", Unstable}};
    if (records.has("result")) return records.choice(row, "result", words, allNames<CutResult>());
    const std::string key = records.has("stable") ? "stable" : "chatter";
    if (const auto named = words.find(bareWord(records.text(row, key))); named != words.end()) return named->second;
    return flagOf(records, row, key) == (key == "stable") ? Stable : Unstable;
}

Cut cutOf(Records& records, std::size_t row) {
    using enum MillingDirection;
    static const std::map<std::string, MillingDirection> directions{
        {"up", Up}, {"upmilling", Up}, {"conventional", Up}, {"down", Down}, {"downmilling", Down}, {"climb", Down}};
    const CutPoint point{records.number(row, "speed_rpm"), records.number(row, "depth_mm")};
    Cut cut = makeCut(point, resultOf(records, row));
    if (records.filled(row, "enabled")) cut.enabled = flagOf(records, row, "enabled");
    cut.chatterHz = records.optionalNumber(row, "chatter_hz");
    if (cut.chatterHz == 0.0) cut.chatterHz.reset();  // How logs say "none".
    cut.metricUm = records.optionalNumber(row, "metric_um");
    cut.powerW = records.optionalNumber(row, "power_w");
    if (records.filled(row, "direction"))
        cut.direction = records.choice(row, "direction", directions, allNames<MillingDirection>());
    cut.radialDepthMm = records.optionalNumber(row, "radial_depth_mm");
    cut.feedPerToothMm = records.optionalNumber(row, "feed_per_tooth_mm");
    cut.note = records.text(row, "note");
    return cut;
}

SheetCell cellOf(const std::optional<double>& value) {
    return value ? SheetCell(*value) : SheetCell();
}

}  // namespace

Parsed<std::vector<Cut>> parseCutTable(std::string_view text, double diameterMm) {
    std::optional<Records> records = Records::find(text, cutColumns());
    if (!records)
        throw InputError(
            "line 1",
            translate("Engine", "no header found: a row must name the columns speed_rpm, depth_mm and result"));
    records->requireColumn("speed_rpm");
    records->requireColumn("depth_mm");
    if (!records->has("stable") && !records->has("chatter")) records->requireColumn("result");
    if (records->size() > limits::cuts)
        throw InputError(records->placeOf(limits::cuts) + "cuts",
                         translate("Engine", "holds %1 entries; the limit is %2")
                             .arg(std::to_string(records->size()))
                             .arg(std::to_string(limits::cuts)));

    std::vector<Cut> cuts;
    for (std::size_t row = 0; row < records->size(); ++row)
        validateCut(cuts.emplace_back(cutOf(*records, row)), diameterMm, records->placeOf(row));
    Messages warnings = records->warnings();
    if (cuts.empty()) warnings.push_back(translate("Engine", "The table has a header but no cuts."));
    return {cuts, warnings};
}

Parsed<std::vector<Cut>> readCutTable(const std::string& path, double diameterMm) {
    return parseFile(path, [&](const std::string& text) { return parseCutTable(text, diameterMm); });
}

bool hasCutHeader(std::string_view text) {
    return Records::find(text, cutColumns()).has_value();
}

Sheet cutSheet(const std::vector<Cut>& cuts) {
    Sheet sheet{{"speed_rpm", "depth_mm", "result", "enabled", "chatter_hz", "metric_um", "power_w", "direction",
                 "radial_depth_mm", "feed_per_tooth_mm", "note"}};
    for (const Cut& cut : cuts) {
        sheet.push_back({cut.speedRpm, cut.depthMm, nameOf(cut.result), cut.enabled ? "" : "no", cellOf(cut.chatterHz),
                         cellOf(cut.metricUm), cellOf(cut.powerW), cut.direction ? nameOf(*cut.direction) : "",
                         cellOf(cut.radialDepthMm), cellOf(cut.feedPerToothMm), cut.note});
    }
    constexpr std::ptrdiff_t required = 3;
    for (std::ptrdiff_t column = std::ssize(sheet.front()) - 1; column >= required; --column) {
        if (!std::all_of(sheet.begin() + 1, sheet.end(),
                         [&](const std::vector<SheetCell>& row) { return row[column] == SheetCell(); }))
            continue;
        for (std::vector<SheetCell>& row : sheet) row.erase(row.begin() + column);
    }
    return sheet;
}

}  // namespace lobewise
