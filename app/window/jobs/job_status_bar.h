#pragma once

#include <QLabel>
#include <QProgressBar>
#include <QPushButton>
#include <QStatusBar>

#include "app/window/jobs/live_analysis.h"

namespace lobewise {

/// What is being worked out and how far that is, with buttons to cancel or resume it and to ask how it was done.
class JobStatusBar : public QStatusBar {
    Q_OBJECT

public:
    JobStatusBar(LiveAnalysis& analysis, const QList<LiveJob*>& others);

    void cancelOrResume();

private:
    /// The first one that is; null if none is.
    [[nodiscard]] LiveJob* busyJob() const;
    void refresh();
    void explain();

    LiveAnalysis& m_analysis;
    QList<LiveJob*> m_jobs;
    QLabel* m_state = new QLabel;
    QPushButton* m_method = new QPushButton(tr("How it was worked out…"));
    QProgressBar* m_progress = new QProgressBar;
    QPushButton* m_button = new QPushButton;
};

}  // namespace lobewise
