#pragma once

#include "app/window/dialogs/task_dialog.h"
#include "engine/results/options.h"
#include "widgets/figures/rehearsal_figure.h"

namespace lobewise {

/// Rehearses the project on simulated machines. It is accepted when the user wants to practise on one.
class RehearsalDialog : public TaskDialog {
    Q_OBJECT

public:
    RehearsalDialog(const Project& project, const LearnOptions& options, QWidget* parent);
};

}  // namespace lobewise
