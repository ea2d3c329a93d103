#include "app/window/tasks/task_status_bar.h"

#include "app/window/dialogs/dialogs.h"
#include "widgets/wording.h"

namespace lobewise {

TaskStatusBar::TaskStatusBar(LiveAnalysis& analysis, const QList<LiveTask*>& others)
    : m_analysis(analysis), m_jobs(QList<LiveTask*>{&analysis} + others) {
    m_state->setTextFormat(Qt::PlainText);
    m_state->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    m_state->setMinimumHeight(m_button->sizeHint().height());  // So that the plots do not jump when the button comes.
    m_state->setIndent(4);
    m_progress->setFixedWidth(180);
    m_button->setObjectName("cancel or resume");
    addWidget(m_state, 1);
    m_method->setObjectName("method");
    m_method->setFlat(true);
    connect(m_method, &QPushButton::clicked, this, &TaskStatusBar::explain);
    setSizeGripEnabled(false);
    addPermanentWidget(m_method);
    addPermanentWidget(m_progress);
    addPermanentWidget(m_button);
    for (LiveTask* job : m_jobs) {
        connect(job, &LiveTask::stateChanged, this, &TaskStatusBar::refresh);
        connect(job, &LiveTask::progressed, this, [this, job](int percent) {
            if (busyJob() == job || busyJob() == nullptr) m_progress->setValue(percent);
        });
    }
    connect(m_button, &QPushButton::clicked, this, &TaskStatusBar::cancelOrResume);
}

void TaskStatusBar::cancelOrResume() {
    const bool cancelling = busyJob() != nullptr;
    for (LiveTask* job : m_jobs) {
        if (cancelling) job->cancel();
        if (!cancelling && !job->complete()) job->resume();
    }
}

LiveTask* TaskStatusBar::busyJob() const {
    const auto found = std::ranges::find_if(m_jobs, &LiveTask::busy);
    return found == m_jobs.end() ? nullptr : *found;
}

void TaskStatusBar::refresh() {
    const bool busy = busyJob() != nullptr;
    const bool halted = !busy && !std::ranges::all_of(m_jobs, &LiveTask::complete);
    if (halted)
        m_state->setText(tr("Stopped before the result was final."));
    else if (busy)
        m_state->setText(m_analysis.busy() ? tr("Working out the map and the next test…")
                                           : tr("Working out this plot…"));
    else
        m_state->setText(tr("Up to date. Cuts learned from: %1. Warnings: %2.")
                             .arg(m_analysis.analysis()->project.enabledCuts().size())
                             .arg(m_analysis.analysis()->warnings.size()));
    m_method->setVisible(!busy && m_analysis.complete());
    m_progress->setVisible(busy);
    m_button->setVisible(busy || halted);
    m_button->setText(halted ? tr("Resume") : tr("Cancel"));
}

void TaskStatusBar::explain() {
    const Analysis& analysis = *m_analysis.analysis();
    QStringList lines{tr("Learner: %1").arg(Wording::of(analysis.learner)),
                      tr("Solver: %1").arg(Wording::of(analysis.solver.reason))};
    if (analysis.chains)
        lines << tr("Chains: %1 % accepted, %2 effective samples.")
                     .arg(qRound(100 * analysis.chains->acceptance))
                     .arg(qRound(analysis.chains->effectiveSamples));
    tell(window(), QMessageBox::NoIcon, lines.join("\n\n"));
}

}  // namespace lobewise
