#include "app/window/job_setup/material_store.h"

#include <filesystem>
#include "app/window/shop/shop_place.h"
#include "engine/io/files.h"
#include "engine/io/table/material_table.h"

namespace lobewise {

std::vector<Material> MaterialStore::load() {
    const std::string path = usersShop().recordPath(fileName);
    std::error_code missing;
    return std::filesystem::exists(path, missing) ? parseFile(path, parseMaterials).value : builtIn();
}

void MaterialStore::change(const std::vector<Material>& before, const std::vector<Material>& after) {
    usersShop().rewriteRecord(fileName, [&] {
        std::vector<Material> all = load();
        std::erase_if(all, [&](const Material& old) {
            return std::ranges::count(before, old.name, &Material::name) > 0 &&
                   std::ranges::count(after, old.name, &Material::name) == 0;
        });
        for (std::ptrdiff_t i = 0; i < std::ssize(after); ++i) {
            if (std::ranges::count(before, after[i]) > 0) continue;
            const auto old = std::ranges::find(all, after[i].name, &Material::name);
            if (old == all.end())
                all.insert(all.begin() + std::min(i, std::ssize(all)), after[i]);
            else
                *old = after[i];
        }
        return formatMaterials(all.empty() ? builtIn() : all);
    });
}

std::vector<Material> MaterialStore::offered() {
    std::vector<Material> materials = load();
    for (const Material& material : builtIn()) {
        if (std::ranges::count(materials, material.name, &Material::name) == 0) materials.push_back(material);
    }
    return materials;
}

std::vector<Material> MaterialStore::builtIn() {
    [[maybe_unused]] static constexpr std::array translated{QT_TR_NOOP("Aluminium 6061-T6"),
                                                            QT_TR_NOOP("Aluminium 7075"),
                                                            QT_TR_NOOP("Soft wrought aluminium"),
                                                            QT_TR_NOOP("Steel 1018"),
                                                            QT_TR_NOOP("Mild steel"),
                                                            QT_TR_NOOP("Low-alloy steel"),
                                                            QT_TR_NOOP("Austenitic stainless steel"),
                                                            QT_TR_NOOP("Grey cast iron"),
                                                            QT_TR_NOOP("Brass"),
                                                            QT_TR_NOOP("Steel 4140"),
                                                            QT_TR_NOOP("Tool steel"),
                                                            QT_TR_NOOP("Hardened steel (55 HRC)"),
                                                            QT_TR_NOOP("Copper"),
                                                            QT_TR_NOOP("Bronze"),
                                                            QT_TR_NOOP("Steel 1045"),
                                                            QT_TR_NOOP("Steel 4340"),
                                                            QT_TR_NOOP("Stainless steel 17-4 PH"),
                                                            QT_TR_NOOP("Plastic"),
                                                            QT_TR_NOOP("Hardwood"),
                                                            QT_TR_NOOP("Softwood"),
                                                            QT_TR_NOOP("MDF or plywood"),
                                                            QT_TR_NOOP("Something else")};
    std::vector<Material> materials = parseMaterials(builtInMaterials()).value;
    for (Material& material : materials) material.name = tr(material.name.c_str()).toStdString();
    return materials;
}

}  // namespace lobewise
