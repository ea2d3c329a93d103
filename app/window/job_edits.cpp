#include "app/window/job_edits.h"

#include <QPushButton>

#include "app/window/dialogs/dialogs.h"
#include "app/window/file_names.h"
#include "app/window/shop/shop_place.h"
#include "engine/io/moments.h"
#include "engine/model/validation.h"
#include "engine/service/job_change.h"
#include "engine/service/recall.h"

namespace lobewise {

void JobEdits::edit(const Project& project, const QString& action) {
    const Project before = m_document.project();
    const Meaning meaning = putsEvidenceInDoubt(before, project) ? ask() : Meaning::Correction;
    if (meaning == Meaning::Nothing) return;
    tryOrTell(&m_window, tr("The job was not changed."), [&] {
        const Project after = (meaning == Meaning::NewJob ? beginAnotherJob : correctJob)(before, project, {});
        if (after.job() != nullptr) validate(after);
        if (meaning == Meaning::NewJob && !m_files.mayDiscard()) return;
        const bool same = meaning == Meaning::Correction &&
                          (after.job() == nullptr || before.job() == nullptr || sharesOf(before, after).whole);
        if (same) {
            m_document.edit(after, action);
            return;
        }
        // Other jobs bear on it now, and a new one starts from the old.
        const ShopFolder folder = usersShop();
        Shop shop = shopWithout(folder, m_document.path()).value;
        if (meaning == Meaning::Correction) {
            m_document.edit(recall(after, shop, momentNow()), action);
            return;
        }
        shop.jobs.push_back({folder.fileAt(pathBytes(m_document.path())), momentNow(), before});
        m_document.replace(recall(after, shop, momentNow()), {}, true);  // The old job keeps its file.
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
