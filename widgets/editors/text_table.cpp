#include "widgets/editors/text_table.h"

#include <utility>

#include <QHeaderView>

namespace lobewise {

TextTable textTableOf(const Properties& columns, const Project& project, std::size_t rows) {
    TextTable table{{QString()}};
    for (std::size_t row = 1; row <= rows; ++row) table << QStringList{QString::number(row)};
    for (const Property& column : columns) {
        QStringList cells{column.label};
        bool given = false;
        for (int row = 0; std::cmp_less(row, rows); ++row) {
            cells << column.shown(project, row);
            given = given || (!cells.back().isEmpty() && !column.derived(project, row));
        }
        for (int row = 0; given && row < cells.size(); ++row) table[row] << cells[row];
    }
    return table;
}

void showTextTable(QTableWidget& view, const TextTable& table) {
    view.setEditTriggers(QAbstractItemView::NoEditTriggers);
    view.setTabKeyNavigation(false);
    view.setWordWrap(false);
    view.verticalHeader()->hide();
    view.verticalHeader()->setDefaultSectionSize(view.fontMetrics().height() + 8);
    view.setRowCount(std::max(static_cast<int>(table.size()) - 1, 0));
    view.setColumnCount(static_cast<int>(table.value(0).size()));
    view.setHorizontalHeaderLabels(table.value(0));
    for (int row = 0; row < view.rowCount(); ++row) {
        for (int column = 0; column < view.columnCount(); ++column)
            view.setItem(row, column, new QTableWidgetItem(table[row + 1].value(column)));
    }
    view.resizeColumnsToContents();
}

}  // namespace lobewise
