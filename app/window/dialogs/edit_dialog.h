#pragma once

#include "app/window/dialogs/task_dialog.h"
#include "engine/base/message.h"
#include "engine/model/project.h"

namespace lobewise {

/// A dialog that previews a change of the project. It is accepted when the user takes the change.
class EditDialog : public TaskDialog {
    Q_OBJECT
public:
    /// Valid.
    [[nodiscard]] const Project& outcome() const { return m_outcome; }

protected:
    EditDialog(const Project& project, const QString& title, const QString& introduction, QWidget* parent);

    [[nodiscard]] const Project& project() const { return m_project; }
    /// Works the change out from the form, and offers it.
    virtual void preview() = 0;
    /// Withdraws the offer, and attempts preview(). Every edit of the form does this.
    void refresh();
    void withdrawOffer();
    /// The button that takes the offer.
    void addUseButton(const QString& text);
    /// Attempts `edit`, and offers its result if that is valid.
    void offer(const std::function<void(Project&)>& edit, const QString& summary, const Messages& warnings = {});
    void tellOf(const QString& summary, const Messages& warnings);
    void setOutcome(const Project& outcome) { m_outcome = outcome; }

private:
    Project m_project;
    Project m_outcome;
    QPushButton* m_use = nullptr;
};

}  // namespace lobewise
