#include "widgets/editors/value_form.h"

#include <QLabel>

#include "widgets/editors/number_question.h"
#include "widgets/look/scale.h"
#include "widgets/wording.h"

namespace lobewise {
namespace {

Measure measureOf(const QWidget* field) {
    return static_cast<Measure>(field->property("measure").toInt());
}

}  // namespace

ValueForm::ValueForm(QWidget* parent) : QFormLayout(parent) {
    setFieldGrowthPolicy(AllNonFixedFieldsGrow);
    setLabelAlignment(Qt::AlignLeft | Qt::AlignVCenter);
    setHorizontalSpacing(space::usual);
}

QLineEdit* ValueForm::addField(const QString& label, const char* name, const QString& text, const QString& tip) {
    auto* field = new QLineEdit(text);
    add(label, name, field, tip);
    connect(field, &QLineEdit::editingFinished, this, [this, field] {
        if (!field->isModified()) return;
        field->setModified(false);
        if (m_numbers.contains(field)) NumberQuestion::ask(*this, *field, *field, measureOf(field));
        Q_EMIT edited();
    });
    return field;
}

QLineEdit* ValueForm::addNumber(const QString& label, const char* name, std::optional<double> value, Measure measure,
                                const QString& tip) {
    QLineEdit* field = addField(ShownUnits::label(label, measure), name, {}, tip);
    field->setProperty("measure", static_cast<int>(measure));
    field->setProperty("title", label);
    showNumber(field, value);
    m_numbers << field;
    return field;
}

QLineEdit* ValueForm::addText(const QString& label, const char* name, const QString& tip) {
    return m_texts.emplace_back(addField(label, name, {}, tip));
}

QComboBox* ValueForm::addChoice(const QString& label, const char* name, const QStringList& words, int chosen,
                                const QString& tip) {
    auto* box = new QComboBox;
    box->addItems(words);
    box->setCurrentIndex(chosen);
    box->setProperty("usual", chosen);
    box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    box->setMinimumContentsLength(17);
    add(label, name, box, tip);
    connect(box, &QComboBox::activated, this, &ValueForm::edited);
    m_choices << box;
    return box;
}

double ValueForm::numberIn(const QLineEdit* field, std::optional<double> diameterMm) {
    // What is shown in inches is rounded, and the value itself must not change by being looked at.
    if (!field->text().isEmpty() && field->text() == field->property("shown").toString())
        return field->property("exact").toDouble();
    try {
        return ShownUnits::read(field->text(), measureOf(field), diameterMm);
    } catch (const InputError& error) {
        throw InputError(field->accessibleName().toStdString(), error.cause());
    }
}

std::optional<double> ValueForm::optionalIn(const QLineEdit* field, std::optional<double> diameterMm) {
    return field->text().trimmed().isEmpty() ? std::nullopt : std::optional(numberIn(field, diameterMm));
}

int ValueForm::wholeNumberIn(const QLineEdit* field) {
    const double value = numberIn(field);
    if (value != std::floor(value) || std::abs(value) > 1e9)
        throw InputError(field->objectName().toStdString(), translate("Engine", "must be a whole number"));
    return static_cast<int>(value);
}

void ValueForm::showNumber(QLineEdit* field, std::optional<double> value) {
    field->setText(value ? ShownUnits::number(*value, measureOf(field), 8) : QString());
    field->setProperty("shown", field->text());
    field->setProperty("exact", value.value_or(0));
}

void ValueForm::showDefault(QLineEdit* field, std::optional<double> value) {
    const bool speed = measureOf(field) == Measure::Speed || measureOf(field) == Measure::FeedRate;
    field->setPlaceholderText(value ? ShownUnits::number(*value, measureOf(field), speed ? 5 : 3) : QString());
}

void ValueForm::setKey(QWidget* field, const char* key) {
    field->setProperty("key", QString(key));
}

QVariantMap ValueForm::values() const {
    const std::optional<double> diameterMm = m_diameter != nullptr ? optionalIn(m_diameter) : std::nullopt;
    QVariantMap values;
    for (const QLineEdit* field : m_numbers) {
        if (const std::optional<double> value = optionalIn(field, diameterMm)) values[field->objectName()] = *value;
    }
    for (const QLineEdit* field : m_texts) {
        if (!field->text().isEmpty()) values[field->objectName()] = field->text();
    }
    for (const auto& [name, value] : m_kept.asKeyValueRange()) {
        if (value.isValid()) values[name] = value;
    }
    for (const QComboBox* box : m_choices) values[box->objectName()] = box->currentIndex();
    return values;
}

void ValueForm::setValues(const QVariantMap& values) {
    for (auto entry = m_kept.begin(); entry != m_kept.end(); ++entry) *entry = values.value(entry.key());
    for (QLineEdit* field : m_texts) field->setText(values.value(field->objectName()).toString());
    for (QLineEdit* field : m_numbers) {
        const QVariant value = values.value(field->objectName());
        showNumber(field, value.isValid() ? std::optional(value.toDouble()) : std::nullopt);
    }
    for (QComboBox* box : m_choices)
        box->setCurrentIndex(
            std::clamp(values.value(box->objectName(), box->property("usual")).toInt(), 0, box->count() - 1));
}

std::function<void()> ValueForm::prepareForUnits() {
    // Text that names its unit, or cannot be read, stays as it was typed.
    static const QRegularExpression bare(R"(^[\d\s.,/-]+$)");
    QHash<QLineEdit*, double> kept;
    for (QLineEdit* field : m_numbers) {
        try {
            if (bare.match(field->text()).hasMatch()) kept[field] = numberIn(field);
        } catch (const InputError&) {
            continue;
        }
    }
    return [this, kept] {
        for (QLineEdit* field : m_numbers) {
            field->setAccessibleName(ShownUnits::label(field->property("title").toString(), measureOf(field)));
            qobject_cast<QLabel*>(labelForField(field))->setText(field->accessibleName());
            if (kept.contains(field)) showNumber(field, kept[field]);
        }
    };
}

QString ValueForm::withLabels(QString text, const QWidget& dialog) {
    for (const QWidget* field : dialog.findChildren<QWidget*>(QRegularExpression("^--|[._]"))) {
        if (field->accessibleName().isEmpty()) continue;
        const QString key = field->property("key").isValid() ? field->property("key").toString() : field->objectName();
        const QRegularExpression name("(?<![\\w-])" + QRegularExpression::escape(key) + "(?![\\w-])");
        const bool atFault = text.startsWith(key + ":");
        text.replace(name, field->accessibleName());
        if (atFault && ShownUnits::factor(measureOf(field)) != 1) text = Wording::tr("%1, in metric units").arg(text);
    }
    return text;
}

void ValueForm::add(const QString& label, const char* name, QWidget* field, const QString& tip) {
    field->setObjectName(name);
    field->setAccessibleName(label);
    addRow(label, field);
    labelForField(field)->setProperty("beside", rowWrapPolicy() != WrapAllRows);
    for (QWidget* part : {field, labelForField(field)}) part->setToolTip(tip);
}

}  // namespace lobewise
