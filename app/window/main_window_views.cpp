
#include <QMenuBar>

#include "app/window/dialogs/dialogs.h"
#include "app/window/dialogs/fix_dialog.h"
#include "app/window/file_names.h"
#include "app/window/help_window.h"
#include "app/window/main_window.h"
#include "app/window/milling/program_dialog.h"
#include "app/window/recent_jobs.h"
#include "app/window/shop/book_dialog.h"
#include "app/window/shop/memory_dialog.h"
#include "app/window/shop/shop_place.h"
#include "engine/service/related_jobs.h"

namespace lobewise {

// The ways between the start page and the two views.

void MainWindow::showView(View view) {
    m_files.finishTyping();
    m_session.view = view;
    if (view == View::Start) m_start->present(RecentJobs::entries(), m_document.isOpen());
    if (view == View::Shop)
        m_desk.begin();
    else
        m_desk.stopListening();
    m_views->setCurrentIndex(static_cast<int>(view));
    // Only the view on show sets the window's least size.
    for (int i = 0; i < m_views->count(); ++i) {
        const QSizePolicy::Policy policy = i == m_views->currentIndex() ? QSizePolicy::Preferred : QSizePolicy::Ignored;
        m_views->widget(i)->setSizePolicy(policy, policy);
    }
    for (QWidget* bar : QWidgetList{menuBar(), m_toolBar, m_status}) bar->setVisible(view == View::Full);
    // In the full view, a field would take a stray key for an edit.
    (view == View::Full ? m_full->plots->findChild<QTabBar*>() : m_views->currentWidget())->setFocus();
    setAcceptDrops(view != View::Shop);
    showTitle();
    if (!m_document.isOpen()) return;
    analyse();
    if (view == View::Shop && !m_results.complete() && !m_results.busy()) m_results.resume();
    showState();
}

void MainWindow::preferShop() {
    m_viewMenu->preferShop(true);
    if (m_document.isOpen()) showShop(true);
}

void MainWindow::connectStartPage() {
    m_start->addChoice(tr("Jobs open in"), "view", m_commands.choices(Command::View));
    m_start->addChoice(tr("Units"), "units", m_commands.choices(Command::Units));
    m_start->addChoice(tr("Language"), "language", m_commands.choices(Command::Language));
    m_start->addChoice(tr("Theme"), "theme", m_commands.choices(Command::Theme));
    connect(m_start, &StartPage::chosen, this, [this](const QString& path) {
        if (m_files.mayDiscard()) m_files.open(path);
    });
    connect(m_start, &StartPage::requested, this, [this](StartPage::Request request) {
        switch (request) {
            case StartPage::Request::New:
                setUpJob(true);
                break;
            case StartPage::Request::Fix:
                fixChatter(false);
                break;
            case StartPage::Request::Book:
                showBook();
                break;
            case StartPage::Request::Check:
                checkProgram({});
                break;
            case StartPage::Request::Open:
                m_commands.action(Command::Open).trigger();
                break;
            case StartPage::Request::Back:
                showShop(m_viewMenu->prefersShop());
                break;
            case StartPage::Request::Help:
                showHelp();
                break;
        }
    });
}

void MainWindow::serve(ShopView::Request request) {
    using enum ShopView::Request;
    switch (request) {
        case Fix:
            fixChatter(true);
            break;
        case New:
        case Change:
            setUpJob(request == New);
            break;
        case Memory:
            showMemory();
            break;
        case Open:
            m_viewMenu->preferShop(true);
            showView(View::Start);
            break;
        case Print:
            if (m_document.path().isEmpty()) m_desk.save({});
            if (m_document.path().isEmpty()) break;
            if (const QString done = m_reports.printCardByTouch(); !done.isEmpty())
                m_shop->say(done, Notice::Tone::Good);
            break;
        case Help:
            showHelp();
            break;
        case Leave:
            showShop(false);
            break;
        case CancelOrResume:
            m_status->cancelOrResume();
            break;
        case Undo:
            break;  // The desk's.
    }
}

void MainWindow::setUpJob(bool fresh) {
    const bool changed = fresh ? m_tools.newJob(byTouch()) : m_tools.changeJob(byTouch());
    if (changed && inShop()) m_desk.save({});
    if (changed && fresh && !usedJobsOf(m_document.project()).empty()) showMemory();
    m_viewMenu->keepUnits();
}

void MainWindow::showMemory() {
    m_files.finishTyping();
    const Project before = m_document.project();
    MemoryDialog dialog(m_document, *this, byTouch());
    dialog.exec();
    if (inShop() && m_document.project() != before) m_desk.save({});
    // A new job that has nothing of its own yet needs no saving.
    const bool untouched =
        m_document.path().isEmpty() && m_document.project().cuts.empty() && m_document.project().taps.empty();
    if (!dialog.chosenPath().isEmpty() && (untouched || m_files.mayDiscard())) m_files.open(dialog.chosenPath());
}

void MainWindow::showBook() {
    m_files.finishTyping();
    BookDialog dialog(m_document, *this, byTouch());
    if (dialog.exec() == QDialog::Accepted && m_files.mayDiscard()) m_files.open(dialog.chosenPath());
}

void MainWindow::checkProgram(QString path) {
    m_files.finishTyping();
    if (path.isEmpty()) path = askWhatToOpen(this, tr("Check a program"), ProgramDialog::filter());
    if (path.isEmpty()) return;
    // An example is of no machine in this shop.
    const bool own = m_document.isOpen() && (m_document.project().job() != nullptr || !m_document.path().isEmpty());
    ProgramDialog dialog(path, own ? std::optional(m_document.project()) : std::nullopt, *this);
    if (dialog.exec() != QDialog::Accepted) return;
    const ToolCheck& tool = *dialog.chosenTool();
    const CutConditions test = tool.test.value();
    if (tool.estimated) {
        if (!m_tools.newJobFrom(withEngagement(tool.known->project, test.engagement), byTouch())) return;
    } else if (tool.known->project != m_document.project() &&
               !(m_files.mayDiscard() && m_files.open(pathText(usersShop().pathOf(tool.file))))) {
        return;
    }
    showShop(false);
    m_full->card->pickCut(cutAt(m_document.project(), test, test.engagement));
}

void MainWindow::fixChatter(bool withJob) {
    std::vector<Cut> tries;
    if (!withJob) {
        FixDialog dialog(std::nullopt, {}, {}, *this, byTouch());
        if (dialog.exec() != FixDialog::wantsJob || !m_tools.newJob(byTouch())) return;
        m_viewMenu->keepUnits();
        tries = dialog.tries();
    }
    const std::vector<Cut>& cuts = m_document.project().cuts;
    if (withJob && !cuts.empty() && cuts.back().enabled && cuts.back().result == CutResult::Unstable)
        tries = {cuts.back()};
    else if (const std::optional<Cut> shown = m_shop->shownCut(); withJob && shown)
        tries = {*shown};
    FixDialog dialog(m_document.project(), tries, m_learnMenu->options(), *this, byTouch());
    // Each try is kept at once, however the dialog ends.
    connect(&dialog, &FixDialog::logged, this, [this](const Project& project) {
        const bool further = project.cuts.size() > m_document.project().cuts.size();
        m_document.edit(project, tr("Log a cut"));
        if (inShop()) further ? m_desk.saveLastCut({}) : m_desk.save({});
    });
    dialog.exec();
}

void MainWindow::showHelp() {
    HelpWindow::open(*this,
                     std::array{"start.md", "window.md", "shop.md"}.at(static_cast<std::size_t>(m_session.view)));
}

}  // namespace lobewise
