#include "app/window/jobs/live_job.h"

namespace lobewise {

LiveJob::LiveJob(QObject* parent) : QObject(parent) {
    connect(&m_worker, &Worker::progressed, this, &LiveJob::progressed);
    connect(&m_worker, &Worker::busyChanged, this, &LiveJob::stateChanged);
    connect(&m_worker, &Worker::failed, this, [this](const QString& reason) { m_failure = reason; });
}

void LiveJob::start(const Worker::Job& job) {
    m_failure.clear();
    m_worker.start(job);
    Q_EMIT stateChanged();
}

void LiveJob::halt() {
    m_failure.clear();
    cancel();
}

FigureJob::FigureJob(Figure& figure) : m_figure(figure) {
    figure.installEventFilter(this);
}

void FigureJob::follow(const Work& work) {
    m_work = work;
    m_due = static_cast<bool>(work);
    m_figure.setStale(true);
    resume();
}

void FigureJob::resume() {
    if (complete()) {
        cancel();
        Q_EMIT stateChanged();
        return;
    }
    start([this, work = m_work](const JobControl& control, const Worker::Post& post) {
        post([this, show = work(control)] {
            m_due = false;
            show();
        });
    });
}

bool FigureJob::eventFilter(QObject* /*watched*/, QEvent* event) {
    if (event->type() == QEvent::Show || event->type() == QEvent::Hide) resume();
    return false;
}

}  // namespace lobewise
