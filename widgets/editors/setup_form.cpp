#include "widgets/editors/setup_form.h"

#include <QToolButton>
#include <QWheelEvent>

#include "widgets/editors/prior_dialog.h"
#include "widgets/editors/project_properties.h"
#include "widgets/process_view.h"

namespace lobewise {
namespace {

constexpr int formRow = ParameterId::force;

/// Scrolling the form must not change a choice that passes under the pointer.
class SteadyComboBox : public QComboBox {
protected:
    void wheelEvent(QWheelEvent* event) override { event->ignore(); }
};

}  // namespace

SetupForm::SetupForm(QWidget* parent) : ProjectEditor(parent), m_form(new QFormLayout(this)) {
    m_form->setVerticalSpacing(3);
    addGroup({}, ProjectProperties::general());
    m_job->setObjectName("job");
    m_job->setToolTip(tr("Priors, limits and the range follow from the job. Change it from the Edit menu."));
    m_job->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    m_form->addRow(m_job);
    addGroups(tr("Tool"), [](const Process& process) { return viewOf(process).toolProperties(); });
    addGroups(tr("Cut"), [](const Process& process) { return viewOf(process).engagementProperties(); });
    addGroups(tr("Force coefficients"), ProjectProperties::force);
    addGroup(tr("Range"), ProjectProperties::range());
    addGroups(tr("Limits of the machine"), ProjectProperties::machineLimits);
}

void SetupForm::setProject(const Project& project) {
    m_project = project;
    m_job->setText(viewOf(project.process()).jobLine(project));
    m_form->setRowVisible(m_job, !m_job->text().isEmpty());
    for (const auto& [heading, process] : m_headings) m_form->setRowVisible(heading, isShown(process));
    for (const Entry& entry : m_entries) {
        const bool shown = isShown(entry.process);
        if (entry.row->isHidden() == shown) m_form->setRowVisible(entry.row, shown);
        if (!shown)
            setError(entry, {});
        else if (entry.edit == nullptr || !entry.edit->isModified() ||
                 entry.edit->text() == entry.property.text(project, formRow))
            refresh(entry);
    }
}

void SetupForm::dropPending() {
    for (const Entry& entry : m_entries) {
        if (entry.edit != nullptr) entry.edit->setModified(false);
    }
}

void SetupForm::addGroups(const QString& title, const std::function<Properties(const Process&)>& propertiesOf) {
    for (const Process* process : Processes::all()) addGroup(title, propertiesOf(*process), process);
}

void SetupForm::addGroup(const QString& title, const Properties& properties, const Process* process) {
    if (!title.isEmpty() && !properties.empty()) {
        QLabel* heading = m_headings.emplace_back(plainLabel(title), process).first;
        heading->setStyleSheet("font-weight: bold; margin-top: 5px;");
        m_form->addRow(heading);
    }
    for (const Property& property : properties) {
        const std::size_t index = m_entries.size();
        m_entries.push_back({.property = property, .process = process, .error = new Notice});
        QWidget* editor = property.choices.empty() ? makeField(index) : makeChoice(index);
        editor->setToolTip(property.tip);
        m_form->addRow(property.label, editor);
        m_form->labelForField(editor)->setToolTip(property.tip);
        m_entries.back().row = editor;
        m_form->addRow(m_entries.back().error);
        m_form->setRowVisible(m_entries.back().error, false);
    }
}

QWidget* SetupForm::makeChoice(std::size_t index) {
    Entry& entry = m_entries[index];
    entry.box = new SteadyComboBox;
    entry.box->setObjectName(entry.property.path);
    entry.box->setAccessibleName(entry.property.label);
    entry.box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    entry.box->setFocusPolicy(Qt::StrongFocus);
    entry.box->addItems(entry.property.choices);
    connect(entry.box, &QComboBox::textActivated, this,
            [this, index](const QString& text) { commit(m_entries[index], text); });
    return entry.box;
}

QWidget* SetupForm::makeField(std::size_t index) {
    Entry& entry = m_entries[index];
    FieldEdit* edit = entry.edit = new FieldEdit;
    edit->setObjectName(entry.property.path);
    edit->setMinimumWidth(edit->fontMetrics().horizontalAdvance("8888 ± 888.8"));
    edit->setAccessibleName(entry.property.label);
    connect(edit, &QLineEdit::editingFinished, this, [this, index, edit] {
        if (edit->isModified()) commit(m_entries[index], edit->text());
    });
    connect(edit, &FieldEdit::escaped, this, [this, index] { refresh(m_entries[index]); });
    if (!entry.property.field) return edit;

    auto* button = new QToolButton;
    button->setText("±");
    button->setAccessibleName(tr("Prior of %1").arg(entry.property.label));
    button->setObjectName("prior of " + entry.property.path);
    button->setToolTip(tr("Edit the prior and the measured value"));
    connect(button, &QToolButton::clicked, this, [this, index] { editPrior(m_entries[index]); });
    auto* both = new QWidget;
    auto* layout = new QHBoxLayout(both);
    layout->setContentsMargins({});
    layout->setSpacing(2);
    layout->addWidget(edit);
    layout->addWidget(button);
    return both;
}

void SetupForm::commit(const Entry& entry, const QString& text) {
    if (!isShown(entry.process)) return;
    // Some values are valid only together, such as the teeth and their pitch, so refused fields get another try.
    std::vector<const Entry*> waiting;
    for (const Entry& other : m_entries) {
        if (&other != &entry && other.edit != nullptr && other.edit->refused()) waiting.push_back(&other);
    }
    QString refusal;
    for (const std::vector<const Entry*>& others : {waiting, {}}) {
        try {
            const Project project = edited(m_project, [&](Project& copy) {
                entry.property.assign(copy, formRow, text);
                for (const Entry* other : others) other->property.assign(copy, formRow, other->edit->text());
            });
            for (const Entry* other : others) other->edit->setModified(false);
            refresh(entry);
            Q_EMIT projectEdited(project, tr("Change %1").arg(entry.property.label));
            for (const Entry* other : others) refresh(*other);
            return;
        } catch (const InputError& error) {
            refusal = entry.property.explain(error, formRow);
        }
    }
    setError(entry, refusal);
}

void SetupForm::editPrior(const Entry& entry) {
    if (!entry.property.field) return;
    if (entry.edit->isModified()) commit(entry, entry.edit->text());
    PriorDialog dialog(m_project, {formRow, *entry.property.field}, this);
    if (dialog.exec() != QDialog::Accepted) return;
    refresh(entry);
    Q_EMIT projectEdited(dialog.project(), tr("Change %1").arg(entry.property.label));
}

void SetupForm::refresh(const Entry& entry) {
    const QString text = entry.property.text(m_project, formRow);
    setError(entry, {});
    if (entry.box != nullptr) {
        entry.box->setCurrentText(text);
        return;
    }
    entry.edit->showValue(text);
    if (entry.property.field) entry.edit->parentWidget()->setEnabled(m_project.hasModel());
    QFont font = entry.edit->font();
    font.setItalic(entry.property.derived(m_project, formRow));
    entry.edit->setFont(font);
}

void SetupForm::setError(const Entry& entry, const QString& text) {
    if (entry.edit != nullptr) entry.edit->setRefused(!text.isEmpty());
    if (text == entry.error->text()) return;
    entry.error->say(text);
    m_form->setRowVisible(entry.error, !text.isEmpty());
}

}  // namespace lobewise
