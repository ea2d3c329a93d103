#include "app/window/job_edits.h"

#include <QPushButton>

#include "app/window/dialogs/dialogs.h"
#include "engine/model/validation.h"
#include "engine/service/job_change.h"

namespace lobewise {

void JobEdits::edit(const Project& project, const QString& action) {
    const Project before = m_document.project();
    const Meaning meaning = putsEvidenceInDoubt(before, project) ? ask() : Meaning::Correction;
    if (meaning == Meaning::Nothing) return;
    tryOrTell(&m_window, tr("The job was not changed."), [&] {
        const Project after = (meaning == Meaning::NewJob ? beginAnotherJob : correctJob)(before, project, {});
        if (after.job() != nullptr) validate(after);
        if (meaning == Meaning::Correction)
            m_document.edit(after, action);
        else if (m_files.mayDiscard())
            m_document.replace(after, {}, true);  // The old job keeps its file.
    });
}

JobEdits::Meaning JobEdits::ask() const {
    QMessageBox box(
        QMessageBox::Question, "Lobewise",
        tr("What was cut or measured so far holds for one tool, stick-out and material. Is this a new job?"),
        QMessageBox::Cancel, &m_window);
    box.setInformativeText(
        tr("A new job starts without cuts, and keeps the measurements that still hold. A correction keeps everything: "
           "choose it if the old value was wrong."));
    QPushButton* fresh = box.addButton(tr("Begin a new job"), QMessageBox::AcceptRole);
    QPushButton* same = box.addButton(tr("Correct this job"), QMessageBox::ActionRole);
    fresh->setObjectName("new job");
    same->setObjectName("correct job");
    box.setDefaultButton(fresh);
    box.exec();
    return box.clickedButton() == fresh  ? Meaning::NewJob
           : box.clickedButton() == same ? Meaning::Correction
                                         : Meaning::Nothing;
}

}  // namespace lobewise
