#include "engine/io/table/material_table.h"

#include "engine/io/table/records.h"
#include "engine/model/validation.h"

namespace lobewise {

std::string builtInMaterials() {
    return readFile(":/materials.csv", mostTextBytes);
}

Parsed<std::vector<Material>> parseMaterials(std::string_view text) {
    static const std::vector<ColumnUnit> pressures{{"nmm2", 1}, {"mpa", 1}};
    static const std::vector<Column> columns{
        {"name", {"name", "material"}},
        {"ktc_n_mm2", {"ktc"}, pressures, {20, 20000}},
        {"knc_n_mm2", {"knc"}, pressures, {20, 20000}},
        {"ks_n_mm2", {"ks"}, pressures, {20, 20000}},
        {"beta_deg", {"beta"}, {{"deg", 1}}, {0, 90}},
        {"chip_exponent", {"chipexponent", "mc"}, {{"ratio", 1}}, {0, 1}},
        {"kte_n_mm", {"kte"}, {{"nmm", 1}}, {0, 500}},
        {"kne_n_mm", {"kne"}, {{"nmm", 1}}, {0, 500}},
        {"process_damping_n_m", {"processdamping"}, {{"nm", 1}}, {1000, 1e7}},
        {"source", {"source"}},
    };
    Records records = Records::first({splitTable(text, columns)}, columns, {}, "name, ktc_n_mm2, knc_n_mm2");
    std::vector<Material> materials;
    for (std::size_t row = 0; row < records.size(); ++row) {
        Material& material = materials.emplace_back(Material{
            records.text(row, "name"), {}, records.optionalNumber(row, "chip_exponent"), records.text(row, "source")});
        if (material.name.empty()) throw InputError(records.placeOf(row) + "name", translate("Engine", "is empty"));
        requireWithin(material.chipExponent.value_or(0), {0, 0.6}, records.placeOf(row) + "chip_exponent");
        for (const Field field : forceFields) {
            if (records.filled(row, fieldInfo(field).key))
                material.force.quantities[field] = records.quantity(row, fieldInfo(field).key);
        }
        validateForce(material.force, Process::Milling, records.placeOf(row) + "force");
    }
    if (materials.empty()) throw InputError({}, translate("Engine", "is empty"));
    return {materials, records.warnings()};
}

}  // namespace lobewise
