#pragma once

#include "widgets/editors/table_editor.h"

namespace lobewise {

/// The modal table. Each mode has a box that switches it off.
class ModeEditor : public TableEditor {
    Q_OBJECT

public:
    explicit ModeEditor(QWidget* parent = nullptr);

    void setProject(const Project& project) override;
    /// `take` gets all that is pasted, and returns whether it was a table with a header, which it has dealt with.
    void setTableTaker(std::function<bool(const std::string&)> take) { m_take = std::move(take); }

protected:
    void addRow(Project& project) const override;
    void removeRow(Project& project, int row) const override;
    bool takesWhole(const std::string& text) override { return m_take && m_take(text); }

private:
    class Model;

    [[nodiscard]] std::optional<Field> currentField() const;
    void editCurrentPrior();
    void askForSpread();
    /// As if it were typed into the selection.
    void editSelected(const QString& text);
    void link(bool on);

    std::function<bool(const std::string&)> m_take;
    QAction* m_link;
};

}  // namespace lobewise
