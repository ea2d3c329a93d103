#pragma once

#include "widgets/shown_units.h"

#include <QComboBox>
#include <QFormLayout>
#include <QLineEdit>

#include <functional>
#include <optional>

namespace lobewise {

/// The fields of a dialog. Each is named as the engine names its value in an error, so that the error can be put in
/// the user's words. Numbers are shown in the user's units and read in metric ones.
class ValueForm : public QFormLayout {
    Q_OBJECT

public:
    explicit ValueForm(QWidget* parent = nullptr);

    QLineEdit* addField(const QString& label, const char* name, const QString& text, const QString& tip);
    QLineEdit* addNumber(const QString& label, const char* name, std::optional<double> value, Measure measure,
                         const QString& tip);
    /// For a value that is 0 where it is not known, which leaves the field empty.
    QLineEdit* addPositive(const QString& label, const char* name, double value, Measure measure, const QString& tip) {
        return addNumber(label, name, value > 0 ? std::optional(value) : std::nullopt, measure, tip);
    }
    /// For text that values() keeps as it is.
    QLineEdit* addText(const QString& label, const char* name, const QString& tip);
    QComboBox* addChoice(const QString& label, const char* name, const QStringList& words, int chosen,
                         const QString& tip);

    // These throw an InputError that names the field. The diameter is as in ShownUnits::read().
    [[nodiscard]] static double numberIn(const QLineEdit* field, std::optional<double> diameterMm = {});
    [[nodiscard]] static std::optional<double> optionalIn(const QLineEdit* field,
                                                          std::optional<double> diameterMm = {});
    [[nodiscard]] static int wholeNumberIn(const QLineEdit* field);
    static void showNumber(QLineEdit* field, std::optional<double> value);

    /// What stands in for the field while it is empty.
    static void showDefault(QLineEdit* field, std::optional<double> value);
    /// For a field whose value the engine knows by another name than the settings do.
    static void setKey(QWidget* field, const char* key);

    /// The other lengths of values() may be typed as shares of this one.
    void setDiameterField(const QLineEdit* field) { m_diameter = field; }
    /// A value that has no field, and that values() holds all the same.
    QVariant& kept(const char* name) { return m_kept[name]; }
    /// By name: the numbers and texts that are filled in, and the indices of the choices.
    [[nodiscard]] QVariantMap values() const;
    void setValues(const QVariantMap& values);
    /// Returns what to call after the user's units have changed, so that the fields keep their values.
    [[nodiscard]] std::function<void()> prepareForUnits();

    /// An error's text with the label of any of `dialog`'s fields in place of its name.
    [[nodiscard]] static QString withLabels(QString text, const QWidget& dialog);

Q_SIGNALS:
    /// By the user.
    void edited();

private:
    void add(const QString& label, const char* name, QWidget* field, const QString& tip);

    const QLineEdit* m_diameter = nullptr;
    QList<QLineEdit*> m_numbers;
    QList<QLineEdit*> m_texts;
    QList<QComboBox*> m_choices;
    QVariantMap m_kept;
};

}  // namespace lobewise
