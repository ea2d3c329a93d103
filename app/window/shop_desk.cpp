#include "app/window/shop_desk.h"

#include <QFileInfo>

#include "widgets/wording.h"

namespace lobewise {

ShopDesk::ShopDesk(Document& document, Recovery& recovery, ProjectFiles& files, Importers& importers, ShopView& view)
    : m_document(document), m_files(files), m_view(view) {
    connect(&view, &ShopView::cutEntered, this,
            [this, &recovery](const Cut& cut) { recovery.deferDuring([&] { enter(cut); }); });
    connect(&view, &ShopView::undoRequested, this, [this, &recovery] { recovery.deferDuring([this] { undo(); }); });
    connect(&view, &ShopView::listenRequested, this, [this, &recovery, &importers](const Cut& cut) {
        recovery.deferDuring([&] {
            if (importers.listen(cut)) saveLastCut();
        });
    });
}

void ShopDesk::begin() {
    m_firstStep = m_document.history().index();
    m_view.setUndoable(false);
    m_view.say({}, Notice::Tone::Good);
    m_view.followProposal();
}

void ShopDesk::enter(const Cut& cut) {
    try {
        m_document.logCut(cut);
    } catch (const InputError& error) {
        m_view.say(tr("The cut was not logged. %1").arg(Wording::of(error)), Notice::Tone::Error);
        return;
    }
    saveLastCut();
}

void ShopDesk::undo() {
    if (m_document.history().index() <= m_firstStep) return;
    const Cut last = m_document.project().cuts.back();
    m_document.history().undo();
    save(tr("Taken back: %1, %2.").arg(Wording::of(last), Wording::of(last.result)));
}

void ShopDesk::saveLastCut() {
    const Cut& cut = m_document.project().cuts.back();
    save(tr("Logged: %1, %2.").arg(Wording::of(cut), Wording::of(cut.result)), m_view.objectionTo(cut));
}

void ShopDesk::save(const QString& what, const QString& objection) {
    const QString done = (what + " " + objection).trimmed();
    m_view.followProposal();
    m_view.setUndoable(m_document.history().index() > m_firstStep);
    try {
        const QString obstacle = m_files.saveUnasked();
        if (obstacle.isEmpty())
            m_view.say(done + " " + tr("Saved in %1.").arg(QFileInfo(m_document.path()).fileName()),
                       objection.isEmpty() ? Notice::Tone::Good : Notice::Tone::Warning);
        else
            m_view.say(done + " " + obstacle + " " + tr("Your work is saved in %1 instead.").arg(m_document.path()),
                       Notice::Tone::Warning);
    } catch (const InputError& error) {
        m_view.say(
            done + " " +
                tr("It is NOT saved: go to the full view, and save it somewhere else. %1").arg(Wording::of(error)),
            Notice::Tone::Error);
    }
}

}  // namespace lobewise
