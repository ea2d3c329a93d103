#pragma once

#include <QLabel>
#include <QProgressBar>
#include <QPushButton>
#include <QStatusBar>

#include "app/window/tasks/live_analysis.h"

namespace lobewise {

/// What is being worked out and how far that is, with buttons to cancel or resume it and to ask how it was done.
class TaskStatusBar : public QStatusBar {
    Q_OBJECT

public:
    TaskStatusBar(LiveAnalysis& analysis, const QList<LiveTask*>& others);

    void cancelOrResume();

private:
    /// The first one that is; null if none is.
    [[nodiscard]] LiveTask* busyJob() const;
    void refresh();
    void explain();

    LiveAnalysis& m_analysis;
    QList<LiveTask*> m_jobs;
    QLabel* m_state = new QLabel;
    QPushButton* m_method = new QPushButton(tr("How it was worked out…"));
    QProgressBar* m_progress = new QProgressBar;
    QPushButton* m_button = new QPushButton;
};

}  // namespace lobewise
