#pragma once

#include <QSlider>

#include "widgets/editors/cut_model.h"
#include "widgets/editors/table_editor.h"

namespace lobewise {

/// The table of cuts, and a slider that steps through it. A pasted table with a header adds its cuts.
class CutLog : public TableEditor {
    Q_OBJECT

public:
    explicit CutLog(QWidget* parent = nullptr);

    /// A change in the number of cuts moves the slider to the last one.
    void setProject(const Project& project) override;
    void dropPending() override;
    void setAnalysis(const AnalysisPtr& analysis);

    /// The cuts that the map is to know, from the first.
    [[nodiscard]] std::size_t shownCuts() const { return m_step->value(); }

Q_SIGNALS:
    void stepped();

protected:
    void addRow(Project& project) const override;
    void removeRow(Project& project, int row) const override;

private:
    CutLog(CutModel* cuts, QWidget* parent);
    void showStep();

    CutModel* m_cuts;
    QSlider* m_step;
    QLabel* m_stepText;
    QAction* m_back;
    QAction* m_forward;
};

}  // namespace lobewise
