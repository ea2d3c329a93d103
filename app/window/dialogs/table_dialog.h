#pragma once

#include "app/window/dialogs/column_picker.h"
#include "app/window/dialogs/edit_dialog.h"
#include "engine/io/file_kind.h"
#include "widgets/figures/chart.h"

namespace lobewise {

/// Imports cuts, a modal table or mean forces, beside what it has understood of them.
class TableDialog : public EditDialog {
    Q_OBJECT
public:
    /// With no path it reads the clipboard.
    TableDialog(const Project& project, FileKind kind, const QString& path, QWidget* parent);

private:
    void preview() override;
    /// Unless the table is the one that is shown.
    void load();
    [[nodiscard]] FileKind kind() const;
    [[nodiscard]] TableChoices choices() const;
    void previewCuts();
    void previewModes();
    void previewForces();

    std::string m_path;
    std::string m_pasted;
    Parsed<Table> m_table;
    QVariantMap m_loadedWith;
    QComboBox* m_kind;
    QComboBox* m_sheet;
    QComboBox* m_encoding;
    std::array<QLineEdit*, 3> m_codes{};
    QLineEdit* m_depth;
    QLineEdit* m_feeds;
    QLineEdit* m_width;
    QComboBox* m_direction;
    QComboBox* m_replacing;
    ColumnPicker* m_picker = new ColumnPicker;
    QTableWidget* m_understood = new QTableWidget;
    Chart* m_chart = new Chart("forces");
};

}  // namespace lobewise
