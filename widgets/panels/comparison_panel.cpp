#include "widgets/panels/comparison_panel.h"

#include <QGridLayout>
#include <QHBoxLayout>
#include <QHeaderView>
#include <QVBoxLayout>

#include "engine/model/validation.h"
#include "widgets/notice.h"
#include "widgets/scrolling.h"
#include "widgets/wording.h"

namespace lobewise {

ComparisonPanel::ComparisonPanel(QWidget* parent) : QWidget(parent) {
    m_combined->setObjectName("combined");
    m_separated->setObjectName("separated");
    m_split->setRange(static_cast<int>(limits::speedRpm.low), static_cast<int>(limits::speedRpm.high));
    m_split->setValue(5000);
    m_split->setToolTip(tr("Above this speed, the rubbing of the flank is taken to damp nothing."));
    m_split->setAccessibleName(tr("Separated: process damping from the cuts up to"));
    m_table->setAccessibleName(tr("Parameters"));
    m_table->setTabKeyNavigation(false);
    m_split->setSingleStep(500);
    m_split->setSuffix(tr(" rpm"));
    m_split->setKeyboardTracking(false);
    connect(m_split, &QSpinBox::valueChanged, this, &ComparisonPanel::splitChanged);
    m_table->setColumnCount(4);
    m_table->setHorizontalHeaderLabels({tr("Prior"), tr("Combined"), tr("Separated"), tr("Measured")});
    m_table->horizontalHeader()->setSectionResizeMode(QHeaderView::Stretch);
    m_table->verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 8);
    m_table->setEditTriggers(QAbstractItemView::NoEditTriggers);
    m_table->setFixedHeight(4 * (fontMetrics().height() + 9) + 6);

    auto* choice = new QHBoxLayout;
    choice->addWidget(plainLabel(m_split->accessibleName()), 1);
    choice->addWidget(m_split);

    auto* results = new QWidget;
    auto* grid = new QGridLayout(results);
    grid->setContentsMargins({});
    grid->addWidget(m_combined, 0, 0);
    grid->addWidget(m_separated, 0, 1);
    grid->addWidget(m_table, 1, 0, 1, 2);
    grid->setRowStretch(0, 1);
    for (MapFigure* map : {m_combined, m_separated}) map->setMinimumSize(370, 290);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(2, 2, 2, 2);
    layout->addLayout(choice);
    layout->addWidget(scrolling(results), 1);
    for (const auto& [from, to] : {std::pair(m_combined, m_separated), {m_separated, m_combined}})
        from->findChild<Zoom*>()->lead(*to);
}

void ComparisonPanel::presentCombined(const AnalysisPtr& analysis) {
    m_combined->present(analysis);
    fillTable();
}

void ComparisonPanel::presentSeparated(const AnalysisPtr& analysis) {
    m_separated->present(analysis);
    fillTable();
}

void ComparisonPanel::fillTable() {
    const AnalysisPtr& combined = m_combined->analysis();
    const AnalysisPtr& separated = m_separated->analysis();
    if (!combined) return;
    const bool paired =
        separated && !m_separated->stale() && separated->parameters.size() == combined->parameters.size();
    m_table->setRowCount(static_cast<int>(combined->parameters.size()));
    for (int row = 0; row < m_table->rowCount(); ++row) {
        const ParameterBelief& belief = combined->parameters[row];
        const QStringList cells{Wording::of(belief.priorSummary), Wording::of(belief.posteriorSummary),
                                paired ? Wording::of(separated->parameters[row].posteriorSummary) : QString(),
                                belief.reference ? Wording::number(*belief.reference, 4) : QString()};
        m_table->setVerticalHeaderItem(row, new QTableWidgetItem(Wording::of(belief.id, combined->project)));
        for (int column = 0; column < cells.size(); ++column)
            m_table->setItem(row, column, new QTableWidgetItem(cells[column]));
    }
}

}  // namespace lobewise
