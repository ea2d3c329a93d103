#include "app/window/practice.h"

#include <QRandomGenerator>
#include <QVBoxLayout>

namespace lobewise {

Practice::Practice() {
    m_button->setObjectName("run simulated");
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(m_button);
    layout->addWidget(m_notice);
    hide();
    connect(&m_worker, &Worker::failed, this, [this](const QString& reason) { m_notice->say(reason); });
    connect(&m_worker, &Worker::busyChanged, this, [this] { follow(m_project, m_point); });
    connect(m_button, &QPushButton::clicked, this, [this] {
        m_worker.start([this, machine = m_machine, point = m_point.value_or(CutPoint())](const JobControl& control,
                                                                                         const Worker::Post& post) {
            post([this, cut = machine->cut(point, true, control)] { Q_EMIT cutMade(cut); });
        });
    });
}

void Practice::start(const Project& project) {
    show();
    m_worker.start([this, project, seed = QRandomGenerator::global()->generate64()](const JobControl& control,
                                                                                    const Worker::Post& post) {
        const auto machine = std::make_shared<SimulatedMachine>(project, SimulatedMachine::draw(project, seed, 0));
        post([this, machine, best = machine->bestRemovalRate(control)] {
            m_machine = machine;
            m_bestRate = best;
        });
    });
}

void Practice::stop() {
    m_worker.cancel();
    m_machine.reset();
    hide();
}

void Practice::follow(const Project& project, const std::optional<CutPoint>& point) {
    m_project = project;
    m_point = point;
    const bool sameCut = m_machine && m_machine->project().process().setupOfMap(m_machine->project()) ==
                                          project.process().setupOfMap(project);
    m_button->setEnabled(sameCut && point && !m_worker.busy());
    if (!m_machine) return;
    const double share = m_bestRate > 0 ? bestCut(project).value_or(BestCut()).removalRateCm3Min / m_bestRate : 0;
    m_notice->say(
        sameCut
            ? tr("Practice: you are at %1 % of the best that this simulated machine can do.").arg(qRound(100 * share))
            : tr("The simulated machine has the tool and cut that you started with. Undo, or start again."),
        Notice::Tone::Good);
}

}  // namespace lobewise
