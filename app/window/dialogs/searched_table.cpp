#include "app/window/dialogs/searched_table.h"

namespace lobewise {

QGridLayout& searchedTable(QLineEdit& search, QLabel& source, QTableView& table) {
    search.setObjectName("search");
    source.setObjectName("source");
    auto* grid = new QGridLayout(new QWidget);
    grid->setContentsMargins({});
    grid->addWidget(&search, 0, 0);
    grid->addWidget(&source, 0, 1);
    grid->addWidget(&table, 1, 0, 1, 2);
    grid->setRowStretch(1, 1);
    for (const int column : {0, 1}) grid->setColumnStretch(column, 1);
    return *grid;
}

}  // namespace lobewise
