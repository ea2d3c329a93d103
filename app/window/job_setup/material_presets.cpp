#include "app/window/job_setup/material_presets.h"

#include <QRegularExpression>
#include "app/window/job_setup/material_store.h"
#include "engine/io/table/material_table.h"
#include "engine/model/job_data.h"
#include "engine/model/quantity_text.h"
#include "widgets/wording.h"

namespace lobewise {

MaterialPresets::MaterialPresets(ValueForm& form) : m_form(form) {
    const QString speeds = tr("What a carbide tool is run at in this material.");
    m_slowest = form.addNumber(tr("Surface speed from"), "surface_speed_m_min", {}, Measure::SurfaceSpeed, speeds);
    m_fastest = form.addNumber(tr("Surface speed to"), "highest surface speed", {}, Measure::SurfaceSpeed, speeds);
    m_steelSpeed = form.addNumber(tr("With high-speed steel"), "hss_speed_m_min", {}, Measure::SurfaceSpeed,
                                  tr("What an uncoated tool of high-speed steel is run at."));
    m_chipLoad = form.addField(tr("Chip load (% of diameter)"), "chip_load_percent", {},
                               tr("The feed per tooth of an end mill, as a share of its diameter."));
    for (const Field field : {Field::Ktc, Field::Knc, Field::Ks, Field::Beta}) {
        m_forces[field] =
            form.addField(Wording::of(field), (std::string("force.") + fieldInfo(field).key).c_str(), {},
                          Wording::meaningOf(field) + "\n" + tr("Leave it if you do not know: test cuts will tell."));
    }
    const QString ofPart = tr("For the modes of a thin wall or a long part.");
    m_modulus = form.addNumber(tr("Modulus (GPa)"), "modulus_gpa", {}, Measure::Plain, ofPart);
    m_density = form.addNumber(tr("Density (kg/m³)"), "density_kg_m3", {}, Measure::Plain, ofPart);
    MaterialPresets::show(presetOf(MaterialStore::builtIn().back()));
}

Preset MaterialPresets::presetOf(const Material& material) {
    return {Wording::line(material.name), {{"material", QVariant::fromValue(material)}}};
}

Material MaterialPresets::materialOf(const Preset& preset) {
    return preset.values["material"].value<Material>();
}

QList<Preset> MaterialPresets::saved() const {
    const std::vector<Material> builtIn = MaterialStore::builtIn();
    QList<Preset> presets;
    for (const Material& material : MaterialStore::offered()) {
        presets << presetOf(material);
        presets.back().removable = std::ranges::count(builtIn, material) == 0;
    }
    return presets;
}

void MaterialPresets::show(const Preset& preset) {
    m_shown = materialOf(preset);
    const std::optional<Interval>& speeds = m_shown.surfaceSpeedMMin;
    ValueForm::showNumber(m_slowest, speeds ? std::optional(speeds->low) : std::nullopt);
    ValueForm::showNumber(m_fastest, speeds ? std::optional(speeds->high) : std::nullopt);
    ValueForm::showNumber(m_chipLoad, m_shown.chipLoadPercent);
    ValueForm::showNumber(m_steelSpeed, m_shown.hssSpeedMMin);
    ValueForm::showNumber(m_modulus, m_shown.modulusGpa);
    ValueForm::showNumber(m_density, m_shown.densityKgM3);
    for (const auto& [field, edit] : m_forces) {
        m_form.setRowVisible(edit, m_shown.force.has(field));
        if (m_shown.force.has(field)) edit->setText(Wording::of(m_shown.force.quantities.at(field)));
    }
}

QString MaterialPresets::summary(const Preset& preset) {
    // Grades, which are the same in every language.
    static const QRegularExpression grade(R"(^\S*\d\S*$|^[A-Z]{3,}$)");
    QStringList names = Wording::line(materialOf(preset).otherNames).split(", ").filter(grade);
    names.removeIf([&](const QString& name) { return preset.name.contains(name); });
    return names.mid(0, 4).join(", ");
}

void MaterialPresets::showFresh() {
    m_shown.otherNames.clear();
    m_shown.source = tr("Your own, from %1").arg(Wording::line(m_shown.name)).toStdString();
}

Preset MaterialPresets::read(const QString& name) const {
    Material material = m_shown;
    material.name = (name.isEmpty() ? tr("%1, our own").arg(Wording::line(m_shown.name)) : name).toStdString();
    material.surfaceSpeedMMin.reset();
    if (ValueForm::optionalIn(m_slowest) || ValueForm::optionalIn(m_fastest))
        material.surfaceSpeedMMin = {ValueForm::numberIn(m_slowest), ValueForm::numberIn(m_fastest)};
    m_chipLoad->setText(m_chipLoad->text().remove('%').trimmed());
    material.chipLoadPercent = ValueForm::optionalIn(m_chipLoad);
    material.hssSpeedMMin = ValueForm::optionalIn(m_steelSpeed);
    material.modulusGpa = ValueForm::optionalIn(m_modulus);
    material.densityKgM3 = ValueForm::optionalIn(m_density);
    for (const auto& [field, edit] : m_forces) {
        if (!material.force.has(field) || edit->text() == Wording::of(material.force.quantities.at(field))) continue;
        try {
            material.force.quantities[field] = readQuantity(edit->text().toStdString(), [](std::string_view part) {
                return ShownUnits::read(QString::fromUtf8(part));
            });
        } catch (const InputError& error) {
            throw InputError(edit->accessibleName().toStdString(), error.cause());
        }
    }
    validate(material, {});
    return presetOf(material);
}

void MaterialPresets::store(const Preset& preset) {
    MaterialStore::change({}, {materialOf(preset)});
}

void MaterialPresets::remove(const QString& name) {
    std::vector<Material> named = MaterialStore::load();
    std::erase_if(named, [&](const Material& material) { return presetOf(material).name != name; });
    MaterialStore::change(named, {});
}

}  // namespace lobewise
