#pragma once

#include <QTableView>
#include <QToolBar>

#include "widgets/editors/project_editor.h"
#include "widgets/editors/property_model.h"
#include "widgets/notice.h"

namespace lobewise {

/// A table of modes or cuts that copies to a spreadsheet and pastes from one. Every command is one edit.
class TableEditor : public ProjectEditor {
    Q_OBJECT

public:
    /// If the text has a header, reads it into the project and returns the warnings.
    using TableReader = std::function<std::optional<Messages>(Project& project, const std::string& text)>;

    struct Commands {
        QAction* copy;
        QAction* paste;
        QAction* remove;
    };

    /// Without one, all that is pasted counts as cells.
    void setTableReader(TableReader reader) { m_readTable = std::move(reader); }
    [[nodiscard]] const Commands& commands() const { return m_commands; }
    void setProject(const Project& project) override;
    void dropPending() override;

protected:
    /// Takes over `model`.
    TableEditor(PropertyModel* model, QWidget* parent);

    /// Makes room for pasted cells, or throws an InputError.
    virtual void addRow(Project& project) const = 0;
    virtual void removeRow(Project& project, int row) const = 0;

    /// In the tool bar and the table's menu.
    QAction* addCommand(const QString& text, const std::function<void()>& run);
    /// Offers the edit if it is valid, and otherwise says why not.
    void apply(const QString& action, const std::function<void(Project&)>& edit);

    [[nodiscard]] QTableView& view() const { return *m_view; }
    [[nodiscard]] QToolBar& toolBar() const { return *m_toolBar; }
    [[nodiscard]] PropertyModel& model() const { return *m_model; }
    [[nodiscard]] Notice& notice() const { return *m_notice; }
    /// Whether something else has dealt with what is pasted.
    virtual bool takesWhole(const std::string& /*text*/) { return false; }

private:
    void copy();
    void paste();
    void pasteCells(Project& project, const std::string& text) const;
    void removeSelected();

    PropertyModel* m_model;
    QToolBar* m_toolBar;
    QTableView* m_view;
    Notice* m_notice;
    Commands m_commands{};
    TableReader m_readTable;
};

}  // namespace lobewise
