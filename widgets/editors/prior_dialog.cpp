#include "widgets/editors/prior_dialog.h"

#include <QDialogButtonBox>

#include "engine/base/number_text.h"
#include "engine/base/typed_number.h"
#include "engine/model/field_pairs.h"
#include "engine/model/job_data.h"
#include "engine/model/linked_modes.h"
#include "engine/model/prior_edits.h"
#include "widgets/editors/property.h"
#include "widgets/look/scale.h"
#include "widgets/wording.h"

namespace lobewise {

PriorDialog::PriorDialog(const Project& project, const ParameterId& id, QWidget* parent)
    : QDialog(parent),
      m_before(project),
      m_project(project),
      m_id(id),
      m_form(new QFormLayout),
      m_plot(new PriorPlot(id.field)),
      m_summary(plainLabel()),
      m_distribution(new QComboBox),
      m_error(new Notice) {
    setWindowTitle(Wording::of(id, project));
    setMinimumWidth(320);
    const FieldSet& set = fieldsOf(project, id.mode);
    const Quantity given = quantityOf(set, id.field);
    m_distribution->addItems({tr("Known exactly"), tr("Normal"), tr("Lognormal"), tr("Exponential"), tr("Uniform")});
    m_distribution->setCurrentIndex(static_cast<int>(given.distribution));

    m_distribution->setObjectName("distribution");
    m_distribution->setToolTip(tr("The shape of your doubt. Take lognormal for a value that may be out by a factor."));
    m_form->addRow(tr("Prior"), m_distribution);
    m_mean = addNumber(tr("Value or mean"), "mean", tr("The value that you expect."));
    m_sd = addNumber(tr("Standard deviation"), "sd",
                     tr("How far off that may be: two times in three, the true value is nearer than this."));
    m_min = addNumber(tr("At least"), "min", tr("The true value is surely not below this."));
    m_max = addNumber(tr("At most"), "max", tr("The true value is surely not above this."));
    m_reference = addNumber(tr("Measured value"), "reference",
                            tr("A value from a measurement, to compare with. Nothing is learned from it."));
    if (set.references.contains(id.field)) m_reference->setText(Wording::number(set.references.at(id.field)));
    showNumbers(given);
    m_reference->setPlaceholderText(tr("only marked in plots"));

    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    QLabel* about = plainLabel(Wording::meaningOf(id.field) + " " + origin());
    about->setObjectName("origin");
    m_summary->setObjectName("summary");
    setType(*about, Type::Small);
    m_plot->setMinimumHeight(150);
    m_form->setVerticalSpacing(space::tight);
    auto* layout = new QVBoxLayout(this);
    layout->setSpacing(space::tight);
    layout->addWidget(about);
    layout->addWidget(m_plot, 1);
    layout->addWidget(m_summary);
    layout->addLayout(m_form);
    layout->addWidget(m_error);
    layout->addWidget(buttons);
    connect(m_plot, &PriorPlot::dragged, this, &PriorDialog::dragTo);

    connect(buttons, &QDialogButtonBox::accepted, this, &PriorDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(m_distribution, &QComboBox::currentIndexChanged, this, [this] {
        // A uniform prior starts where the other was.
        if (distribution() == Distribution::Uniform && m_min->text().isEmpty() && m_max->text().isEmpty()) {
            const Quantity was = quantityOf(fieldsOf(m_project, m_id.mode), m_id.field);
            const Interval ends = was.uncertain() ? endsOf(was, m_id.field) : Interval{0.9 * was.mean, 1.1 * was.mean};
            m_min->setText(Wording::number(ends.low, 4));
            m_max->setText(Wording::number(ends.high, 4));
        }
        showRowsOfDistribution();
        take();
    });
    showRowsOfDistribution();
    take();
    const QRect window = parent->window()->geometry();
    resize(QSize(320, 600).boundedTo(window.size() - QSize(0, 40)));
    move(window.left(), std::max(window.center().y() - height() / 2, window.top()));
}

QString PriorDialog::origin() const {
    const Project& project = m_before;
    const JobBasics* job = project.job();
    const bool carried = project.memory.holdsCarried();
    const auto named = [](const QString& pattern, const std::string& name) { return pattern.arg(Wording::line(name)); };
    if (m_id.mode == ParameterId::force) {
        if (project.meanForces && m_id.field != Field::ProcessDamping)
            return named(tr("It began as the fit to the mean forces of %1, with 5 % more for wear."),
                         project.meanForces->name);
        if (project.memory.forceFrom)
            return named(tr("It comes from the forces that were measured in another job, %1."),
                         *project.memory.forceFrom);
        if (job != nullptr && quantityOf(project.force, m_id.field) == quantityOf(forceOfJob(project), m_id.field))
            return named(tr("It comes from the material, %1."), job->material.name) + " " +
                   Wording::line(job->material.source);
    } else {
        const Mode& mode = project.modes.at(m_id.mode);
        for (const TapRecord& tap : project.taps) {
            if (project.process().isTapped(tap, mode))
                return named(tr("It began as the fit to the tap test %1, widened for a turning spindle."), tap.name);
        }
        if (project.memory.modesFrom && !carried)
            return named(tr("It comes from the tap test of another job, %1."), *project.memory.modesFrom);
        if (mode.estimated && !carried) return tr("It began as an estimate from the job's dimensions.");
        if (job != nullptr && !job->tapTest.empty() && !carried)
            return named(tr("It was typed, or began as a value from %1."), job->tapTest);
    }
    if (carried) return tr("It began as the posterior of another project.");
    return project.paper ? named(tr("It came with this example, after %1."), project.paper->citation)
                         : tr("It was typed, or came with the project's file.");
}

void PriorDialog::showPosterior(const AnalysisPtr& analysis) {
    if (!analysis || analysis->project.enabledCuts().empty()) return;
    const auto belief = std::ranges::find(analysis->parameters, m_id, &ParameterBelief::id);
    const bool known = belief != analysis->parameters.end();
    m_plot->setPosterior(known ? &*belief : nullptr, analysis->weights);
    m_learned = known ? tr("After the cuts: %1").arg(Wording::posteriorOf(*belief)) : QString();
    showSummary();
}

void PriorDialog::showSummary() {
    const Quantity prior = quantityOf(fieldsOf(m_project, m_id.mode), m_id.field);
    if (!prior.uncertain()) {
        m_summary->setText(tr("Cuts teach nothing about an exact value.") + "\n");
        return;
    }
    const auto [low, high] = endsOf(prior, m_id.field);
    m_summary->setText(tr("Nine times in ten from %1 to %2").arg(Wording::number(low, 4), Wording::number(high, 4)) +
                       "\n" + m_learned);
}

void PriorDialog::showNumbers(const Quantity& given) {
    const auto show = [](QLineEdit* edit, std::optional<double> value) {
        edit->setText(value ? Wording::number(*value) : QString());
    };
    show(m_mean, given.distribution == Distribution::Uniform ? given.nominal() : given.mean);
    show(m_sd, given.hasSd() ? given.sd : 0.1 * given.nominal());
    show(m_min, given.min);
    show(m_max, given.max);
}

void PriorDialog::dragTo(Interval ends) {
    const Quantity moved = withEnds(quantityOf(fieldsOf(m_project, m_id.mode), m_id.field), m_id.field, ends);
    Quantity shown{moved.distribution, roundToDigits(moved.mean, 5), roundToDigits(moved.sd, 3), moved.min, moved.max};
    if (moved.distribution == Distribution::Uniform)
        std::tie(shown.min, shown.max) =
            std::pair(roundToDigits(moved.min.value(), 5), roundToDigits(moved.max.value(), 5));
    showNumbers(shown);
    take();
}

void PriorDialog::take() {
    try {
        const std::optional<double> reference = numberIn(m_reference, false);
        const Project now = edited(m_before, [&](Project& project) {
            FieldSet& set = fieldsOf(project, m_id.mode);
            if (quantity() != quantityOf(set, m_id.field)) setQuantity(set, m_id.field, quantity());
            set.references.erase(m_id.field);
            if (reference) set.references[m_id.field] = *reference;
            passToTwin(project, m_id.mode);
        });
        m_error->say({});
        m_plot->setPrior(quantity(), reference);
        const bool differs = std::exchange(m_project, now) != now;
        showSummary();
        if (differs) Q_EMIT changed();
    } catch (const InputError& error) {
        m_error->say(Wording::of(error));
    }
}

void PriorDialog::accept() {
    take();
    if (m_error->text().isEmpty()) QDialog::accept();
}

QLineEdit* PriorDialog::addNumber(const QString& label, const char* key, const QString& tip) {
    auto* edit = new QLineEdit;
    connect(edit, &QLineEdit::textEdited, this, &PriorDialog::take);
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
