#include "app/window/main_window.h"

#include <QMenuBar>
#include <QScrollArea>
#include <QSplitter>

#include "app/window/job_status_bar.h"
#include "widgets/editors/mode_editor.h"
#include "widgets/editors/setup_form.h"
#include "widgets/panels/dialogs.h"
#include "widgets/panels/figure_menu.h"
#include "widgets/wording.h"

namespace lobewise {
namespace {

QScrollArea* scrolling(QWidget* content) {
    auto* area = new QScrollArea;
    area->setWidget(content);
    area->setWidgetResizable(true);
    area->setFrameShape(QFrame::NoFrame);
    area->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    area->setMinimumWidth(content->minimumSizeHint().width() + area->verticalScrollBar()->sizeHint().width());
    return area;
}

/// Only the part at `growing` takes extra room.
QSplitter* splitter(Qt::Orientation orientation, const QWidgetList& parts, const QList<int>& sizes, int growing) {
    auto* split = new QSplitter(orientation);
    for (QWidget* part : parts) split->addWidget(part);
    split->setChildrenCollapsible(false);
    split->setSizes(sizes);
    split->setStretchFactor(growing, 1);
    return split;
}

}  // namespace

MainWindow::MainWindow(const QString& path) {
    setWindowIcon(QIcon(":/icon.svg"));
    layOut();
    connectParts();
    addMenus();
    if (path.isEmpty() || !m_files.open(path)) m_files.open(ProjectFiles::firstExample());
}

MainWindow::~MainWindow() {
    // Widgets outlive the members, and a field that loses the focus on its way out would still hand in its text.
    for (QWidget* part : findChildren<QWidget*>()) part->blockSignals(true);
}

void MainWindow::closeEvent(QCloseEvent* event) {
    event->setAccepted(m_files.mayDiscard());
    if (event->isAccepted()) std::ranges::for_each(jobs(), &LiveJob::cancel);
}

void MainWindow::layOut() {
    auto* tables = new QTabWidget;
    tables->addTab(m_log, tr("Cuts"));
    tables->addTab(new ModeEditor, tr("Modes"));
    tables->addTab(m_signals, tr("Signals"));

    auto* side = new QWidget;
    auto* column = new QVBoxLayout(side);
    column->addWidget(m_card);
    column->addWidget(m_practice);
    column->addWidget(m_advice);
    column->addWidget(m_warnings);
    column->addStretch();
    m_warnings->setObjectName("warnings");
    FigureMenu::attach(*m_receptance);

    QSplitter* left = splitter(Qt::Vertical, {scrolling(new SetupForm), m_receptance}, {560, 240}, 0);
    QSplitter* middle = splitter(Qt::Vertical, {m_plots, tables}, {520, 280}, 0);
    setCentralWidget(splitter(Qt::Horizontal, {left, middle, scrolling(side)}, {330, 800, 270}, 1));
    setStatusBar(new JobStatusBar(m_results, m_sideViews.jobs()));
    resize(QSize(1400, 860).boundedTo(screen()->availableSize()));
}

void MainWindow::connectParts() {
    for (ProjectEditor* editor : findChildren<ProjectEditor*>()) {
        connect(editor, &ProjectEditor::projectEdited, &m_document, &Document::edit);
        connect(&m_document, &Document::aboutToBeReplaced, editor, &ProjectEditor::dropPending);
    }
    connect(&m_document, &Document::aboutToBeReplaced, m_card, &NextCutCard::followProposal);
    connect(&m_document, &Document::changed, this, &MainWindow::showProject);
    connect(&m_document, &Document::filed, this, &MainWindow::showTitle);
    connect(m_log, &CutLog::stepped, this, &MainWindow::analyse);
    connect(m_card, &NextCutCard::cutEntered, this, &MainWindow::logCut);
    connect(m_card, &NextCutCard::ownPointChanged, m_plots, &PlotTabs::setPicked);
    connect(m_plots, &PlotTabs::picked, m_card, &NextCutCard::pick);
    connect(m_advice, &AdvicePanel::picked, m_card, &NextCutCard::pick);
    connect(&m_document, &Document::aboutToBeReplaced, m_practice, &Practice::stop);
    connect(m_card, &NextCutCard::readyChanged, this,
            [this](const std::optional<CutPoint>& point) { m_practice->follow(m_document.project(), point); });
    connect(m_practice, &Practice::cutMade, this, [this](const Cut& cut) {
        logCut(cut);
        m_card->followProposal();
    });
    connect(m_learnMenu, &LearnMenu::optionsChanged, this, &MainWindow::analyse);
    connect(m_card, &NextCutCard::pointShown, this, [this](const CutPoint& point) { m_sideViews.followPoint(point); });
    connect(&m_plots->comparison(), &ComparisonPanel::splitChanged, this, [this] { m_sideViews.followSplit(); });
    connect(m_signals, &SignalsPanel::playRequested, this, [this](const Recording& sound) {
        if (!m_player.play(sound))
            tell(this, QMessageBox::Information, tr("There is no sound output. You can save the sound instead."));
    });

    for (LiveJob* job : jobs()) connect(job, &LiveJob::stateChanged, this, &MainWindow::showState);
    connect(&m_results, &LiveAnalysis::analysisChanged, this, [this] {
        m_plots->present(m_results.analysis());
        m_receptance->present(m_results.analysis());
    });
}

void MainWindow::addMenus() {
    QMenu* file = menuBar()->addMenu(tr("&File"));
    m_files.addTo(*file);
    file->addAction(tr("&Export plot…"), QKeySequence(tr("Ctrl+E")), this,
                    [this] { FigureMenu::exportAs(m_plots->current()); })
        ->setObjectName("export plot");
    file->addAction(tr("Export &FRF…"), this, [this] { FigureMenu::exportAs(*m_receptance); });
    file->addSeparator();
    file->addAction(tr("&Quit"), QKeySequence(tr("Ctrl+Q")), this, &QWidget::close);

    QMenu* edit = menuBar()->addMenu(tr("&Edit"));
    QAction* undo = m_document.history().createUndoAction(this, tr("&Undo"));
    QAction* redo = m_document.history().createRedoAction(this, tr("&Redo"));
    undo->setShortcuts(QKeySequence::Undo);
    redo->setShortcuts({QKeySequence(tr("Ctrl+Shift+Z")), QKeySequence(tr("Ctrl+Y"))});
    edit->addActions({undo, redo});
    edit->addSeparator();
    edit->addAction(tr("Copy &plot"), QKeySequence(tr("Ctrl+Shift+C")), this,
                    [this] { FigureMenu::copy(m_plots->current()); })
        ->setObjectName("copy plot");

    menuBar()
        ->addMenu(tr("&View"))
        ->addAction(tr("Show &all"), QKeySequence(tr("Ctrl+0")), this,
                    [this] {
                        for (Figure* figure : findChildren<Figure*>()) FigureMenu::resetZoom(*figure);
                    })
        ->setObjectName("show all");
    m_tools.addTo(*edit, *menuBar()->addMenu(tr("&Measure")), *m_learnMenu);
    menuBar()->addMenu(m_learnMenu);
    menuBar()->addMenu(tr("&Help"))->addAction(tr("&About Lobewise"), this, [this] {
        tell(this, QMessageBox::NoIcon,
             tr("Lobewise %1 finds chatter-free speeds and depths in a few test cuts.\n\nIt is free software under the "
                "GNU GPL, version 3 or later, and comes with no warranty.")
                 .arg(LOBEWISE_VERSION));
    });
}

void MainWindow::logCut(const Cut& cut) {
    tryOrTell(this, tr("The cut was not logged."), [&] {
        const Project project = edited(m_document.project(), [&](Project& copy) { copy.cuts.push_back(cut); });
        m_document.edit(project, tr("Log cut %1").arg(project.cuts.size()));
    });
}

void MainWindow::showProject() {
    for (ProjectEditor* editor : findChildren<ProjectEditor*>()) editor->setProject(m_document.project());
    showTitle();
    analyse();
}

void MainWindow::analyse() {
    Project project = m_document.project();
    for (std::size_t i = m_log->shownCuts(); i < project.cuts.size(); ++i) project.cuts[i].enabled = false;
    const LearnOptions options = m_learnMenu->options();
    m_results.follow(project, options);
    m_sideViews.follow(project, options);
}

void MainWindow::showState() {
    const bool stale = m_results.stale();
    m_plots->setStale(stale);
    m_receptance->setStale(stale);
    m_log->setAnalysis(stale ? nullptr : m_results.analysis());

    m_advice->present(m_results.complete() ? m_results.analysis() : nullptr);

    using enum NextCutCard::State;
    const bool history = m_log->shownCuts() < m_document.project().cuts.size();
    m_card->present(m_document.project(), m_results.analysis(),
                    !m_results.complete() ? Waiting
                    : history             ? History
                                          : Final);

    QStringList failures;
    for (const LiveJob* job : jobs()) {
        if (!job->complete() && !job->failure().isEmpty()) failures << job->failure();
    }
    QStringList texts = failures + QStringList{m_learnMenu->libraryObjection(),
                                               stale ? QString() : Wording::of(m_results.analysis()->warnings)};
    texts.removeAll(QString());
    texts.removeDuplicates();
    m_warnings->say(texts.join("\n\n"), failures.empty() ? Notice::Tone::Warning : Notice::Tone::Error);
}

void MainWindow::showTitle() {
    QString name = m_document.path().isEmpty() ? QString::fromStdString(m_document.project().name)
                                               : QFileInfo(m_document.path()).fileName();
    if (name.isEmpty()) name = tr("New project");
    setWindowTitle(name.replace("[*]", "[*][*]") + "[*] – Lobewise");
    setWindowModified(m_document.modified());
}

}  // namespace lobewise
