#pragma once

#include "widgets/editors/property.h"

#include <QTableWidget>

namespace lobewise {

/// Rows of cells, the first of which is the header.
using TextTable = QList<QStringList>;

/// The first rows of the project's modes or cuts, numbered, without columns that are empty or follow from others.
[[nodiscard]] TextTable textTableOf(const Properties& columns, const Project& project, std::size_t rows);
/// For reading only.
void showTextTable(QTableWidget& view, const TextTable& table);

}  // namespace lobewise
