#pragma once

#include <QLabel>
#include <QProgressBar>
#include <QPushButton>
#include <QStatusBar>

#include "app/window/jobs/live_analysis.h"

namespace lobewise {

/// The solver in use and why, the progress of the running jobs, and a button that cancels or resumes them.
class JobStatusBar : public QStatusBar {
    Q_OBJECT

public:
    JobStatusBar(LiveAnalysis& analysis, const QList<LiveJob*>& others);

private:
    /// The first one that is; null if none is.
    [[nodiscard]] LiveJob* busyJob() const;
    void refresh();

    LiveAnalysis& m_analysis;
    QList<LiveJob*> m_jobs;
    QLabel* m_solver = new QLabel;
    QProgressBar* m_progress = new QProgressBar;
    QPushButton* m_button = new QPushButton;
};

}  // namespace lobewise
