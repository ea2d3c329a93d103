#include "app/window/jobs/job_status_bar.h"

#include "widgets/wording.h"

namespace lobewise {

JobStatusBar::JobStatusBar(LiveAnalysis& analysis, const QList<LiveJob*>& others)
    : m_analysis(analysis), m_jobs(QList<LiveJob*>{&analysis} + others) {
    m_solver->setTextFormat(Qt::PlainText);
    m_solver->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    m_solver->setMinimumHeight(m_button->sizeHint().height());  // So that the plots do not jump when the button comes.
    m_solver->setIndent(4);
    m_progress->setFixedWidth(180);
    m_button->setObjectName("cancel or resume");
    addWidget(m_solver, 1);
    addPermanentWidget(m_progress);
    addPermanentWidget(m_button);
    for (LiveJob* job : m_jobs) {
        connect(job, &LiveJob::stateChanged, this, &JobStatusBar::refresh);
        connect(job, &LiveJob::progressed, this, [this, job](int percent) {
            if (busyJob() == job || busyJob() == nullptr) m_progress->setValue(percent);
        });
    }
    connect(m_button, &QPushButton::clicked, this, [this] {
        const bool cancelling = busyJob() != nullptr;
        for (LiveJob* job : m_jobs) {
            if (cancelling) job->cancel();
            if (!cancelling && !job->complete()) job->resume();
        }
    });
}

LiveJob* JobStatusBar::busyJob() const {
    const auto found = std::ranges::find_if(m_jobs, &LiveJob::busy);
    return found == m_jobs.end() ? nullptr : *found;
}

void JobStatusBar::refresh() {
    const bool busy = busyJob() != nullptr;
    const bool halted = !busy && !std::ranges::all_of(m_jobs, &LiveJob::complete);
    if (halted)
        m_solver->setText(tr("Stopped before the result was final."));
    else if (!m_analysis.stale())
        m_solver->setText(tr("Solver: %1").arg(Wording::of(m_analysis.analysis()->solver.reason)));
    if (!halted && m_analysis.complete() && m_analysis.analysis()->chains) {
        const ChainReport& chains = *m_analysis.analysis()->chains;
        m_solver->setText(tr("Chains: %1 % accepted, %2 effective samples. %3")
                              .arg(qRound(100 * chains.acceptance))
                              .arg(qRound(chains.effectiveSamples))
                              .arg(m_solver->text()));
    }
    m_progress->setVisible(busy);
    m_button->setVisible(busy || halted);
    m_button->setText(halted ? tr("Resume") : tr("Cancel"));
}

}  // namespace lobewise
