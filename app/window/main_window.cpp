#include "app/window/main_window.h"

#include <QFileInfo>
#include <QMenuBar>
#include <QSettings>
#include <QToolButton>
#include "app/window/dialogs/dialogs.h"
#include "app/window/dialogs/figure_menu.h"
#include "app/window/shop/shop_place.h"
#include "app/window/tool_bar.h"
#include "widgets/tab_order.h"
#include "widgets/wording.h"

namespace lobewise {

MainWindow::MainWindow(Document& document, Recovery& recovery, Session& session, ResultStore& store)
    : m_document(document),
      m_recovery(recovery),
      m_session(session),
      m_learnMenu(new LearnMenu(document, session.options, m_commands, *this)),
      m_results(store),
      m_sideViews(*m_full, store),
      m_ahead(store) {
    setWindowIcon(QIcon(":/icon.svg"));
    for (QWidget* view : QWidgetList{m_start, m_full, m_shop}) m_views->addWidget(view);
    setCentralWidget(m_views);
    setStatusBar(m_status);
    resize(QSize(1400, 860).boundedTo(screen()->availableSize()));
    tabInLayoutOrder(*m_full);
    for (Figure* figure : m_full->findChildren<Figure*>()) FigureMenu::attach(*figure, &m_document);
    connectEdits();
    connectViews();
    connectSwitches();
    addMenus();
    m_toolBar = new ToolBar(m_commands);
    addToolBar(m_toolBar);
    connectStartPage();
}

MainWindow::~MainWindow() {
    // Widgets outlive the members, and a field that loses the focus on its way out would still hand in its text.
    for (QWidget* part : findChildren<QWidget*>()) part->blockSignals(true);
    m_document.setForecast([](const Cut&) { return std::nullopt; });
}

void MainWindow::open(const QString& path) {
    if (!path.isEmpty()) m_files.open(path);
}

void MainWindow::appear() {
    const QSettings settings;
    const bool remembered = restoreGeometry(settings.value("layout/window").toByteArray());
    if (!remembered && screen()->availableSize().height() <= height()) setWindowState(Qt::WindowMaximized);
    m_full->arrange(settings.value("layout/parts").toList());
    show();
    showView(m_session.view);
}

void MainWindow::rememberLayout() const {
    QSettings settings;
    settings.setValue("layout/window", saveGeometry());
    settings.setValue("layout/parts", m_full->arrangement());
}

void MainWindow::closeEvent(QCloseEvent* event) {
    event->setAccepted(m_files.mayDiscard());
    if (!event->isAccepted()) return;
    std::ranges::for_each(jobs(), &LiveTask::cancel);
    m_ahead.stop();
    m_recovery.discard();
    rememberLayout();
}

void MainWindow::connectEdits() {
    for (ProjectEditor* editor : m_editors) {
        connect(editor, &ProjectEditor::projectEdited, &m_edits, &JobEdits::edit);
        connect(editor, &ProjectEditor::previewed, this, &MainWindow::preview);
        connect(&m_document, &Document::aboutToBeReplaced, editor, &ProjectEditor::dropPending);
    }
    m_document.setForecast([this](const Cut& cut) { return statedChance(cut); });
    connect(m_full, &FullView::modalTablePasted, this, [this] { m_importers.importTable(FileKind::Modes, {}); });
    NextCutCard* card = m_full->card;
    connect(&m_document, &Document::aboutToBeReplaced, card, &NextCutCard::followProposal);
    connect(&m_document, &Document::aboutToBeReplaced, m_full->practice, &Practice::stop);
    connect(&m_document, &Document::changed, this, &MainWindow::showProject);
    connect(&m_document, &Document::filed, this, &MainWindow::showTitle);
    connect(card, &NextCutCard::cutEntered, this, &MainWindow::logCut);
    connect(card, &NextCutCard::listenRequested, this, [this, card](const Cut& cut) {
        if (m_importers.listen(cut)) card->followProposal();
    });
    connect(m_full->practice, &Practice::cutMade, this, [this, card](const Cut& cut) {
        logCut(cut);
        card->followProposal();
    });
    connect(&m_importers, &Importers::programDropped, this, &MainWindow::checkProgram);
    connect(&m_files, &ProjectFiles::programOpened, this, &MainWindow::checkProgram, Qt::QueuedConnection);
    connect(&m_importers, &Importers::projectDropped, this, [this](const QString& path) {
        if (m_files.mayDiscard()) m_files.open(path);
    });
}

void MainWindow::connectViews() {
    NextCutCard* card = m_full->card;
    connect(m_full->log, &CutLog::stepped, this, &MainWindow::analyse);
    connect(m_learnMenu, &LearnMenu::optionsChanged, this, &MainWindow::analyse);
    connect(card, &NextCutCard::ownPointChanged, this, [this, card](const std::optional<CutPoint>& point) {
        if (card->ownEngagement() != m_plottedFor) showPlots();
        m_full->plots->setPicked(point);
    });
    connect(m_full->vary, &QCheckBox::clicked, m_learnMenu, &LearnMenu::setVarying);
    connect(m_shop, &ShopView::varyingChosen, this, [this](bool on) {
        m_learnMenu->setVarying(on);
        if (!m_document.path().isEmpty()) m_desk.save({});
    });
    connect(m_full->production, &ProductionCard::testRequested, card, &NextCutCard::pickCut);
    connect(m_full->plots, &PlotTabs::picked, card, &NextCutCard::pick);
    connect(m_full->advice, &AdvicePanel::picked, card, &NextCutCard::pickCut);
    connect(card, &NextCutCard::readyChanged, this, [this](const std::optional<Cut>& cut) {
        m_full->practice->follow(m_document.project(), cut,
                                 m_results.options().plan.over(m_document.project().plan).varied());
        m_importers.followCut(cut);
        m_ready = cut;
        workAhead();
    });
    connect(m_shop, &ShopView::readyChanged, this, &MainWindow::workAhead);
    connect(card, &NextCutCard::pointShown, this, [this](const CutPoint& point) { m_sideViews.followPoint(point); });
    connect(m_shop, &ShopView::riskChosen, this, [this](double risk) {
        m_learnMenu->setRisk(risk);
        if (!m_document.path().isEmpty()) m_desk.save({});
    });
    connect(&m_importers, &Importers::outcomeLikely, this,
            [this](const Project& project) { m_ahead.expect(project, m_results.options()); });
    connect(&m_document, &Document::filed, this, &MainWindow::noteProduction);
    connect(m_shop, &ShopView::requested, this, &MainWindow::serve);
    connect(&m_results, &LiveTask::progressed, m_shop, &ShopView::showProgress);
    connect(m_full, &FullView::memoryRequested, this, &MainWindow::showMemory);
    connect(m_full, &FullView::changeRequested, this, [this] { setUpJob(false); });
    connect(m_full->production, &ProductionCard::printRequested, this,
            [this] { m_commands.action(Command::PrintCard).trigger(); });
    for (LiveTask* job : jobs()) connect(job, &LiveTask::stateChanged, this, &MainWindow::showState);
    connect(&m_results, &LiveAnalysis::analysisChanged, this, [this] {
        showPlots();
        m_full->receptance->present(m_results.analysis());
        if (std::exchange(m_previewDue, false))
            QMetaObject::invokeMethod(this, &MainWindow::analyse, Qt::QueuedConnection);
    });
}

void MainWindow::logCut(const Cut& cut) {
    tryOrTell(this, tr("The cut was not logged."), [&] { m_document.logCut(cut); });
}

void MainWindow::showProject() {
    if (!m_document.isOpen()) return;
    for (ProjectEditor* editor : m_editors) editor->setProject(m_document.project());
    m_full->suit(m_document.project());
    m_tools.suit(m_document.project());
    for (const Command id : {Command::ChangeJob, Command::Memory})
        m_commands.action(id).setEnabled(m_document.project().job() != nullptr);
    showTitle();
    // Whichever way a project comes, the start page gives way to it.
    if (m_session.view == View::Start && isVisible())
        showShop(m_viewMenu->prefersShop());
    else
        analyse();
}

void MainWindow::analyse() {
    if (!m_document.isOpen()) return;
    Project project = m_preview.value_or(m_document.project());
    // Only an example opens so. A copy that was saved may have become somebody's own job.
    m_session.asInPaper = m_session.asInPaper.value_or(m_document.path().isEmpty());
    m_full->asInPaper->setChecked(*m_session.asInPaper);
    m_learnMenu->followPaper(*m_session.asInPaper && !inShop());
    LearnOptions options = m_learnMenu->options();
    if (inShop()) {
        options.plan.maxRisk = ShopSide::riskOf(project);
    } else {
        for (std::size_t i = m_full->log->shownCuts(); i < project.cuts.size(); ++i) project.cuts[i].enabled = false;
    }
    const std::optional<bool> varying = m_learnMenu->varying();
    m_commands.action(Command::Vary).setEnabled(varying.has_value());
    m_full->vary->setVisible(varying.has_value());
    m_full->vary->setChecked(varying.value_or(false));
    m_shop->showVarying(varying);
    m_results.follow(project, options);
    // With a result at hand, showPlots() has given them its width.
    if (varying.value_or(false) && !m_results.stale()) return;
    m_sideViews.follow(project, options);
}

void MainWindow::showPlots() {
    m_plottedFor = m_full->card->ownEngagement();
    m_plotted = m_plottedFor ? shownAt(m_results.analysis(), *m_plottedFor) : m_results.analysis();
    if (!m_plotted) return;
    m_full->plots->present(m_plotted);
    if (!m_plotted->varies() || m_results.stale()) return;
    m_sideViews.follow(m_plotted->project, m_results.options());
    m_sideViews.followAnalysis(m_results.complete() ? m_plotted : nullptr, showsLearned());
}

std::optional<Cut> MainWindow::readyCut() const {
    return m_session.view == View::Full ? m_ready : inShop() ? m_shop->readyCut() : std::nullopt;
}

void MainWindow::workAhead() {
    const std::optional<Cut> cut = readyCut();
    if (cut && m_results.complete() && !m_preview)
        m_ahead.follow(m_document.project(), m_results.options(), *m_results.analysis(), *cut);
    else
        m_ahead.stop();
}

void MainWindow::showState() {
    const bool stale = m_results.stale();
    const AnalysisPtr finished = m_results.complete() ? m_results.analysis() : nullptr;
    m_full->showLearned(showsLearned(), m_document.project().hasModel() && !m_document.project().enabledCuts().empty());
    for (ProjectEditor* editor : m_editors) editor->setPosterior(finished, showsLearned());
    m_full->plots->setStale(stale && !m_preview);
    m_full->receptance->setStale(stale && !m_preview);
    m_full->log->setAnalysis(stale ? nullptr : m_results.analysis());
    m_full->advice->present(finished);
    using enum NextCutCard::State;
    const bool history = m_full->log->shownCuts() < m_document.project().cuts.size();
    m_full->card->present(m_document.project(), m_results.analysis(), !finished ? Waiting : history ? History : Final);
    m_full->production->present(m_document.project(), history ? nullptr : finished);
    m_sideViews.followAnalysis(finished ? m_plotted : nullptr, showsLearned());
    if (inShop()) m_shop->present(m_document.project(), finished, m_results.busy(), m_results.failure());

    noteProduction();
    QStringList failures{m_recovery.failure()};
    for (const LiveTask* job : jobs()) {
        if (!job->complete()) failures << job->failure();
    }
    failures.removeAll(QString());
    QStringList texts = failures + QStringList{m_learnMenu->libraryObjection(),
                                               stale ? QString() : Wording::of(m_results.analysis()->warnings)};
    texts.removeAll(QString());
    texts.removeDuplicates();
    m_full->warnings->say(texts.join("\n\n"), failures.empty() ? Notice::Tone::Warning : Notice::Tone::Error);
}

void MainWindow::noteProduction() {
    if (m_document.path().isEmpty() || m_document.modified() || !m_results.complete() ||
        m_results.analysis()->asked != m_document.project())
        return;
    // The bound on the risk changes no production cut, and the cache is for the usual options.
    LearnOptions options = m_results.options();
    options.plan.maxRisk.reset();
    const std::string digest = m_document.origin().digest.toStdString();
    if (options == LearnOptions() && !usersShop().cachedCard(digest))
        usersShop().cacheCard(digest, JobCard::of(*m_results.analysis()));
}

void MainWindow::showTitle() {
    if (m_session.view == View::Start) {
        setWindowTitle("Lobewise[*]");
        return;
    }
    QString name = m_document.path().isEmpty() ? QString::fromStdString(m_document.project().name)
                                               : QFileInfo(m_document.path()).fileName();
    if (name.isEmpty()) name = tr("New project");
    setWindowTitle(name.replace("[*]", "[*][*]") + "[*] – Lobewise");
    setWindowModified(m_document.modified());
}

}  // namespace lobewise
