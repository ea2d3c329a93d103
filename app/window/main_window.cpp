#include "app/window/main_window.h"

#include <QFileInfo>
#include <QMenuBar>
#include <QSettings>
#include <QToolButton>
#include "app/window/dialogs/dialogs.h"
#include "app/window/dialogs/figure_menu.h"
#include "app/window/jobs/job_status_bar.h"
#include "app/window/view_menu.h"
#include "widgets/tab_order.h"
#include "widgets/wording.h"

namespace lobewise {

MainWindow::MainWindow(Document& document, Recovery& recovery, LearnOptions& options, ResultStore& store)
    : m_document(document),
      m_recovery(recovery),
      m_learnMenu(new LearnMenu(document, options, m_commands, *this)),
      m_results(store),
      m_sideViews(*m_full, store),
      m_ahead(store) {
    setWindowIcon(QIcon(":/icon.svg"));
    m_views->addWidget(m_full);
    m_views->addWidget(m_shop);
    setCentralWidget(m_views);
    setStatusBar(new JobStatusBar(m_results, m_sideViews.jobs()));
    resize(QSize(1400, 860).boundedTo(screen()->availableSize()));
    tabInLayoutOrder(*m_full);
    for (Figure* figure : m_full->findChildren<Figure*>()) FigureMenu::attach(*figure);
    connectEdits();
    connectViews();
    addMenus();
    addCorner();
}

MainWindow::~MainWindow() {
    // Widgets outlive the members, and a field that loses the focus on its way out would still hand in its text.
    for (QWidget* part : findChildren<QWidget*>()) part->blockSignals(true);
}

void MainWindow::open(const QString& path) {
    if (path.isEmpty() || !m_files.open(path)) m_files.open(ProjectFiles::firstExample());
}

void MainWindow::appear() {
    const QSettings settings;
    const bool remembered = restoreGeometry(settings.value("layout/window").toByteArray());
    if (!remembered && screen()->availableSize().height() <= height()) setWindowState(Qt::WindowMaximized);
    m_full->arrange(settings.value("layout/parts").toList());
    show();
    m_full->plots->findChild<QTabBar*>()->setFocus();  // A field would take a stray key for an edit.
}

void MainWindow::rememberLayout() const {
    QSettings settings;
    settings.setValue("layout/window", saveGeometry());
    settings.setValue("layout/parts", m_full->arrangement());
}

void MainWindow::showShop(bool shop) {
    m_files.finishTyping();
    if (shop) m_desk.begin();
    m_views->setCurrentIndex(shop ? 1 : 0);
    m_views->currentWidget()->setFocus();
    menuBar()->setVisible(!shop);
    statusBar()->setVisible(!shop);
    setAcceptDrops(!shop);
    analyse();
    if (shop && !m_results.complete() && !m_results.busy()) m_results.resume();
    showState();
}

void MainWindow::closeEvent(QCloseEvent* event) {
    event->setAccepted(m_files.mayDiscard());
    if (!event->isAccepted()) return;
    std::ranges::for_each(jobs(), &LiveJob::cancel);
    m_ahead.stop();
    m_recovery.discard();
    rememberLayout();
}

void MainWindow::connectEdits() {
    for (ProjectEditor* editor : findChildren<ProjectEditor*>()) {
        connect(editor, &ProjectEditor::projectEdited, &m_edits, &JobEdits::edit);
        connect(&m_document, &Document::aboutToBeReplaced, editor, &ProjectEditor::dropPending);
    }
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
    connect(&m_importers, &Importers::projectDropped, this, [this](const QString& path) {
        if (m_files.mayDiscard()) m_files.open(path);
    });
}

void MainWindow::connectViews() {
    NextCutCard* card = m_full->card;
    connect(m_full->log, &CutLog::stepped, this, &MainWindow::analyse);
    connect(m_learnMenu, &LearnMenu::optionsChanged, this, &MainWindow::analyse);
    connect(card, &NextCutCard::ownPointChanged, m_full->plots, &PlotTabs::setPicked);
    connect(m_full->plots, &PlotTabs::picked, card, &NextCutCard::pick);
    connect(m_full->advice, &AdvicePanel::picked, card, &NextCutCard::pick);
    connect(card, &NextCutCard::readyChanged, this, [this](const std::optional<CutPoint>& point) {
        m_full->practice->follow(m_document.project(), point);
        m_importers.followCut(point);
        m_ready = point;
        workAhead();
    });
    connect(m_shop, &ShopView::readyChanged, this, &MainWindow::workAhead);
    connect(card, &NextCutCard::pointShown, this, [this](const CutPoint& point) { m_sideViews.followPoint(point); });
    connect(m_shop, &ShopView::riskChosen, this, &MainWindow::analyse);
    connect(m_shop, &ShopView::leaveRequested, this, [this] { showShop(false); });
    connect(&m_tools, &ProjectTools::started, this, [this] { showShop(true); });
    for (LiveJob* job : jobs()) connect(job, &LiveJob::stateChanged, this, &MainWindow::showState);
    connect(&m_results, &LiveAnalysis::analysisChanged, this, [this] {
        m_full->plots->present(m_results.analysis());
        m_full->receptance->present(m_results.analysis());
    });
}

void MainWindow::addMenus() {
    QMenu* file = menuBar()->addMenu(tr("&File"));
    m_tools.addStartTo(*file, m_commands);
    m_files.addTo(*file, m_commands);
    QAction& exporting = m_commands.add(*file, Command::ExportPlot, tr("&Export plot…"), *this,
                                        [this] { FigureMenu::exportAs(m_full->plots->current()); });
    exporting.setShortcuts({QKeySequence("Ctrl+Shift+E"), QKeySequence("Ctrl+E")});  // A text field keeps the second.
    m_commands.add(*file, Command::ExportFrf, tr("Export &FRF…"), *this,
                   [this] { FigureMenu::exportAs(*m_full->receptance); });
    file->addSeparator();
    m_reports.addTo(*file, m_commands);
    file->addSeparator();
    file->addAction(tr("&Quit"), QKeySequence("Ctrl+Q"), this, &QWidget::close);

    QMenu* edit = menuBar()->addMenu(tr("&Edit"));
    QAction* undo = m_document.history().createUndoAction(this, tr("&Undo"));
    QAction* redo = m_document.history().createRedoAction(this, tr("&Redo"));
    undo->setShortcuts(QKeySequence::Undo);
    redo->setShortcuts({QKeySequence("Ctrl+Shift+Z"), QKeySequence("Ctrl+Y")});
    edit->addActions({undo, redo});
    edit->addSeparator();
    m_commands.add(
        *edit, Command::CopyPlot, tr("Copy &plot"), *this, [this] { FigureMenu::copy(m_full->plots->current()); },
        QKeySequence("Ctrl+Shift+C"));

    auto* view = new ViewMenu(m_commands, *this);
    menuBar()->addMenu(view);
    connect(view, &ViewMenu::shopRequested, this, [this] { showShop(true); });
    connect(view, &ViewMenu::preferencesChosen, this, [this](const Preferences& preferences) {
        m_files.finishTyping();
        Q_EMIT preferencesChosen(preferences);
    });

    QMenu* measure = menuBar()->addMenu(tr("&Measure"));
    m_importers.addTo(*measure, m_commands);
    m_tools.addTo(*edit, *m_learnMenu, m_commands);
    menuBar()->addMenu(m_learnMenu);
    menuBar()->addMenu(tr("&Help"))->addAction(tr("&About Lobewise"), this, [this] {
        tell(this, QMessageBox::NoIcon,
             tr("Lobewise %1 finds chatter-free speeds and depths in a few test cuts.\n\nIt is free software under the "
                "GNU GPL, version 3 or later, and comes with no warranty. Its translations are model-translated.")
                 .arg(LOBEWISE_VERSION));
    });
}

void MainWindow::addCorner() {
    auto* corner = new QWidget;
    auto* row = new QHBoxLayout(corner);
    row->setContentsMargins(0, 1, 4, 1);
    for (const Command id : {Command::GuidedStart, Command::ShopView}) {
        auto* button = new QToolButton;
        button->setDefaultAction(&m_commands.action(id));
        row->addWidget(button);
    }
    menuBar()->setCornerWidget(corner);
}

void MainWindow::logCut(const Cut& cut) {
    tryOrTell(this, tr("The cut was not logged."), [&] { m_document.logCut(cut); });
}

void MainWindow::showProject() {
    for (ProjectEditor* editor : findChildren<ProjectEditor*>()) editor->setProject(m_document.project());
    m_full->suit(m_document.project());
    m_tools.suit(m_document.project());
    showTitle();
    analyse();
}

void MainWindow::analyse() {
    Project project = m_document.project();
    LearnOptions options = m_learnMenu->options();
    if (inShop()) {
        if (!project.process().usualRisk())
            options.plan.maxRisk = std::min(options.plan.maxRisk.value_or(1), m_shop->maxRisk());
    } else {
        for (std::size_t i = m_full->log->shownCuts(); i < project.cuts.size(); ++i) project.cuts[i].enabled = false;
    }
    m_results.follow(project, options);
    m_sideViews.follow(project, options);
}

void MainWindow::workAhead() {
    std::optional<Cut> cut = m_ready ? std::optional(makeCut(*m_ready, CutResult::Stable)) : std::nullopt;
    if (inShop()) cut = m_shop->readyCut();
    if (cut && m_results.complete())
        m_ahead.follow(m_document.project(), m_results.options(), *m_results.analysis(), *cut);
    else
        m_ahead.stop();
}

void MainWindow::showState() {
    const bool stale = m_results.stale();
    const AnalysisPtr finished = m_results.complete() ? m_results.analysis() : nullptr;
    m_full->plots->setStale(stale);
    m_full->receptance->setStale(stale);
    m_full->log->setAnalysis(stale ? nullptr : m_results.analysis());
    m_full->advice->present(finished);
    using enum NextCutCard::State;
    const bool history = m_full->log->shownCuts() < m_document.project().cuts.size();
    m_full->card->present(m_document.project(), m_results.analysis(), !finished ? Waiting : history ? History : Final);
    m_sideViews.followAnalysis(finished);
    if (inShop()) m_shop->present(m_document.project(), finished, m_results.failure());

    QStringList failures{m_recovery.failure()};
    for (const LiveJob* job : jobs()) {
        if (!job->complete()) failures << job->failure();
    }
    failures.removeAll(QString());
    QStringList texts = failures + QStringList{m_learnMenu->libraryObjection(),
                                               stale ? QString() : Wording::of(m_results.analysis()->warnings)};
    texts.removeAll(QString());
    texts.removeDuplicates();
    m_full->warnings->say(texts.join("\n\n"), failures.empty() ? Notice::Tone::Warning : Notice::Tone::Error);
}

void MainWindow::showTitle() {
    QString name = m_document.path().isEmpty() ? QString::fromStdString(m_document.project().name)
                                               : QFileInfo(m_document.path()).fileName();
    if (name.isEmpty()) name = tr("New project");
    setWindowTitle(name.replace("[*]", "[*][*]") + "[*] – Lobewise");
    setWindowModified(m_document.modified());
}

}  // namespace lobewise
