#include "widgets/editors/prior_dialog.h"

#include <QDialogButtonBox>

#include "engine/base/typed_number.h"
#include "engine/model/field_pairs.h"
#include "widgets/editors/property.h"
#include "widgets/wording.h"

namespace lobewise {

PriorDialog::PriorDialog(const Project& project, const ParameterId& id, QWidget* parent)
    : QDialog(parent),
      m_project(project),
      m_id(id),
      m_form(new QFormLayout(this)),
      m_distribution(new QComboBox),
      m_error(new Notice) {
    setWindowTitle(Wording::of(id, project));
    setMinimumWidth(380);
    const FieldSet& set = fieldsOf(project, id.mode);
    const Quantity given = quantityOf(set, id.field);
    m_distribution->addItems({tr("Known exactly"), tr("Normal"), tr("Lognormal"), tr("Exponential"), tr("Uniform")});
    m_distribution->setCurrentIndex(static_cast<int>(given.distribution));

    m_form->addRow(plainLabel(Wording::meaningOf(id.field)));
    m_distribution->setToolTip(tr("The shape of your doubt. Take lognormal for a value that may be out by a factor."));
    m_form->addRow(tr("Prior"), m_distribution);
    m_mean = addNumber(tr("Value or mean"), "mean", tr("The value that you expect."),
                       given.distribution == Distribution::Uniform ? given.nominal() : given.mean);
    m_sd = addNumber(tr("Standard deviation"), "sd",
                     tr("How far off that may be: two times in three, the true value is nearer than this."),
                     given.hasSd() ? given.sd : 0.1 * given.nominal());
    m_min = addNumber(tr("At least"), "min", tr("The true value is surely not below this."), given.min);
    m_max = addNumber(tr("At most"), "max", tr("The true value is surely not above this."), given.max);
    m_reference =
        addNumber(tr("Measured value"), "reference",
                  tr("A value from a measurement, to compare with. Nothing is learned from it."),
                  set.references.contains(id.field) ? std::optional(set.references.at(id.field)) : std::nullopt);
    m_reference->setPlaceholderText(tr("only marked in plots"));
    m_form->addRow(m_error);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    m_form->addRow(buttons);

    connect(buttons, &QDialogButtonBox::accepted, this, &PriorDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(m_distribution, &QComboBox::currentIndexChanged, this, &PriorDialog::showRowsOfDistribution);
    showRowsOfDistribution();
}

void PriorDialog::accept() {
    try {
        m_project = edited(m_project, [this](Project& project) {
            FieldSet& set = fieldsOf(project, m_id.mode);
            if (quantity() != quantityOf(set, m_id.field)) setQuantity(set, m_id.field, quantity());
            set.references.erase(m_id.field);
            if (const std::optional<double> reference = numberIn(m_reference, false))
                set.references[m_id.field] = *reference;
        });
        QDialog::accept();
    } catch (const InputError& error) {
        m_error->say(Wording::of(error));
        adjustSize();
    }
}

QLineEdit* PriorDialog::addNumber(const QString& label, const char* key, const QString& tip,
                                  const std::optional<double>& value) {
    auto* edit = new QLineEdit(value ? Wording::number(*value) : QString());
    edit->setObjectName(key);
    edit->setAccessibleName(label);
    edit->setToolTip(tip);
    m_form->addRow(label, edit);
    return edit;
}

Distribution PriorDialog::distribution() const {
    return static_cast<Distribution>(m_distribution->currentIndex());
}

std::optional<double> PriorDialog::numberIn(const QLineEdit* edit, bool required) const {
    if (!required && edit->text().trimmed().isEmpty()) return std::nullopt;
    try {
        return ShownUnits::read(edit->text(), m_id.field == Field::DampingRatio ? Measure::Ratio : Measure::Plain);
    } catch (const InputError& error) {
        throw InputError(m_id.path() + "." + edit->objectName().toStdString(), error.cause());
    }
}

Quantity PriorDialog::quantity() const {
    Quantity quantity{.distribution = distribution()};
    const bool uniform = quantity.distribution == Distribution::Uniform;
    if (!uniform) quantity.mean = numberIn(m_mean, true).value_or(0);
    if (quantity.hasSd()) quantity.sd = numberIn(m_sd, true).value_or(0);
    if (quantity.uncertain()) {
        quantity.min = numberIn(m_min, uniform);
        quantity.max = numberIn(m_max, uniform);
    }
    return quantity;
}

void PriorDialog::showRowsOfDistribution() {
    const Quantity kind{.distribution = distribution()};
    const bool uniform = kind.distribution == Distribution::Uniform;
    m_mean->setEnabled(!uniform);
    m_sd->setEnabled(kind.hasSd());
    for (QLineEdit* limit : {m_min, m_max}) {
        limit->setEnabled(kind.uncertain());
        limit->setPlaceholderText(uniform ? QString() : tr("no limit"));
    }
}

}  // namespace lobewise
