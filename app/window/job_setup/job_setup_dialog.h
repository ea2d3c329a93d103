#pragma once

#include <QCheckBox>

#include "app/window/dialogs/task_dialog.h"
#include "app/window/job_setup/job_pages.h"

namespace lobewise {

/// Makes a project from a tool, a material and a machine. It may leave the program with other units.
class JobSetupDialog : public TaskDialog {
    Q_OBJECT

public:
    /// With a project, it asks for the answers of that one's job anew, and changes nothing else in it. Throws an
    /// InputError if the materials cannot be read.
    JobSetupDialog(QWidget& window, bool touch, const std::optional<Project>& changed);

    /// Once it is accepted.
    [[nodiscard]] const Project& project() const { return m_project; }
    /// From the page of a preset, it only goes back.
    void reject() override;

private:
    QLayout* makeTop();
    void showProcess(const Process& process);
    void showButtons();
    void goOn();
    void takeTapTest();

    std::optional<Project> m_changed;
    bool m_touch;
    QVBoxLayout* m_column = new QVBoxLayout;
    QWidget* m_processes = new QWidget;
    JobPages* m_pages = nullptr;
    QCheckBox* m_tapped = new QCheckBox(tr("I have a tap test"));
    QPushButton* m_next;
    QString m_warned;  ///< What the user was last told of, and has not changed since.
    Project m_project;
};

}  // namespace lobewise
