#pragma once

#include <QLabel>
#include <QProgressBar>
#include <QPushButton>
#include <QStatusBar>

#include "app/window/live_results.h"

namespace lobewise {

/// The solver in use and why, the progress of the running job, and a button that cancels or resumes it.
class JobStatusBar : public QStatusBar {
    Q_OBJECT

public:
    explicit JobStatusBar(LiveResults& results);

private:
    void refresh();

    LiveResults& m_results;
    QLabel* m_solver = new QLabel;
    QProgressBar* m_progress = new QProgressBar;
    QPushButton* m_button = new QPushButton;
};

}  // namespace lobewise
