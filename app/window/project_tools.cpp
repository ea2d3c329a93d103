#include "app/window/project_tools.h"

#include "app/window/dialogs/carry_dialog.h"
#include "app/window/dialogs/dialogs.h"
#include "app/window/dialogs/rehearsal_dialog.h"
#include "app/window/job_setup/job_setup_dialog.h"
#include "app/window/process_window.h"
#include "app/window/shop/shop_place.h"
#include "engine/io/moments.h"
#include "engine/io/project_file.h"
#include "engine/service/job_change.h"
#include "engine/service/job_start.h"
#include "engine/service/recall.h"
#include "widgets/wording.h"

namespace lobewise {

namespace {

std::optional<Project> askForJob(QWidget& window, bool touch, const std::optional<Project>& changed) {
    std::optional<Project> answered;
    tryOrTell(&window, ProjectTools::tr("The shop's presets cannot be read."), [&] {
        JobSetupDialog dialog(window, touch, changed);
        if (dialog.exec() == QDialog::Accepted) answered = dialog.project();
    });
    return answered;
}

}  // namespace

void ProjectTools::addTo(QMenu& edit, LearnMenu& learn, Commands& commands) {
    m_model = &commands.add(edit, Command::SwitchModel, {}, *this, [this] { switchModel(); });
    learn.addSeparator();
    commands.add(learn, Command::Carry, tr("Take &priors from another project…"), *this, [this] { carry(); });
    commands.add(learn, Command::Rehearse, tr("&Rehearse or practise…"), *this,
                 [this, &learn] { rehearse(learn.options()); });
}

void ProjectTools::suit(const Project& project) {
    m_model->setText(project.hasModel() ? tr("Remove the &model, and learn model-free") : tr("Add a &model"));
}

bool ProjectTools::newJob(bool touch) {
    if (!m_files.mayDiscard()) return false;
    const std::optional<Project> made = askForJob(m_window, touch, std::nullopt);
    if (made) m_document.replace(*made, {}, true);
    return made.has_value();
}

bool ProjectTools::newJobFrom(const Project& estimate, bool touch) {
    const std::optional<Project> answered = m_files.mayDiscard() ? askForJob(m_window, touch, estimate) : std::nullopt;
    return answered && tryOrTell(&m_window, tr("The job was not started."), [&] {
               m_document.replace(recall(beginAnotherJob(estimate, *answered), usersShop().read().value, momentNow()),
                                  {}, true);
           });
}

bool ProjectTools::changeJob(bool touch) {
    m_files.finishTyping();
    const Project before = m_document.project();
    if (before.job() == nullptr) {
        tell(&m_window, QMessageBox::Information,
             tr("This project has no job, only values that were entered. Change those in the full view, or start a new "
                "job."));
        return false;
    }
    if (const std::optional<Project> changed = askForJob(m_window, touch, before))
        m_edits.edit(*changed, tr("Change the job"));
    return m_document.project() != before;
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
    if (!removing && project.job() != nullptr && !project.unfinishedModel) restoreModelOfJob(project);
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
