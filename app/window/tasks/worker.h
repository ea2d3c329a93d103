#pragma once

#include <QThreadPool>
#include <functional>
#include <stop_token>

#include "engine/base/task_control.h"

namespace lobewise {

/// Whether any job that the user has asked for is running, in any window or dialog.
class Workload : public QObject {
    Q_OBJECT

public:
    [[nodiscard]] static Workload& all();
    [[nodiscard]] bool busy() const { return m_jobs > 0; }
    void count(int jobs);

Q_SIGNALS:
    void changed();

private:
    int m_jobs = 0;
};

/// Runs one job at a time off the window's thread. A new job cancels the one before, of which nothing more is heard.
class Worker : public QObject {
    Q_OBJECT

public:
    /// Has a function called on the window's thread, unless the job has been cancelled by then.
    using Post = std::function<void(const std::function<void()>&)>;
    using Job = std::function<void(const TaskControl&, const Post&)>;

    /// Only jobs that are `asked` for count in the Workload.
    explicit Worker(bool asked = true);
    /// Waits for the job to notice that it is cancelled.
    ~Worker() override;

    void start(const Job& job);
    void cancel();
    [[nodiscard]] bool busy() const { return m_busy; }

Q_SIGNALS:
    void progressed(int percent);
    void busyChanged();
    void failed(const QString& reason);

private:
    void run(const Job& job, const std::stop_token& stop);
    void setBusy(bool busy);

    QThreadPool m_thread;
    std::stop_source m_stop;
    bool m_asked;
    bool m_busy = false;
};

}  // namespace lobewise
