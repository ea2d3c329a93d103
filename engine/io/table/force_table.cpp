#include "engine/io/table/force_table.h"

#include "engine/io/table/records.h"
#include "engine/model/units.h"
#include "engine/model/validation.h"

#include <cmath>

namespace lobewise {

const std::vector<Column>& forceColumns() {
    static const std::vector<ColumnUnit> forces{
        {"n", 1}, {"kn", 1e3}, {"lbf", units::poundForce}, {"lb", units::poundForce}};
    static const std::vector<Column> columns{
        {"feed_per_tooth_mm",
         {"feedpertooth", "feed", "chipload", "fpt", "ft", "zahnvorschub"},
         lengthUnits(),
         {0.0005, 2},
         true},
        {"force_x_n", {"forcex", "fx", "meanfx", "meanforcex", "xforce"}, forces, {-9999, 9999}, true},
        {"force_y_n", {"forcey", "fy", "meanfy", "meanforcey", "yforce"}, forces, {-9999, 9999}, true},
        {"depth_mm", {"depth", "axialdepth", "doc", "ap"}, lengthUnits(), {0.005, 200}, true},
    };
    return columns;
}

Parsed<std::vector<MeanForce>> meanForcesOf(const Table& table, std::optional<double> depthMm,
                                            const TableChoices& choices) {
    Records records =
        Records::first(table, forceColumns(), choices, "feed_per_tooth_mm, force_x_n, force_y_n, depth_mm");
    for (const Column& column : std::span(forceColumns()).first(depthMm ? 3 : 4)) records.requireColumn(column.key);
    requireAtMost(records.size(), limits::cuts, "cuts");
    std::vector<MeanForce> cuts;
    for (std::size_t row = 0; row < records.size(); ++row) {
        const MeanForce& cut =
            cuts.emplace_back(MeanForce{records.number(row, "feed_per_tooth_mm"),
                                        records.has("depth_mm") ? records.number(row, "depth_mm") : depthMm.value_or(0),
                                        records.number(row, "force_x_n"), records.number(row, "force_y_n")});
        requireWithin(cut.feedPerToothMm, limits::feedPerToothMm, records.placeOf(row) + "feed_per_tooth_mm");
        requireWithin(cut.depthMm, limits::depthMm, records.placeOf(row) + "depth_mm");
        requireWithin(std::hypot(cut.xN, cut.yN), {0, 1e6}, records.placeOf(row) + "force_x_n");
    }
    return {cuts, records.warnings()};
}

}  // namespace lobewise
