#include "engine/io/table/mode_table.h"

#include "engine/io/process_format.h"
#include "engine/io/table/records.h"
#include "engine/model/names.h"
#include "engine/model/units.h"
#include "engine/model/validation.h"

namespace lobewise {

const std::vector<Column>& modeColumns() {
    constexpr double poundPerInch = 1.751268352e-4;
    static const std::vector<Column> columns{
        {"body", {"body", "component", "structure"}},
        {"direction", {"direction", "dir", "axis", "richtung", "dirección", "方向"}},
        {"frequency_hz",
         {"frequency", "naturalfrequency", "freq", "fn", "f", "frequenz", "eigenfrequenz", "frecuencia", "频率",
          "固有频率"},
         {{"hz", 1}, {"khz", 1e3}, {"rads", 1 / units::turn}},
         {21, 20000}},
        {"stiffness_n_um",
         {"stiffness", "modalstiffness", "k", "steifigkeit", "rigidez", "刚度"},
         {{"num", 1},
          {"mnm", 1},
          {"knmm", 1},
          {"nmm", 1e-3},
          {"nm", 1e-6},
          {"lbfin", poundPerInch},
          {"lbin", poundPerInch}},
         {0.01, 2000},
         true},
        {"damping_ratio",
         {"dampingratio", "damping", "zeta", "dämpfungsgrad", "dämpfung", "amortiguamiento", "阻尼比"},
         {{"ratio", 1}, {"percent", 0.01}},
         {1e-4, 0.3}},
        {"mass_kg", {"mass", "modalmass", "m"}, {{"kg", 1}, {"g", 1e-3}}, {1e-4, 999}, true},
        {"damping_n_s_m",
         {"damping", "dampingcoefficient", "viscousdamping", "c"},
         {{"nsm", 1}, {"kgs", 1}},
         {0.01, 1e5}},
        {"pivot_mm", {"pivot"}, {{"mm", 1}, {"in", units::inch / units::mm}}, {1, 1e4}},
        {"angle_deg", {"angle", "winkel"}, {{"deg", 1}, {"°", 1}, {"rad", 1 / units::degree}}, {-360, 360}},
        {"shape_feed", {"shapefeed"}, {{"ratio", 1}}, {-99, 99}},
        {"shape_cutting", {"shapecutting"}, {{"ratio", 1}}, {-99, 99}},
        {"shape_scale", {"shapescale"}, {{"ratio", 1}}, {0, 99}},
    };
    return columns;
}

Parsed<std::vector<Mode>> modesOf(const Table& table, const Process& process, const TableChoices& choices) {
    const ProcessFormat& format = formatOf(process);
    Records records =
        Records::first(table, modeColumns(), choices,
                       std::string(format.placeColumn()) + ", frequency_hz, stiffness_n_um, damping_ratio");
    const Messages lacking = format.checkModeColumns(records);
    if (!records.has("shape_feed")) records.requireColumn("stiffness_n_um");
    requireAtMost(records.size(), limits::modes, "modes");
    Parsed<std::vector<Mode>> modes;
    for (std::size_t row = 0; row < records.size(); ++row)
        validateMode(modes.value.emplace_back(format.modeOf(records, row)), process, records.placeOf(row) + "mode");
    modes.warnings = records.warnings();
    append(modes.warnings, lacking);
    return modes;
}

Parsed<std::vector<Mode>> parseModeTable(std::string_view text, const Process& process) {
    return modesOf({splitTable(text, modeColumns())}, process, {});
}

}  // namespace lobewise
