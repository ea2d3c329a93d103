#pragma once

#include <QPlainTextEdit>
#include <QStackedWidget>

#include "app/window/dialogs/task_dialog.h"
#include "engine/milling/io/gcode.h"
#include "engine/results/analysis.h"
#include "widgets/milling/pass_drawing.h"

namespace lobewise {

/// Shows a proposed cut in its stock, and saves it as a program. It remembers the answers for the next cut.
class GcodeDialog : public TaskDialog {
    Q_OBJECT

public:
    /// It starts on `shown`, which may be the user's own cut. Throws an InputError if there is no cut at all.
    GcodeDialog(AnalysisPtr analysis, const std::optional<Cut>& shown, QWidget& window, bool touch);

private:
    /// Their names; the cuts go to m_cuts.
    [[nodiscard]] QStringList listCuts(const std::optional<Cut>& shown);
    void addFields(const QStringList& cutNames);
    [[nodiscard]] QWidget* makeBody(bool touch);
    void recall();
    void remember() const;
    /// What tells this tool from the one whose number was typed last.
    [[nodiscard]] QString toolMark() const;
    [[nodiscard]] GcodeOptions options() const;
    void stepOver();
    void refresh();
    void save();

    AnalysisPtr m_analysis;
    std::vector<Proposal> m_cuts;
    std::size_t m_tests = 0;  ///< So many of those come first. The rest are for production.
    int m_shown = 0;
    int m_side = 0;  ///< Of the stock, for the cut that is shown.
    std::array<ValueForm*, 2> m_forms{new ValueForm, new ValueForm};
    QComboBox* m_cut = nullptr;
    QComboBox* m_dialect = nullptr;
    QComboBox* m_units = nullptr;
    QComboBox* m_offset = nullptr;
    QComboBox* m_coolant = nullptr;
    QLineEdit* m_length = nullptr;
    QLineEdit* m_tool = nullptr;
    QLineEdit* m_clearance = nullptr;
    QLineEdit* m_number = nullptr;
    QLineEdit* m_dwell = nullptr;
    QLineEdit* m_stepOver = nullptr;
    QLineEdit* m_stepDepth = nullptr;
    QLabel* m_summary = nullptr;
    QStackedWidget* m_views = new QStackedWidget;
    PassDrawing* m_drawing = new PassDrawing;
    QPlainTextEdit* m_program = new QPlainTextEdit;  ///< Empty while an answer is missing or wrong.
    Notice* m_remarks = new Notice;
    QPushButton* m_sameBlock = nullptr;
    QPushButton* m_save = nullptr;
};

}  // namespace lobewise
