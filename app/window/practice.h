#pragma once

#include <QPushButton>

#include "app/window/tasks/worker.h"
#include "engine/service/rehearsal.h"
#include "widgets/notice.h"

namespace lobewise {

struct PracticeRun {
    std::optional<Project> start;  ///< Nothing unless practising.
    std::uint64_t seed = 0;
    std::shared_ptr<const SimulatedMachine> machine;  ///< Null until it is drawn.
    double bestRate = 0;
    Variation vary;  ///< What that is the best of.
};

/// Stands in for the machine: its button runs the cut on the card on a simulated one. Hidden unless practising.
class Practice : public QWidget {
    Q_OBJECT

public:
    /// Goes on with the run, and keeps it up to date.
    Practice(PracticeRun& run, QWidget& parent);

    /// Draws a machine from the project's prior.
    void start(const Project& project);
    void stop();
    /// `cut` is nothing while there is none to run.
    void follow(const Project& project, const std::optional<Cut>& cut, const Variation& vary);

Q_SIGNALS:
    void cutMade(const lobewise::Cut& cut);

private:
    void resume();

    Notice* m_notice = new Notice;
    QPushButton* m_button = new QPushButton(tr("Run it on the simulated machine"));
    PracticeRun& m_run;
    Project m_project;
    std::optional<Cut> m_cut;
    Variation m_vary;
    Worker m_worker;
};

}  // namespace lobewise
