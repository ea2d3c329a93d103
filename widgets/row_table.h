#pragma once

#include <QTableView>

namespace lobewise {

/// Makes a table one whose rows are chosen, one at a time. `rowPixels` is their height for a finger, or else 0.
void showAsRows(QTableView& table, int stretchedColumn, int rowPixels);

/// -1 if none is.
[[nodiscard]] int chosenRow(const QTableView& table);

}  // namespace lobewise
