// The body of a dialog that lists things to search through.
#pragma once

#include <QGridLayout>
#include <QLabel>
#include <QLineEdit>
#include <QTableView>

namespace lobewise {

/// The search and the name of the source side by side, above the table. It is the layout of a new widget without a
/// parent.
[[nodiscard]] QGridLayout& searchedTable(QLineEdit& search, QLabel& source, QTableView& table);

}  // namespace lobewise
