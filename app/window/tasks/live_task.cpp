#include "app/window/tasks/live_task.h"

namespace lobewise {

LiveTask::LiveTask(QObject* parent) : QObject(parent) {
    connect(&m_worker, &Worker::progressed, this, &LiveTask::progressed);
    connect(&m_worker, &Worker::busyChanged, this, &LiveTask::stateChanged);
    connect(&m_worker, &Worker::failed, this, [this](const QString& reason) { m_failure = reason; });
}

void LiveTask::start(const Worker::Job& job) {
    m_failure.clear();
    m_worker.start(job);
    Q_EMIT stateChanged();
}

void LiveTask::halt() {
    m_failure.clear();
    cancel();
}

FigureTask::FigureTask(Figure& figure) : m_figure(figure) {
    figure.installEventFilter(this);
}

void FigureTask::follow(const Work& work) {
    m_work = work;
    m_due = static_cast<bool>(work);
    m_figure.setStale(true);
    resume();
}

void FigureTask::resume() {
    if (complete()) {
        cancel();
        Q_EMIT stateChanged();
        return;
    }
    start([this, work = m_work](const TaskControl& control, const Worker::Post& post) {
        post([this, show = work(control)] {
            m_due = false;
            show();
        });
    });
}

bool FigureTask::eventFilter(QObject* /*watched*/, QEvent* event) {
    if (event->type() == QEvent::Show || event->type() == QEvent::Hide) resume();
    return false;
}

}  // namespace lobewise
