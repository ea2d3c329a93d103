#pragma once

#include <QTableView>

#include "app/window/dialogs/task_dialog.h"
#include "app/window/milling/cam_tool_list.h"
#include "engine/milling/io/cam/fusion_presets.h"

namespace lobewise {

/// Reads a tool library off the window's thread, and has the user search it for one tool. It starts with the library
/// that was read last, or else asks for one.
class CamLibraryDialog : public TaskDialog {
    Q_OBJECT

public:
    /// Null while none is chosen.
    [[nodiscard]] const CamTool* tool() const;

protected:
    CamLibraryDialog(const QString& title, const QString& introduction, const QString& action, QString filter,
                     QWidget& window, bool touch);

    /// The tool to start on.
    [[nodiscard]] virtual std::optional<std::size_t> likelyTool() const { return std::nullopt; }
    /// What to know about a usable tool. Throws an InputError if it will not do.
    [[nodiscard]] virtual Messages check(const CamTool& /*tool*/) const { return {}; }
    virtual void take(const CamTool& tool) = 0;

    [[nodiscard]] const std::shared_ptr<const ToolLibrary>& library() const { return m_library; }
    [[nodiscard]] const QString& path() const { return m_path; }

private:
    void askForLibrary();
    void load(const QString& path);
    void list();
    void showChosen();

    QString m_filter;
    QString m_path;
    std::shared_ptr<const ToolLibrary> m_library;
    Messages m_warnings;
    QLineEdit* m_search = new QLineEdit;
    QLabel* m_source = plainLabel();
    CamToolList* m_list = new CamToolList(this);
    QTableView* m_table = new QTableView;
    QPushButton* m_take;
};

/// Once it is accepted, tool() is usable.
class CamImportDialog : public CamLibraryDialog {
    Q_OBJECT

public:
    CamImportDialog(QWidget& window, bool touch);

private:
    void take(const CamTool& /*tool*/) override { accept(); }
};

/// Saves a copy of a Fusion library in which the job's tool has the production cuts as presets.
class CamPresetDialog : public CamLibraryDialog {
    Q_OBJECT

public:
    /// Throws an InputError if there is no production cut.
    CamPresetDialog(const Analysis& analysis, QWidget& window, bool touch);

private:
    [[nodiscard]] std::optional<std::size_t> likelyTool() const override;
    [[nodiscard]] Messages check(const CamTool& tool) const override;
    void take(const CamTool& tool) override;

    Project m_project;
    std::vector<CutPreset> m_presets;
};

}  // namespace lobewise
