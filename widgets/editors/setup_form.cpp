#include "widgets/editors/setup_form.h"

#include <QToolButton>
#include <QWheelEvent>

#include "widgets/editors/number_question.h"
#include "widgets/editors/project_properties.h"
#include "widgets/look/fold_group.h"
#include "widgets/look/scale.h"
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

SetupForm::SetupForm(QWidget* parent) : ProjectEditor(parent), m_column(new QVBoxLayout(this)) {
    m_column->setContentsMargins(space::usual, 0, space::tight, 0);
    m_column->setSpacing(0);
    auto* general = new QWidget;
    m_column->addWidget(general);
    addFields(*general, ProjectProperties::general(), nullptr);
    addGroups(tr("Cut"), "cut", true, [](const Process& process) { return viewOf(process).engagementProperties(); });
    addGroup(tr("Range"), "range", true, ProjectProperties::range());
    addGroups(tr("Tool"), "tool", false, [](const Process& process) { return viewOf(process).toolProperties(); });
    addGroups(tr("Force coefficients"), "force", false, ProjectProperties::force);
    addGroup(tr("Limits of machine and tool"), "limits", false, ProjectProperties::machineLimits());
    m_column->addStretch();
    connect(this, &ProjectEditor::posteriorChanged, this, &SetupForm::showLearned);
}

void SetupForm::setProject(const Project& project) {
    m_project = project;
    for (const auto& [group, process] : m_groups) group->setVisible(isShown(process));
    for (const Entry& entry : m_entries) {
        if (!isShown(entry.process))
            setError(entry, {});
        else if (entry.edit == nullptr || !entry.edit->isModified() ||
                 entry.edit->text() == entry.property.text(project, formRow))
            refresh(entry);
    }
    showLearned();
}

void SetupForm::showLearned() {
    for (const Entry& entry : m_entries) {
        if (!entry.property.field || !isShown(entry.process)) continue;
        const QString text = learnedText(m_project, {formRow, *entry.property.field});
        entry.learned->setText(tr("After the cuts: %1").arg(text));
        if (entry.learned->isHidden() != text.isEmpty()) entry.form->setRowVisible(entry.learned, !text.isEmpty());
    }
}

void SetupForm::dropPending() {
    for (const Entry& entry : m_entries) {
        if (entry.edit != nullptr) entry.edit->setModified(false);
    }
}

void SetupForm::addGroups(const QString& title, const char* key, bool open, const PropertiesOf& propertiesOf) {
    for (const Process* process : Processes::all()) addGroup(title, key, open, propertiesOf(*process), process);
}

void SetupForm::addGroup(const QString& title, const char* key, bool open, const Properties& properties,
                         const Process* process) {
    if (properties.empty()) return;
    auto* group = new FoldGroup(title, key, open);
    m_column->addWidget(group);
    m_groups.emplace_back(group, process);
    addFields(group->body(), properties, process);
}

void SetupForm::addFields(QWidget& body, const Properties& properties, const Process* process) {
    auto* form = new QFormLayout(&body);
    form->setContentsMargins(0, 0, 0, space::usual);
    form->setVerticalSpacing(space::tight);
    form->setRowWrapPolicy(QFormLayout::WrapLongRows);
    for (const Property& property : properties) {
        const std::size_t index = m_entries.size();
        m_entries.push_back({.property = property, .process = process, .error = new Notice, .form = form});
        QWidget* editor = m_entries.back().row = property.choices.empty() ? makeField(index) : makeChoice(index);
        editor->setToolTip(property.tip);
        form->addRow(property.label, editor);
        form->labelForField(editor)->setToolTip(property.tip);
        if (property.field) {
            QLabel* learned = m_entries.back().learned = new QLabel;
            learned->setObjectName("learned " + property.path);
            learned->setAlignment(Qt::AlignRight);
            learned->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
            setType(*learned, Type::Small);
            form->addRow(learned);
            form->setRowVisible(learned, false);
        }
        form->addRow(m_entries.back().error);
        form->setRowVisible(m_entries.back().error, false);
    }
}

QWidget* SetupForm::makeChoice(std::size_t index) {
    Entry& entry = m_entries[index];
    entry.box = new SteadyComboBox;
    entry.box->setObjectName(entry.property.path);
    entry.box->setAccessibleName(entry.property.label);
    entry.box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    entry.box->setMinimumContentsLength(10);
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
    edit->setToolTip(entry.property.tip);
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
    connect(button, &QToolButton::clicked, this, [this, index] { editPriorOf(m_entries[index]); });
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
    if (entry.edit != nullptr && NumberQuestion::ask(*entry.form, *entry.row, *entry.edit, entry.property.measure)) {
        setError(entry, {});
        entry.edit->setRefused(true);
    } else {
        setError(entry, refusal);
    }
}

void SetupForm::editPriorOf(const Entry& entry) {
    if (!entry.property.field) return;
    if (entry.edit->isModified()) commit(entry, entry.edit->text());
    if (editPrior(m_project, {formRow, *entry.property.field})) refresh(entry);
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
    // A value that is too long to stand beside its label goes under it.
    const QFontMetrics metrics(font);
    const int needed = entry.property.path == "name" ? 0 : metrics.horizontalAdvance(text) + space::wide;
    entry.edit->setMinimumWidth(std::clamp(needed, 9 * metrics.averageCharWidth(), 34 * metrics.averageCharWidth()));
}

void SetupForm::setError(const Entry& entry, const QString& text) {
    if (entry.edit != nullptr) entry.edit->setRefused(!text.isEmpty());
    if (text == entry.error->text()) return;
    entry.error->say(text);
    entry.form->setRowVisible(entry.error, !text.isEmpty());
}

}  // namespace lobewise
