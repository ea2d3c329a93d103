#pragma once

#include <QWidget>

#include "engine/model/project.h"

namespace lobewise {

/// Shows a part of a project, and offers edits of it. It changes nothing itself: the edit comes back by setProject().
class ProjectEditor : public QWidget {
    Q_OBJECT

public:
    using QWidget::QWidget;

    virtual void setProject(const Project& project) = 0;
    /// Forgets text that was typed but not accepted, because another project is coming.
    virtual void dropPending() = 0;

Q_SIGNALS:
    /// `project` is valid. `action` names the edit in the Undo menu.
    void projectEdited(const lobewise::Project& project, const QString& action);
};

}  // namespace lobewise
