#pragma once

#include "widgets/editors/table_editor.h"

namespace lobewise {

/// The modal table. A pasted table with a header replaces it.
class ModeEditor : public TableEditor {
    Q_OBJECT

public:
    explicit ModeEditor(QWidget* parent = nullptr);

protected:
    void addRow(Project& project) const override;
    void removeRow(Project& project, int row) const override;

private:
    [[nodiscard]] std::optional<Field> currentField() const;
    void editPrior();
};

}  // namespace lobewise
