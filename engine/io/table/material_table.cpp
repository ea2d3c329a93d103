#include "engine/io/table/material_table.h"

#include "engine/base/delimited_text.h"
#include "engine/base/number_text.h"
#include "engine/base/text.h"
#include "engine/io/table/records.h"
#include "engine/model/job_data.h"
#include "engine/model/material_force.h"
#include "engine/model/quantity_text.h"

namespace lobewise {

std::string builtInMaterials() {
    return readFile(":/materials.csv", mostTextBytes);
}

Parsed<std::vector<Material>> parseMaterials(std::string_view text) {
    static const std::vector<ColumnUnit> pressures{{"nmm2", 1}, {"mpa", 1}};
    static const std::vector<ColumnUnit> speeds{{"mmin", 1}, {"ftmin", 0.3048}, {"sfm", 0.3048}};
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
        {"lowest_speed_m_min", {"lowestspeed"}, speeds, {1, 10000}},
        {"highest_speed_m_min", {"highestspeed"}, speeds, {1, 10000}},
        {"chip_load_percent", {"chipload"}, {{"percent", 1}}, {0.02, 10}},
        {"source", {"source"}},
    };
    Records records = Records::first({splitTable(text, columns)}, columns, {}, "name, ktc_n_mm2, knc_n_mm2");
    std::vector<Material> materials;
    for (std::size_t row = 0; row < records.size(); ++row) {
        Material& material = materials.emplace_back(Material{
            records.text(row, "name"), {}, records.optionalNumber(row, "chip_exponent"), records.text(row, "source")});
        if (records.filled(row, "lowest_speed_m_min") || records.filled(row, "highest_speed_m_min")) {
            for (const char* key : {"lowest_speed_m_min", "highest_speed_m_min"}) records.requireColumn(key);
            material.surfaceSpeedMMin = {records.number(row, "lowest_speed_m_min"),
                                         records.number(row, "highest_speed_m_min")};
        }
        material.chipLoadPercent = records.optionalNumber(row, "chip_load_percent");
        for (const Field field : forceFields) {
            if (records.filled(row, fieldInfo(field).key))
                material.force.quantities[field] = records.quantity(row, fieldInfo(field).key);
        }
        validate(material, records.placeOf(row));
    }
    if (materials.empty()) throw InputError({}, translate("Engine", "is empty"));
    return {materials, records.warnings()};
}

std::string formatMaterials(const std::vector<Material>& materials) {
    Sheet sheet{{"name"}};
    for (const Field field : forceFields) sheet[0].emplace_back(fieldInfo(field).key);
    sheet[0].insert(sheet[0].end(),
                    {"chip_exponent", "lowest_speed_m_min", "highest_speed_m_min", "chip_load_percent", "source"});
    for (const Material& material : materials) {
        std::vector<SheetCell>& row = sheet.emplace_back(std::vector<SheetCell>{material.name});
        for (const Field field : forceFields)
            row.emplace_back(material.force.has(field) ? formatQuantity(material.force.quantities.at(field)) : "");
        const std::optional<Interval>& speeds = material.surfaceSpeedMMin;
        for (const std::optional<double>& value :
             {material.chipExponent, speeds ? std::optional(speeds->low) : std::nullopt,
              speeds ? std::optional(speeds->high) : std::nullopt, material.chipLoadPercent})
            row.emplace_back(value ? formatNumber(*value) : "");
        row.emplace_back(material.source);
    }
    return formatDelimited(sheet, ';');
}

Material materialNamed(const std::vector<Material>& materials, const std::string& name, const std::string& option) {
    std::vector<Material> fitting;
    std::vector<std::string> names;
    for (const Material& material : materials) {
        if (bareWord(material.name) == bareWord(name)) return material;
        if (bareWord(material.name).find(bareWord(name)) != std::string::npos) fitting.push_back(material);
        names.push_back(material.name);
    }
    if (fitting.size() != 1)
        throw InputError(option,
                         translate("Engine", "must be one of %1, not %2").arg(join(names, ", ")).arg(excerpt(name)));
    return fitting.front();
}

Parsed<Material> withCuttingData(Material material, const std::vector<Material>& known) {
    if (material.surfaceSpeedMMin && material.chipLoadPercent) return {material, {}};
    const auto namesake = std::ranges::find(known, material.name, &Material::name);
    const Material& other = namesake != known.end() ? *namesake : mostAlike(material, known);
    if (!material.surfaceSpeedMMin) material.surfaceSpeedMMin = other.surfaceSpeedMMin;
    if (!material.chipLoadPercent) material.chipLoadPercent = other.chipLoadPercent;
    if (namesake != known.end()) return {material, {}};
    return {material,
            {translate("Engine",
                       "The table lacks surface speeds or a chip load for %1, so those of %2 stand in. Check them.")
                 .arg(material.name)
                 .arg(other.name)}};
}

}  // namespace lobewise
