#pragma once

#include <QWidget>

#include "engine/model/project.h"
#include "engine/results/analysis.h"

namespace lobewise {

/// Shows a part of a project, and offers edits of it. It changes nothing itself: the edit comes back by setProject().
class ProjectEditor : public QWidget {
    Q_OBJECT

public:
    using QWidget::QWidget;

    virtual void setProject(const Project& project) = 0;
    /// Forgets text that was typed but not accepted, because another project is coming.
    virtual void dropPending() = 0;
    /// The final analysis, or null while there is none; and whether values are to be shown as learned.
    void setPosterior(const AnalysisPtr& analysis, bool learned);

Q_SIGNALS:
    /// `project` is valid. `action` names the edit in the Undo menu.
    void projectEdited(const lobewise::Project& project, const QString& action);
    /// What an edit that is under way would give; nothing once it has ended.
    void previewed(const std::optional<lobewise::Project>& project);
    void posteriorChanged();

protected:
    /// What to show beside a prior: its posterior, a mark while that is being worked out, or nothing.
    [[nodiscard]] QString learnedText(const Project& project, const ParameterId& id) const;
    /// In a dialog, which the maps follow. False if it is cancelled.
    bool editPrior(const Project& project, const ParameterId& id);

private:
    AnalysisPtr m_analysis;
    bool m_learned = false;
};

}  // namespace lobewise
