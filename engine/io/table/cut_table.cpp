#include "engine/io/table/cut_table.h"

#include <algorithm>

#include "engine/base/number_text.h"
#include "engine/base/typed_number.h"
#include "engine/io/files.h"
#include "engine/io/table/records.h"
#include "engine/io/table/result_reader.h"
#include "engine/model/names.h"

namespace lobewise {
namespace {

bool isEnabled(const Records& records, std::size_t row) {
    if (const std::optional<bool> flag = flagOf(records.text(row, "enabled"))) return *flag;
    return records.choice(row, "enabled", std::map<std::string, bool>(), "yes, no");
}

std::optional<MeasuredPole> poleOf(Records& records, std::size_t row) {
    if (!records.filled(row, "pole_hz")) return std::nullopt;
    MeasuredPole pole{records.number(row, "pole_hz"), records.number(row, "pole_damping"),
                      records.optionalNumber(row, "pole_sd_hz"), records.optionalNumber(row, "pole_damping_sd")};
    if (const std::optional<double> repeats = records.optionalNumber(row, "pole_repeats"))
        pole.repeats = static_cast<int>(std::clamp(*repeats, 0.0, 1e6));
    return pole;
}

Cut cutOf(Records& records, std::size_t row, ResultReader& results, const CutTableContext& context) {
    const CutPoint point{records.number(row, "speed_rpm"), records.number(row, "depth_mm")};
    Cut cut = makeCut(point, results.read(records, row));
    if (records.filled(row, "enabled")) cut.enabled = isEnabled(records, row);
    cut.chatterHz = records.optionalNumber(row, "chatter_hz");
    if (cut.chatterHz == 0.0) cut.chatterHz.reset();  // How logs say "none".
    cut.metricUm = records.optionalNumber(row, "metric_um");
    cut.powerW = records.optionalNumber(row, "power_w");
    cut.note = records.text(row, "note");
    if (context.poles) cut.pole = poleOf(records, row);
    if (!context.widestMm) return cut;
    cut.wallErrorUm = records.optionalNumber(row, "wall_error_um");
    cut.direction = directionIn(records, row);
    cut.radialDepthMm = records.optionalNumber(row, "radial_depth_mm");
    cut.feedPerToothMm = records.optionalNumber(row, "feed_per_tooth_mm");
    if (cut.feedPerToothMm || !records.filled(row, "feed_mm_min") || records.text(row, "feed_mm_min") == "0")
        return cut;
    if (const std::optional<double> teeth = records.filled(row, "teeth") ? records.number(row, "teeth") : context.teeth)
        cut.feedPerToothMm = roundToDigits(records.number(row, "feed_mm_min") / (cut.speedRpm * *teeth), 6);
    return cut;
}

/// Lengths, and multiples of the tool's diameter. A bare per cent is one of the diameter only in a width.
std::vector<ColumnUnit> engagementUnits(bool ofWidth) {
    std::vector<ColumnUnit> units = lengthUnits();
    if (ofWidth) units.push_back({"percent", 0.01, true});
    for (const auto& [start, factor] : {std::pair("percent", 0.01), {"percentof", 0.01}, {"x", 1}, {"", 1}}) {
        for (const std::string diameter : {"d", "dc", "dia", "diameter", "tooldia", "tooldiameter", "tool"})
            units.push_back({start + diameter, factor, true});
    }
    return units;
}

/// A chart has speeds along one side and depths along the other, with results in its cells. Its corner names the side
/// below it. Nothing for a sheet that is no chart.
std::optional<TableSheet> rowsOfChart(const TableSheet& sheet) {
    const auto isAmount = [](const std::string& cell) {
        return TypedNumber(cell).withPoint || TypedNumber(cell).withComma;
    };
    const auto isTop = [&](const TextRow& row) {
        const Column* side = matchHeader(row.cells[0], std::span(cutColumns()).first(2)).column;
        return side != nullptr && row.cells.size() > 2 && isAmount(row.cells[1]) && isAmount(row.cells[2]);
    };
    // A row of results may pass for a header with two known columns.
    if (layoutOf(sheet, cutColumns()).known > 2) return std::nullopt;
    const auto top = std::ranges::find_if(sheet.rows, isTop);
    if (top == sheet.rows.end()) return std::nullopt;
    const bool bySpeed = matchHeader(top->cells[0], cutColumns()).column->key == "speed_rpm";
    TableSheet rows{
        sheet.name, {{top->line, {top->cells[0], bySpeed ? "depth" : "speed", "result"}}}, sheet.commaSeparated};
    for (const TextRow& row : std::span(top + 1, sheet.rows.end())) {
        for (std::size_t i = 1; i < std::min(row.cells.size(), top->cells.size()); ++i) {
            if (!bareWord(top->cells[i]).empty() && !row.cells[i].empty() && row.cells[i] != "-")
                rows.rows.push_back({row.line, {row.cells[0], top->cells[i], row.cells[i]}});
        }
    }
    return rows;
}

SheetCell sheetCellOf(const std::optional<double>& value) {
    return value ? SheetCell(*value) : SheetCell();
}

}  // namespace

const std::vector<Column>& cutColumns() {
    const std::vector<ColumnUnit>& lengths = lengthUnits();
    static const std::vector<Column> columns{
        {"speed_rpm",
         {"speed", "spindlespeed", "spindle", "rpm", "n", "drehzahl", "spindeldrehzahl", "velocidad",
          "velocidaddelhusillo", "转速", "主轴转速"},
         {{"rpm", 1}, {"1min", 1}, {"min1", 1}, {"revmin", 1}, {"rmin", 1}, {"umin", 1}, {"krpm", 1e3}},
         {100, 99999}},
        {"depth_mm",
         {"depth",
          "axialdepth",
          "depthofcut",
          "axialdepthofcut",
          "cutdepth",
          "doc",
          "adoc",
          "ap",
          "b",
          "tiefe",
          "schnitttiefe",
          "zustellung",
          "profundidad",
          "profundidaddecorte",
          "切深",
          "轴向切深",
          "stepdown",
          "maxstepdown",
          "maximumstepdown",
          "roughingstepdown",
          "maximumroughingstepdown",
          "depthperpass",
          "passdepth",
          "axialdoc",
          "axialstep",
          "zstep"},
         engagementUnits(false),
         {0.005, 200},
         true},
        {"result",
         {"result", "outcome", "stability", "label", "status", "ergebnis", "resultado", "结果"},
         {},
         {},
         false,
         true},
        {"stable", {"stable", "isstable", "stabil", "estable", "稳定"}, {}, {}, false, true},
        {"chatter", {"chatter", "unstable", "rattern", "颤振"}, {}, {}, false, true},
        {"enabled", {"enabled"}},
        {"chatter_hz", {"chatterhz", "chatterfrequency", "chatterfreq"}, {{"hz", 1}, {"khz", 1e3}}, {21, 20000}},
        {"metric_um", {"metric", "vibration"}, {{"um", 1}, {"mm", 1e3}}, {0, 5000}, true},
        {"power_w", {"power", "spindlepower"}, {{"w", 1}, {"kw", 1e3}, {"hp", 745.7}}, {0, 2e5}, true},
        {"wall_error_um", {"wallerror", "surfacelocationerror", "sle"}, {{"um", 1}, {"mm", 1e3}}, {-2000, 2000}, true},
        {"direction",
         {"direction", "millingdirection", "cuttingdirection", "cutdirection", "richtung", "sentido", "方向"}},
        {"radial_depth_mm",
         {"radialdepth",
          "radialdepthofcut",
          "width",
          "widthofcut",
          "stepover",
          "woc",
          "rdoc",
          "ae",
          "radialwidth",
          "radialengagement",
          "eingriffsbreite",
          "ancho",
          "切宽",
          "maxstepover",
          "maximumstepover",
          "radialstepover",
          "sidestep",
          "optimalload",
          "radialdoc",
          "radialimmersion"},
         engagementUnits(true),
         {0.005, 500},
         true},
        {"feed_per_tooth_mm",
         {"feedpertooth", "feedtooth", "chipload", "fz", "fpt", "zahnvorschub", "每齿进给"},
         lengths,
         {0.0005, 5},
         true,
         false,
         false,
         {},
         {"ipt", "mmtooth", "intooth"}},
        {"note", {"note", "notes", "comment", "comments", "remark", "remarks", "notiz", "bemerkung", "nota", "备注"}},
        {"feed_mm_min",
         {"feedrate", "tablefeed", "feed", "vf"},
         {{"mmmin", 1},
          {"mmin", 1e3},
          {"ipm", 25.4},
          {"inmin", 25.4},
          {"mms", 60},
          {"mmsec", 60},
          {"ips", 1524},
          {"ins", 1524},
          {"insec", 1524}},
         {0.5, 99999},
         true,
         false,
         true,
         {},
         {"ipm", "inmin", "mmmin", "ips"}},
        {"teeth", {"teeth", "flutes", "numberofteeth"}, {{"teeth", 1}}, {1, 200}, false, false, true},
        {"pole_hz", {"polehz", "polefrequency"}, {{"hz", 1}, {"khz", 1e3}}, {21, 20000}},
        {"pole_damping", {"poledamping"}, {{"ratio", 1}, {"percent", 0.01}}, {0, 0.05}},
        {"pole_sd_hz", {"polesdhz"}, {{"hz", 1}}, {0, 99}},
        {"pole_damping_sd", {"poledampingsd"}, {{"ratio", 1}, {"percent", 0.01}}, {0, 0.05}},
        {"pole_repeats", {"polerepeats"}, {{"repeats", 1}}, {1, 999}},
    };
    return columns;
}

std::optional<MillingDirection> directionIn(const Records& records, std::size_t row) {
    using enum MillingDirection;
    static const std::map<std::string, MillingDirection> directions{
        {"up", Up},        {"upmilling", Up},   {"conventional", Up}, {"upconventional", Up},
        {"gegenlauf", Up}, {"逆铣", Up},        {"down", Down},       {"downmilling", Down},
        {"climb", Down},   {"downclimb", Down}, {"gleichlauf", Down}, {"顺铣", Down}};
    if (!records.filled(row, "direction")) return std::nullopt;
    return records.choice(row, "direction", directions, allNames<MillingDirection>());
}

CutTableContext CutTableContext::of(const Project& project) {
    const Process& process = project.process();
    return {process.takesPoles(), process.widestCutMm(project), process.edges(project), process.widestCutMm(project)};
}

Parsed<std::vector<Cut>> cutsOf(const Table& table, const CutTableContext& context, const TableChoices& choices) {
    Parsed<std::vector<Cut>> cuts;
    ResultReader results(table, choices.results);
    std::vector<std::string> names;
    const auto warn = [&](const Message& warning) {
        if (std::ranges::find(cuts.warnings, warning.text(), &Message::text) == cuts.warnings.end())
            cuts.warnings.push_back(warning);
    };
    for (const TableSheet* sheet : sheetsToRead(table, cutColumns(), choices)) {
        Records records = Records::first({choices.columns.empty() ? rowsOfChart(*sheet).value_or(*sheet) : *sheet},
                                         cutColumns(), choices, "speed_rpm, depth_mm, result");
        records.setDiameter(context.diameterMm);
        records.requireColumn("speed_rpm");
        records.requireColumn("depth_mm");
        if (!records.has("stable") && !records.has("chatter")) records.requireColumn("result");
        requireAtMost(cuts.value.size() + records.size(), limits::cuts, "cuts");
        for (std::size_t row = 0; row < records.size(); ++row)
            validateCut(cuts.value.emplace_back(cutOf(records, row, results, context)), context.widestMm.value_or(0),
                        records.placeOf(row));
        std::ranges::for_each(records.warnings(), warn);
        if (records.has("feed_mm_min") && !records.has("feed_per_tooth_mm") && !records.has("teeth") && !context.teeth)
            warn(translate("Engine", "The feed rate is not read, since the number of teeth is not known."));
        names.push_back(sheet->name);
    }
    if (names.size() > 1)
        warn(translate("Engine", "The cuts of %1 sheets are taken together: %2. If their set-ups differ, choose one.")
                 .arg(static_cast<double>(names.size()))
                 .arg(join(names, ", ")));
    append(cuts.warnings, results.warnings());
    if (cuts.value.empty()) warn(translate("Engine", "The table has a header but no cuts."));
    return cuts;
}

Parsed<std::vector<Cut>> parseCutTable(std::string_view text, const CutTableContext& context) {
    return cutsOf({splitTable(text, cutColumns())}, context, {});
}

Parsed<std::vector<Cut>> readCutTable(const std::string& path, const CutTableContext& context,
                                      const TableChoices& choices) {
    return parseTableFile(path, cutColumns(), choices,
                          [&](const Table& table) { return cutsOf(table, context, choices); });
}

Sheet cutSheet(const std::vector<Cut>& cuts) {
    Sheet sheet{{"speed_rpm", "depth_mm", "result", "enabled", "chatter_hz", "metric_um", "power_w", "direction",
                 "radial_depth_mm", "feed_per_tooth_mm", "pole_hz", "pole_damping", "pole_sd_hz", "pole_damping_sd",
                 "pole_repeats", "wall_error_um", "note"}};
    for (const Cut& cut : cuts) {
        sheet.push_back({cut.speedRpm, cut.depthMm, nameOf(cut.result), cut.enabled ? "" : "no",
                         sheetCellOf(cut.chatterHz), sheetCellOf(cut.metricUm), sheetCellOf(cut.powerW),
                         cut.direction ? nameOf(*cut.direction) : "", sheetCellOf(cut.radialDepthMm),
                         sheetCellOf(cut.feedPerToothMm)});
        std::vector<SheetCell>& row = sheet.back();
        if (const std::optional<MeasuredPole>& pole = cut.pole)
            row.insert(row.end(), {pole->frequencyHz, pole->dampingRatio, sheetCellOf(pole->frequencySdHz),
                                   sheetCellOf(pole->dampingSd), sheetCellOf(pole->repeats)});
        row.resize(sheet.front().size());
        row[row.size() - 2] = sheetCellOf(cut.wallErrorUm);
        row.back() = cut.note;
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
