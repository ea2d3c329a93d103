#include "app/window/practice.h"

#include <QRandomGenerator>
#include <QVBoxLayout>

namespace lobewise {

Practice::Practice(PracticeRun& run, QWidget& parent) : QWidget(&parent), m_run(run), m_vary(run.vary) {
    m_button->setObjectName("run simulated");
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(m_button);
    layout->addWidget(m_notice);
    hide();
    connect(&m_worker, &Worker::failed, this, [this](const QString& reason) { m_notice->say(reason); });
    connect(&m_worker, &Worker::busyChanged, this, [this] { follow(m_project, m_cut, m_vary); });
    connect(m_button, &QPushButton::clicked, this, [this] {
        m_worker.start(
            [this, machine = m_run.machine, point = m_cut.value_or(Cut()),
             at = m_project.engagementOf(m_cut.value_or(Cut()))](const TaskControl& control, const Worker::Post& post) {
                post([this, cut = machine->cut(point, at, true, control)] { Q_EMIT cutMade(cut); });
            });
    });
    if (m_run.start) resume();
}

void Practice::start(const Project& project) {
    m_run = {project, QRandomGenerator::global()->generate64()};
    resume();
}

void Practice::resume() {
    setHidden(false);
    if (m_run.machine && m_run.vary == m_vary) return;
    m_run.machine.reset();
    m_run.vary = m_vary;
    m_worker.start([this, run = m_run](const TaskControl& control, const Worker::Post& post) {
        const auto machine =
            std::make_shared<SimulatedMachine>(*run.start, SimulatedMachine::draw(*run.start, run.seed, 0));
        post([this, machine, best = machine->bestRemovalRate(run.vary, control)] {
            m_run.machine = machine;
            m_run.bestRate = best;
        });
    });
}

void Practice::stop() {
    m_worker.cancel();
    m_run = {};
    hide();
}

void Practice::follow(const Project& project, const std::optional<Cut>& cut, const Variation& vary) {
    m_project = project;
    m_cut = cut;
    m_vary = vary;
    if (m_run.start && m_run.vary != vary) resume();
    const bool sameCut = m_run.machine && m_run.machine->project().process().setupOfMap(m_run.machine->project()) ==
                                              project.process().setupOfMap(project);
    m_button->setEnabled(sameCut && cut && !m_worker.busy());
    if (!m_run.machine) return;
    const double share =
        m_run.bestRate > 0 ? bestCut(project).value_or(BestCut()).removalRateCm3Min / m_run.bestRate : 0;
    m_notice->say(sameCut
                      ? tr("Practice: you are at %1 % of the best that this simulated machine can do.")
                            .arg(qRound(100 * std::min(share, 1.0)))
                      : tr("The simulated machine has the tool and cut that you started with. Undo, or start again."),
                  Notice::Tone::Good);
}

}  // namespace lobewise
