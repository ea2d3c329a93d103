#include "app/window/job_setup/preset_kind.h"

#include <QJsonDocument>
#include "app/window/shop/shop_place.h"
#include "engine/base/input_error.h"

namespace lobewise {

namespace {

std::string fileOfShelf(const char* shelf) {
    return std::string(shelf) + ".json";
}

}  // namespace

ShelfPresets::ShelfPresets(const char* shelf, QList<ValueForm*> forms, std::function<QString()> describe)
    : m_shelf(shelf), m_forms(std::move(forms)), m_describe(std::move(describe)) {}

QList<Preset> ShelfPresets::saved() const {
    QList<Preset> presets;
    const QVariantMap shelf =
        QJsonDocument::fromJson(QByteArray::fromStdString(usersShop().record(fileOfShelf(m_shelf)).dump()))
            .toVariant()
            .toMap();
    for (const auto& [name, values] : shelf.asKeyValueRange()) presets << Preset{name, values.toMap()};
    for (const Preset& preset : m_builtIn) {
        if (!shelf.contains(preset.name)) presets << preset;
    }
    return presets;
}

void ShelfPresets::show(const Preset& preset) {
    for (ValueForm* form : m_forms) form->setValues(preset.values);
}

QString ShelfPresets::summary(const Preset& preset) {
    show(preset);
    try {
        return m_describe();
    } catch (const InputError&) {
        return {};  // Choosing it says what is wrong.
    }
}

Preset ShelfPresets::read(const QString& name) const {
    const QString description = m_describe();
    Preset preset{name.isEmpty() ? description : name, values()};
    if (name.isEmpty()) preset.values["named"] = false;
    return preset;
}

void ShelfPresets::store(const Preset& preset) {
    usersShop().changeRecord(fileOfShelf(m_shelf), [&](Json& shelf) {
        shelf[preset.name.toStdString()] = parseJson(QJsonDocument::fromVariant(preset.values).toJson().toStdString());
    });
}

void ShelfPresets::remove(const QString& name) {
    usersShop().changeRecord(fileOfShelf(m_shelf), [&](Json& shelf) { shelf.erase(name.toStdString()); });
}

QVariantMap ShelfPresets::values() const {
    QVariantMap all;
    for (const ValueForm* form : m_forms) all.insert(form->values());
    return all;
}

}  // namespace lobewise
