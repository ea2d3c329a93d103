#include "app/window/full_view.h"

#include <QScrollBar>

#include "app/window/pasted_tables.h"
#include "widgets/editors/correlation_editor.h"
#include "widgets/editors/mode_editor.h"
#include "widgets/editors/setup_form.h"
#include "widgets/look/icons.h"
#include "widgets/scrolling.h"
#include "widgets/wording.h"

namespace lobewise {

namespace {

QScrollArea* sidePane(QWidget* content) {
    QScrollArea* area = scrolling(content);
    area->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    area->setMinimumWidth(content->minimumSizeHint().width() + area->verticalScrollBar()->sizeHint().width());
    return area;
}

/// Only the part at `growing` takes extra room.
QSplitter* fill(QSplitter* split, const QWidgetList& parts, const QList<int>& sizes, int growing) {
    for (QWidget* part : parts) split->addWidget(part);
    split->setChildrenCollapsible(false);
    split->setSizes(sizes);
    split->setStretchFactor(growing, 1);
    return split;
}

}  // namespace

FullView::FullView(PracticeRun& run) : practice(new Practice(run, *this)), m_correlations(new CorrelationEditor) {
    m_tables->addTab(log, tr("Cuts"));
    auto* modes = new ModeEditor;
    m_tables->addTab(modes, tr("Modes"));
    log->setTableReader(pasteCuts);
    modes->setTableTaker([this](const std::string& text) {
        const bool whole = isModalTable(text);
        if (whole) Q_EMIT modalTablePasted();
        return whole;
    });
    m_tables->addTab(m_correlations, tr("Correlations"));
    asInPaper->setObjectName("as in paper");
    asInPaper->setToolTip(
        tr("With its solver, likelihood and sampler, wherever the Learn menu has the default. Lobewise's own are more "
           "careful."));
    setType(*m_paper, Type::Small);

    auto* side = new QWidget;
    auto* column = new QVBoxLayout(side);
    column->setContentsMargins(0, 0, space::tight, 0);
    for (QWidget* part : QWidgetList{m_paper, asInPaper, vary, card, practice, production, warnings, advice})
        column->addWidget(part);
    column->addStretch();
    warnings->setObjectName("warnings");
    vary->setObjectName("vary");
    vary->setToolTip(tr("Tests and production cuts may then differ in those too, and not only in speed and depth."));

    // On a small screen, the plot comes first.
    const bool small = screen()->availableSize().height() < 750;
    QSplitter* left =
        fill(new QSplitter(Qt::Vertical), {sidePane(new SetupForm), receptance}, {560, small ? 170 : 240}, 0);
    QSplitter* middle = fill(new QSplitter(Qt::Vertical), {plots, m_tables}, {520, small ? 150 : 230}, 0);
    m_splitters = {fill(new QSplitter, {left, middle, sidePane(side)}, {small ? 250 : 310, 800, small ? 275 : 310}, 1),
                   middle, left};
    m_splitters[0]->setObjectName("panes");

    m_change->setObjectName("change job");
    m_change->setIcon(iconOf(Glyph::Edit));
    m_change->setToolTip(tr("Priors, limits and the range follow from the job."));
    connect(m_change, &QPushButton::clicked, this, &FullView::changeRequested);
    m_memory->setObjectName("memory");
    m_memory->setIcon(iconOf(Glyph::History));
    m_memory->setToolTip(tr("The shop's other jobs that this one learns from."));
    connect(m_memory, &QPushButton::clicked, this, &FullView::memoryRequested);
    auto* header = new Card;
    auto* row = new QHBoxLayout(header);
    row->setContentsMargins(QMargins(2, 1, 2, 1) * space::tight);
    row->addWidget(m_header, 1);
    auto* both = new QHBoxLayout;
    both->setSpacing(0);
    for (const bool learned : {false, true}) {
        auto* button = new QPushButton(learned ? tr("As learned") : tr("As entered"));
        button->setObjectName(learned ? "as learned" : "as entered");
        button->setToolTip(tr("For the lobes, the signals, the FRF, the modes and the force coefficients."));
        button->setCheckable(true);
        m_switch->addButton(button, learned ? 1 : 0);
        both->addWidget(button);
    }
    connect(m_switch, &QButtonGroup::idClicked, this, [this](int id) { Q_EMIT learnedChosen(id == 1); });
    row->addLayout(both);
    row->addWidget(m_memory);
    row->addWidget(m_change);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(space::tight, 0, space::tight, 0);
    layout->addWidget(header);
    layout->addWidget(m_splitters[0], 1);
}

void FullView::addTable(QWidget* page, const QString& title, const std::function<bool(const Project&)>& suits) {
    m_tables->insertTab(m_tables->indexOf(m_correlations), page, title);
    m_addedTables.emplace_back(page, suits);
}

void FullView::suit(const Project& project) {
    m_header->present(project);
    for (QWidget* button : {m_memory, m_change}) button->setVisible(project.job() != nullptr);
    m_paper->setVisible(project.paper.has_value());
    asInPaper->setVisible(project.paper.has_value());
    if (project.paper) m_paper->setText(tr("After %1.").arg(Wording::line(project.paper->citation)));
    plots->suit(project);
    for (const auto& [page, suits] : m_addedTables) m_tables->setTabEnabled(m_tables->indexOf(page), suits(project));
}

void FullView::showLearned(bool learned, bool offered) {
    m_switch->button(learned ? 1 : 0)->setChecked(true);
    m_switch->button(1)->setEnabled(offered);
    plots->setLearned(learned);
    receptance->setLearned(learned);
}

QVariantList FullView::arrangement() const {
    QVariantList states;
    for (const QSplitter* split : m_splitters) states << split->saveState();
    return states << m_tables->currentIndex() << plots->currentRank();
}

void FullView::arrange(QVariantList arrangement) {
    if (arrangement.size() != this->arrangement().size()) return;
    for (QSplitter* split : m_splitters) {
        split->restoreState(arrangement.takeFirst().toByteArray());
        split->setHandleWidth(space::usual);
    }
    if (const int index = arrangement.takeFirst().toInt(); m_tables->isTabEnabled(index))
        m_tables->setCurrentIndex(index);
    plots->showRank(arrangement.takeFirst().toInt());
}

}  // namespace lobewise
