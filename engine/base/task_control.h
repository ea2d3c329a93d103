#pragma once

#include <exception>
#include <functional>
#include <stop_token>
#include <utility>

namespace lobewise {

/// Unwinds a job whose caller no longer wants the result.
class Cancelled : public std::exception {
public:
    [[nodiscard]] const char* what() const noexcept override { return "cancelled"; }
};

/// How a long job hears that it should stop, and says how far it is. The default does neither.
class TaskControl {
public:
    /// Gets the share done, 0 to 1. It may be called from any thread, and by several at once.
    using Progress = std::function<void(double)>;

    TaskControl() = default;
    TaskControl(std::stop_token stop, Progress progress) : m_stop(std::move(stop)), m_progress(std::move(progress)) {}

    void throwIfCancelled() const {
        if (m_stop.stop_requested()) throw Cancelled();
    }

    void report(double share) const {
        if (m_progress) m_progress(m_from + share * (m_to - m_from));
    }

    /// The control for a step that takes this job from one share to another.
    [[nodiscard]] TaskControl part(double from, double to) const {
        TaskControl step = *this;
        step.m_from = m_from + from * (m_to - m_from);
        step.m_to = m_from + to * (m_to - m_from);
        return step;
    }

    /// The control for a step that can be cancelled but whose progress means nothing to the whole.
    [[nodiscard]] TaskControl quiet() const { return {m_stop, {}}; }

private:
    std::stop_token m_stop;
    Progress m_progress;
    double m_from = 0;
    double m_to = 1;
};

}  // namespace lobewise
