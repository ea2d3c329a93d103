#include "app/window/project_tools.h"

#include "app/window/dialogs/carry_dialog.h"
#include "app/window/dialogs/dialogs.h"
#include "app/window/dialogs/rehearsal_dialog.h"
#include "app/window/milling/guided_start.h"
#include "app/window/process_window.h"
#include "engine/io/project_file.h"
#include "engine/milling/service/job_change.h"
#include "widgets/wording.h"

namespace lobewise {

void ProjectTools::addTo(QMenu& edit, LearnMenu& learn, Commands& commands) {
    edit.addSeparator();
    m_job = &commands.add(edit, Command::ChangeJob, tr("Change the &job…"), *this, [this] { changeJob(); });
    m_model = &commands.add(edit, Command::SwitchModel, {}, *this, [this] { switchModel(); });
    learn.addSeparator();
    commands.add(learn, Command::Carry, tr("Take &priors from another project…"), *this, [this] { carry(); });
    commands.add(learn, Command::Rehearse, tr("&Rehearse or practise…"), *this,
                 [this, &learn] { rehearse(learn.options()); });
}

void ProjectTools::addStartTo(QMenu& file, Commands& commands) {
    commands.add(
                file, Command::GuidedStart, tr("&Guided start…"), *this, [this] { guide(); }, QKeySequence("Ctrl+G"))
        .setToolTip(tr("From your tool, material and machine to a first cut. It needs no measurement."));
}

void ProjectTools::suit(const Project& project) {
    m_model->setText(project.hasModel() ? tr("Remove the &model, and learn model-free") : tr("Add a &model"));
    m_job->setEnabled(project.jobFacts().has_value());
}

void ProjectTools::guide() {
    if (!m_files.mayDiscard()) return;
    tryOrTell(&m_window, tr("Your table of materials cannot be read."), [this] {
        GuidedStart dialog(&m_window);
        if (dialog.exec() != QDialog::Accepted) return;
        m_document.replace(dialog.project(), {}, true);
        Q_EMIT started();
    });
}

void ProjectTools::changeJob() {
    m_files.finishTyping();
    tryOrTell(&m_window, tr("Your table of materials cannot be read."), [this] {
        GuidedStart dialog(&m_window, m_document.project());
        if (dialog.exec() == QDialog::Accepted) m_edits.edit(dialog.project(), dialog.windowTitle());
    });
}

void ProjectTools::switchModel() {
    Project project = m_document.project();
    const bool removing = project.hasModel();
    const Project placeholders =
        removing ? Project() : readProject(windowOf(project.process()).blankProject().toStdString()).value;
    // Half of a model stays, and a job knows its own.
    if (removing || project.force.quantities.empty()) project.force = placeholders.force;
    if (removing || project.modes.empty()) {
        project.modes = placeholders.modes;
        project.correlations.clear();
    }
    if (!removing && project.jobFacts() && !project.unfinishedModel) restoreModelOfJob(project);
    project.unfinishedModel = false;
    m_document.edit(project, removing ? tr("Remove the model") : tr("Add a model"));
}

void ProjectTools::carry() {
    CarryDialog dialog(m_document.project(), &m_window);
    if (dialog.exec() != QDialog::Accepted) return;
    m_document.edit(dialog.carried().value, tr("Take priors"));
    if (!dialog.carried().warnings.empty())
        tell(&m_window, QMessageBox::Information, Wording::of(dialog.carried().warnings));
}

void ProjectTools::rehearse(const LearnOptions& options) {
    if (!m_document.project().hasModel()) {
        tell(&m_window, QMessageBox::Information,
             tr("Machines can be simulated only from force coefficients and modes. Add a model from the Edit menu."));
        return;
    }
    if (RehearsalDialog(m_document.project(), options, &m_window).exec() != QDialog::Accepted || !m_files.mayDiscard())
        return;
    // A project of its own, so that simulated cuts never get among real ones.
    Project project = m_document.project();
    project.cuts.clear();
    project.name = tr("Practice on a simulated machine").toStdString();
    m_document.replace(project, {});
    m_practice.start(project);
}

}  // namespace lobewise
