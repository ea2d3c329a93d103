#include "app/window/full_view.h"

#include <QScrollBar>

#include "app/window/pasted_tables.h"
#include "widgets/editors/mode_editor.h"
#include "widgets/editors/setup_form.h"
#include "widgets/scrolling.h"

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

FullView::FullView() {
    m_tables->addTab(log, tr("Cuts"));
    auto* modes = new ModeEditor;
    m_tables->addTab(modes, tr("Modes"));
    log->setTableReader(pasteCuts);
    modes->setTableReader(pasteModes);

    auto* side = new QWidget;
    auto* column = new QVBoxLayout(side);
    for (QWidget* part : QWidgetList{card, practice, advice, warnings}) column->addWidget(part);
    column->addStretch();
    warnings->setObjectName("warnings");

    // On a small screen, the plot comes first.
    const bool small = screen()->availableSize().height() < 750;
    QSplitter* left =
        fill(new QSplitter(Qt::Vertical), {sidePane(new SetupForm), receptance}, {560, small ? 170 : 240}, 0);
    QSplitter* middle = fill(new QSplitter(Qt::Vertical), {plots, m_tables}, {520, small ? 150 : 280}, 0);
    fill(this, {left, middle, sidePane(side)}, {small ? 1 : 330, 800, small ? 225 : 270}, 1);
}

void FullView::addTable(QWidget* page, const QString& title, const std::function<bool(const Project&)>& suits) {
    m_tables->addTab(page, title);
    m_addedTables.emplace_back(page, suits);
}

void FullView::suit(const Project& project) {
    plots->suit(project);
    for (const auto& [page, suits] : m_addedTables) m_tables->setTabEnabled(m_tables->indexOf(page), suits(project));
}

QVariantList FullView::arrangement() const {
    QVariantList states{saveState()};
    for (const QSplitter* split : findChildren<QSplitter*>()) states << split->saveState();
    for (const QTabWidget* tabs : findChildren<QTabWidget*>()) states << tabs->currentIndex();
    return states;
}

void FullView::arrange(QVariantList arrangement) {
    if (arrangement.size() != this->arrangement().size()) return;
    restoreState(arrangement.takeFirst().toByteArray());
    for (QSplitter* split : findChildren<QSplitter*>()) split->restoreState(arrangement.takeFirst().toByteArray());
    for (QTabWidget* tabs : findChildren<QTabWidget*>()) {
        if (const int index = arrangement.takeFirst().toInt(); tabs->isTabEnabled(index)) tabs->setCurrentIndex(index);
    }
}

}  // namespace lobewise
