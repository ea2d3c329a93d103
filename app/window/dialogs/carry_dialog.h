#pragma once

#include "app/window/dialogs/task_dialog.h"
#include "engine/base/message.h"
#include "engine/model/project.h"

namespace lobewise {

/// Learns from another project's cuts, and makes the result this one's prior. It is accepted once that is done.
class CarryDialog : public TaskDialog {
    Q_OBJECT

public:
    CarryDialog(const Project& project, QWidget* parent);

    [[nodiscard]] const Parsed<Project>& carried() const { return m_carried; }

private:
    Parsed<Project> m_carried;
};

}  // namespace lobewise
