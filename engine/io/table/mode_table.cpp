#include "engine/io/table/mode_table.h"

#include "engine/io/table/records.h"
#include "engine/model/names.h"
#include "engine/model/units.h"
#include "engine/model/validation.h"

namespace lobewise {
namespace {

const std::vector<Column>& modeColumns() {
    constexpr double poundPerInch = 1.751268352e-4;
    static const std::vector<Column> columns{
        {"body", {"body", "component", "structure"}},
        {"direction", {"direction", "dir", "axis"}},
        {"frequency_hz",
         {"frequency", "naturalfrequency", "freq", "fn", "f"},
         {{"hz", 1}, {"khz", 1e3}, {"rads", 1 / units::turn}},
         {21, 20000}},
        {"stiffness_n_um",
         {"stiffness", "modalstiffness", "k"},
         {{"num", 1},
          {"mnm", 1},
          {"knmm", 1},
          {"nmm", 1e-3},
          {"nm", 1e-6},
          {"lbfin", poundPerInch},
          {"lbin", poundPerInch}},
         {0.01, 2000},
         true},
        {"damping_ratio", {"dampingratio", "damping", "zeta"}, {{"ratio", 1}, {"percent", 0.01}}, {1e-4, 0.3}},
        {"mass_kg", {"mass", "modalmass", "m"}, {{"kg", 1}, {"g", 1e-3}}, {1e-4, 999}, true},
        {"damping_n_s_m",
         {"damping", "dampingcoefficient", "viscousdamping", "c"},
         {{"nsm", 1}, {"kgs", 1}},
         {0.01, 1e5}},
    };
    return columns;
}

Mode modeOf(Records& records, std::size_t row) {
    static const std::map<std::string, Body> bodies{
        {"tool", Body::Tool}, {"workpiece", Body::Workpiece}, {"part", Body::Workpiece}};
    static const std::map<std::string, Axis> axes{{"x", Axis::X}, {"xx", Axis::X}, {"y", Axis::Y}, {"yy", Axis::Y}};
    Mode mode;
    if (records.has("body")) mode.body = records.choice(row, "body", bodies, allNames<Body>());
    mode.axis = records.choice(row, "direction", axes, allNames<Axis>());
    // Fitting programs print both ways of giving a mode side by side.
    const bool byFrequency = records.filled(row, "frequency_hz") && records.filled(row, "damping_ratio");
    for (const Field field : modeFields) {
        const bool spare = byFrequency && (field == Field::Mass || field == Field::Damping);
        if (!spare && records.filled(row, fieldInfo(field).key))
            mode.quantities[field] = records.quantity(row, fieldInfo(field).key);
    }
    validateMode(mode, records.placeOf(row) + "mode");
    return mode;
}

}  // namespace

Parsed<std::vector<Mode>> parseModeTable(std::string_view text) {
    std::optional<Records> records = Records::find(text, modeColumns());
    if (!records)
        throw InputError("line 1", translate("Engine",
                                             "no header found: a row must name the columns direction, frequency_hz, "
                                             "stiffness_n_um and damping_ratio"));
    records->requireColumn("direction");
    records->requireColumn("stiffness_n_um");
    std::vector<Mode> modes;
    for (std::size_t row = 0; row < records->size(); ++row) modes.push_back(modeOf(*records, row));
    Messages warnings = records->warnings();
    if (!records->has("body"))
        warnings.push_back(
            translate("Engine", "The table has no column for the body, so all modes are taken as the tool's."));
    return {modes, warnings};
}

bool hasModeHeader(std::string_view text) {
    return Records::find(text, modeColumns()).has_value();
}

}  // namespace lobewise
