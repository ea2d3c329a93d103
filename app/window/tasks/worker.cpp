#include "app/window/tasks/worker.h"

#include <atomic>

#include "widgets/wording.h"

namespace lobewise {

Workload& Workload::all() {
    static Workload workload;
    return workload;
}

void Workload::count(int jobs) {
    m_jobs += jobs;
    Q_EMIT changed();
}

Worker::Worker(bool asked) : m_asked(asked) {
    m_thread.setMaxThreadCount(1);
}

Worker::~Worker() {
    m_stop.request_stop();
    m_thread.waitForDone();
    if (m_asked && m_busy) Workload::all().count(-1);
}

void Worker::start(const Job& job) {
    m_stop.request_stop();
    m_stop = {};
    m_thread.clear();
    m_thread.start([this, job, stop = m_stop.get_token()] { run(job, stop); });
    Q_EMIT progressed(0);
    setBusy(true);
}

void Worker::cancel() {
    m_stop.request_stop();
    setBusy(false);
}

void Worker::run(const Job& job, const std::stop_token& stop) {
    const Post post = [&](const std::function<void()>& call) {
        const auto unlessCancelled = [stop, call] {
            if (!stop.stop_requested()) call();
        };
        QMetaObject::invokeMethod(this, unlessCancelled, Qt::QueuedConnection);
    };
    std::atomic<int> reached = 0;
    const auto progress = [&](double share) {
        const int percent = static_cast<int>(100 * share);
        int before = reached;
        if (percent > before && reached.compare_exchange_strong(before, percent))
            post([this, percent] { Q_EMIT progressed(percent); });
    };
    QString failure;
    try {
        job({stop, progress}, post);
    } catch (const Cancelled&) {
        return;
    } catch (const InputError& error) {
        failure = Wording::of(error);
    } catch (const std::exception& error) {
        failure = tr("The calculation failed: %1").arg(error.what());
    }
    post([this, failure] {
        if (!failure.isEmpty()) Q_EMIT failed(failure);
        setBusy(false);
    });
}

void Worker::setBusy(bool busy) {
    if (std::exchange(m_busy, busy) == busy) return;
    if (m_asked) Workload::all().count(busy ? 1 : -1);
    Q_EMIT busyChanged();
}

}  // namespace lobewise
