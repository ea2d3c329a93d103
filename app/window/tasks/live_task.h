#pragma once

#include "app/window/tasks/worker.h"
#include "widgets/figures/figure.h"

namespace lobewise {

/// A result that follows the project on a thread of its own.
class LiveTask : public QObject {
    Q_OBJECT

public:
    explicit LiveTask(QObject* parent = nullptr);

    void cancel() { m_worker.cancel(); }
    /// Finds whatever is out of date.
    virtual void resume() = 0;
    /// Whether nothing is left to do.
    [[nodiscard]] virtual bool complete() const = 0;
    [[nodiscard]] bool busy() const { return m_worker.busy(); }
    /// Why the last job gave no result; empty if it did.
    [[nodiscard]] const QString& failure() const { return m_failure; }

Q_SIGNALS:
    void stateChanged();
    void progressed(int percent);

protected:
    void start(const Worker::Job& job);
    /// As nothing is left to do.
    void halt();

private:
    QString m_failure;
    Worker m_worker;
};

/// Keeps one figure up to date, but only while somebody looks at it.
class FigureTask : public LiveTask {
    Q_OBJECT

public:
    /// Runs off the window's thread, and returns what to do on it.
    using Work = std::function<std::function<void()>(const TaskControl&)>;

    explicit FigureTask(Figure& figure);

    /// Supersedes the work before. With none, the figure only turns stale.
    void follow(const Work& work);
    void resume() override;
    [[nodiscard]] bool complete() const override { return !m_due || !m_figure.isVisible(); }

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    Figure& m_figure;
    Work m_work;
    bool m_due = false;
};

}  // namespace lobewise
