#pragma once

#include <QVariantMap>

#include "widgets/editors/value_form.h"

namespace lobewise {

/// A tool, a material or a machine under a name.
struct Preset {
    QString name;
    QVariantMap values;
    bool removable = true;

    /// If not, its name was made from its values.
    [[nodiscard]] bool named() const { return values.value("named", true).toBool(); }
};

/// Where presets of one kind are kept, and the fields that show one of them.
class PresetKind {
public:
    virtual ~PresetKind() = default;

    [[nodiscard]] virtual QList<Preset> saved() const = 0;
    virtual void show(const Preset& preset) = 0;
    /// Its size or power, for a list. This may change the fields.
    [[nodiscard]] virtual QString summary(const Preset& /*preset*/) { return {}; }
    /// What a new preset starts as.
    virtual void showFresh() = 0;
    // These three throw an InputError.
    [[nodiscard]] virtual Preset read(const QString& name) const = 0;
    virtual void store(const Preset& preset) = 0;
    virtual void remove(const QString& name) = 0;
};

/// Presets in the shop's folder, as the values of their fields.
class ShelfPresets : public PresetKind {
public:
    /// `describe` checks the fields, and gives a name for them.
    ShelfPresets(const char* shelf, QList<ValueForm*> forms, std::function<QString()> describe);

    /// What the fields hold now, to be listed after the user's own.
    void addBuiltIn(const QString& name) { m_builtIn << Preset{name, values(), false}; }

    [[nodiscard]] QList<Preset> saved() const override;
    void show(const Preset& preset) override;
    [[nodiscard]] QString summary(const Preset& preset) override;
    void showFresh() override { show({}); }
    [[nodiscard]] Preset read(const QString& name) const override;
    void store(const Preset& preset) override;
    void remove(const QString& name) override;

private:
    [[nodiscard]] QVariantMap values() const;

    const char* m_shelf;
    QList<ValueForm*> m_forms;
    std::function<QString()> m_describe;
    QList<Preset> m_builtIn;
};

}  // namespace lobewise
