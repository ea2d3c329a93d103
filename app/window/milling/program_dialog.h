#pragma once

#include "app/window/dialogs/task_dialog.h"
#include "app/window/milling/program_fields.h"
#include "engine/milling/io/program/program_rewriting.h"
#include "widgets/figures/lobes_figure.h"
#include "widgets/milling/program/plan_figure.h"

#include <QPlainTextEdit>
#include <QSlider>
#include <QTabWidget>
#include <QTableWidget>

namespace lobewise {

/// Checks a part program and mends it. It is accepted when the user wants to make the test of one of its tools.
class ProgramDialog : public TaskDialog {
    Q_OBJECT

public:
    /// `open` is the project of the window, if there is one.
    ProgramDialog(const QString& path, const std::optional<Project>& open, QWidget& window);

    /// That of the chosen operation; null if there is none.
    [[nodiscard]] const ToolCheck* chosenTool() const;
    [[nodiscard]] static QString filter();

private:
    [[nodiscard]] QWidget* makeBody();
    void addButtons();
    void check();
    void showCheck(const ProgramCheckPtr& check);
    void showOperations();
    void showOperation();
    void showLevel();
    void showMove(std::size_t move);
    void showButtons();
    void mend();
    void saveCopy();

    QString m_path;
    std::shared_ptr<const Program> m_program;
    std::optional<ProgramFields> m_fields;
    ProgramCheckPtr m_check;  ///< Null while it is out of date.
    std::vector<OperationMend> m_mends;
    std::shared_ptr<const RewrittenProgram> m_copy;

    QTableWidget* m_table = new QTableWidget;
    PlanFigure* m_plan = new PlanFigure;
    QSlider* m_level = new QSlider(Qt::Vertical);
    QLabel* m_levelText = new QLabel;
    QLabel* m_move = plainLabel();
    LobesFigure* m_lobes = new LobesFigure;
    QPlainTextEdit* m_changes = new QPlainTextEdit;
    QTabWidget* m_tabs = new QTabWidget;
    QList<QPushButton*> m_needingCheck;
    QPushButton* m_test = nullptr;
    QPushButton* m_save = nullptr;
    Worker m_mapper;
};

}  // namespace lobewise
