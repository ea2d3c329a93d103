#include "app/window/dialogs/edit_dialog.h"

#include <QPushButton>
#include "widgets/editors/property.h"
#include "widgets/look/scale.h"
#include "widgets/wording.h"

namespace lobewise {

EditDialog::EditDialog(const Project& project, const QString& title, const QString& introduction, QWidget* parent)
    : TaskDialog(title, introduction, parent), m_project(project), m_outcome(project) {
    connect(&form(), &ValueForm::edited, this, &EditDialog::refresh);
}

void EditDialog::withdrawOffer() {
    if (m_use != nullptr) m_use->setEnabled(false);
}

void EditDialog::refresh() {
    withdrawOffer();
    attempt([this] { preview(); });
}

void EditDialog::addUseButton(const QString& text) {
    m_use = addButton(text, "use", [this] { accept(); });
    makePrimary(*m_use);
    m_use->setEnabled(false);
}

void EditDialog::offer(const std::function<void(Project&)>& edit, const QString& summary, const Messages& warnings) {
    attempt([&] {
        m_outcome = edited(m_project, edit);
        m_use->setEnabled(m_outcome != m_project);
        tellOf(summary, warnings);
    });
}

void EditDialog::tellOf(const QString& summary, const Messages& warnings) {
    QStringList lines{summary};
    for (const Message& warning : warnings) lines << ValueForm::withLabels(Wording::of(warning), *this);
    lines.removeDuplicates();
    notice().say(lines.join("\n").trimmed(), warnings.empty() ? Notice::Tone::Good : Notice::Tone::Warning);
}

}  // namespace lobewise
