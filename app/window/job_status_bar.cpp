#include "app/window/job_status_bar.h"

#include "widgets/wording.h"

namespace lobewise {

JobStatusBar::JobStatusBar(LiveResults& results) : m_results(results) {
    m_solver->setTextFormat(Qt::PlainText);
    m_solver->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    m_solver->setMinimumHeight(m_button->sizeHint().height());  // So that the plots do not jump when the button comes.
    m_solver->setIndent(4);
    m_progress->setFixedWidth(180);
    m_button->setObjectName("cancel or resume");
    addWidget(m_solver, 1);
    addPermanentWidget(m_progress);
    addPermanentWidget(m_button);
    connect(&results, &LiveResults::progressed, m_progress, &QProgressBar::setValue);
    connect(&results, &LiveResults::stateChanged, this, &JobStatusBar::refresh);
    connect(m_button, &QPushButton::clicked, this,
            [this] { m_results.busy() ? m_results.cancel() : m_results.resume(); });
}

void JobStatusBar::refresh() {
    const bool halted = !m_results.busy() && !m_results.complete();
    if (halted)
        m_solver->setText(tr("Stopped before the result was final."));
    else if (!m_results.analysisStale())
        m_solver->setText(tr("Solver: %1").arg(Wording::of(m_results.analysis()->solver.reason)));
    m_progress->setVisible(m_results.busy());
    m_button->setVisible(m_results.busy() || halted);
    m_button->setText(halted ? tr("Resume") : tr("Cancel"));
}

}  // namespace lobewise
