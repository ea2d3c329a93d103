#pragma once

#include <QTableWidget>
#include "engine/io/table/table.h"

namespace lobewise {

/// The first rows of a table, under two rows in which the user says what each column holds, and in which unit.
class ColumnPicker : public QTableWidget {
    Q_OBJECT
public:
    explicit ColumnPicker(QWidget* parent = nullptr);

    /// Forgets the user's choices. `columns` must outlive this.
    void present(const TableSheet& sheet, std::span<const Column> columns);
    /// Only where they differ from what the header says.
    [[nodiscard]] const std::map<std::size_t, ColumnChoice>& choices() const { return m_choices; }

Q_SIGNALS:
    void chosen();

private:
    void addPickers(int index, const std::string& header, std::span<const Column> columns, bool recognised);
    [[nodiscard]] static QString meaningOf(const std::string& key);

    std::map<std::size_t, ColumnChoice> m_choices;
};

}  // namespace lobewise
