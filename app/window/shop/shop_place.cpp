#include "app/window/shop/shop_place.h"

#include <QFile>
#include <QJsonDocument>
#include <QSettings>
#include <QStandardPaths>
#include "app/window/file_names.h"
#include "app/window/job_setup/material_store.h"
#include "engine/io/files.h"
#include "engine/io/table/material_table.h"

namespace lobewise {
namespace {

constexpr std::array presetShelves{"tools", "machines", "bars", "lathes"};

/// One that differs from the folder's own of that name gets a number.
void addPresets(const ShopFolder& folder, const std::string& shelf, const Json& presets) {
    if (presets.empty()) return;
    // Keys may stand in any order.
    const auto differ = [](const Json& first, const Json& second) {
        return nlohmann::json(first) != nlohmann::json(second);
    };
    folder.changeRecord(shelf + ".json", [&](Json& own) {
        for (const auto& [stem, values] : presets.items()) {
            std::string name = stem;
            for (int number = 2; own.contains(name) && differ(own[name], values); ++number)
                name = stem + " (" + std::to_string(number) + ")";
            own[name] = values;
        }
    });
}

/// Likewise for the materials in a file, if there is one.
void addMaterials(const ShopFolder& folder, const std::string& path) {
    if (fileStart(path).empty()) return;
    const std::string own = folder.recordPath(MaterialStore::fileName);
    folder.rewriteRecord(MaterialStore::fileName, [&] {
        if (fileStart(own).empty()) return readFile(path, mostTextBytes);
        std::vector<Material> all = parseFile(own, parseMaterials).value;
        const std::vector<Material> builtIn = MaterialStore::builtIn();
        for (Material material : parseFile(path, parseMaterials).value) {
            const bool untouched = std::ranges::count(builtIn, material) > 0;
            const std::string stem = material.name;
            for (int number = 2; !untouched && std::ranges::count(all, material.name, &Material::name) >
                                                   std::ranges::count(all, material);
                 ++number)
                material.name = stem + " (" + std::to_string(number) + ")";
            if (!untouched && std::ranges::count(all, material) == 0) all.push_back(material);
        }
        return formatMaterials(all);
    });
}

}  // namespace

QString usualShopPath() {
    return QStandardPaths::writableLocation(QStandardPaths::DocumentsLocation) + "/Lobewise";
}

ShopFolder usersShop() {
    return ShopFolder(pathBytes(pathOfStored(QSettings().value("shop folder", usualShopPath()).toString())));
}

void chooseShop(const QString& path) {
    const ShopFolder old = usersShop();
    const ShopFolder chosen(pathBytes(path));
    if (sameFile(old.path(), chosen.path())) return;
    for (const std::string shelf : presetShelves) addPresets(chosen, shelf, old.record(shelf + ".json"));
    addMaterials(chosen, old.recordPath(MaterialStore::fileName));
    QSettings().setValue("shop folder", storedPath(path));
}

void movePresetsIntoShop() {
    QSettings settings;
    const QString materials = QStandardPaths::writableLocation(QStandardPaths::AppDataLocation) + "/materials.csv";
    try {
        for (const char* shelf : presetShelves) {
            if (!settings.contains(shelf)) continue;
            addPresets(usersShop(), shelf,
                       parseJson(QJsonDocument::fromVariant(settings.value(shelf).toMap()).toJson().toStdString()));
            settings.remove(shelf);
        }
        addMaterials(usersShop(), materials.toStdString());
        if (!fileStart(materials.toStdString()).empty()) QFile::remove(materials);
    } catch (const InputError&) {
        return;
    }
}

Parsed<Shop> shopWithout(const ShopFolder& folder, const QString& path, const TaskControl& control) {
    Parsed<Shop> shop = folder.read(control);
    std::erase_if(shop.value.jobs,
                  [own = folder.fileAt(pathBytes(path))](const ShopJob& job) { return job.file == own; });
    return shop;
}

}  // namespace lobewise
