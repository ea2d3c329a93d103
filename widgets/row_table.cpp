#include "widgets/row_table.h"

#include <QHeaderView>
#include <QScroller>

namespace lobewise {

void showAsRows(QTableView& table, int stretchedColumn, int rowPixels) {
    table.setSelectionBehavior(QAbstractItemView::SelectRows);
    table.setSelectionMode(QAbstractItemView::SingleSelection);
    table.setEditTriggers(QAbstractItemView::NoEditTriggers);
    table.setTabKeyNavigation(false);
    table.setShowGrid(false);
    table.setWordWrap(rowPixels > 0);
    table.verticalHeader()->hide();
    if (rowPixels > 0) table.verticalHeader()->setDefaultSectionSize(rowPixels);
    QHeaderView* header = table.horizontalHeader();
    header->setDefaultAlignment(Qt::AlignLeft | Qt::AlignVCenter);
    header->setHighlightSections(false);
    header->setResizeContentsPrecision(50);
    header->setSectionResizeMode(QHeaderView::ResizeToContents);
    header->setSectionResizeMode(stretchedColumn, QHeaderView::Stretch);
    QScroller::grabGesture(table.viewport(), QScroller::TouchGesture);
}

int chosenRow(const QTableView& table) {
    return table.selectionModel()->selectedRows().value(0).row();
}

}  // namespace lobewise
