#pragma once

#include <QTableWidget>
#include "app/window/dialogs/edit_dialog.h"
#include "engine/model/material.h"

namespace lobewise {

/// Edits the user's table of materials, and takes the project's force coefficients from one of them.
class MaterialsDialog : public EditDialog {
    Q_OBJECT
public:
    MaterialsDialog(const Project& project, QWidget* parent);

private:
    /// Saves the table if it has changed and is valid.
    void preview() override;
    void list(const std::vector<Material>& materials);
    void addRow(const Material& material);
    [[nodiscard]] std::string csv() const;

    QTableWidget* m_table = new QTableWidget;
    std::string m_saved;
};

}  // namespace lobewise
