#pragma once

#include <QTimer>

#include "app/window/tasks/result_store.h"
#include "app/window/tasks/worker.h"

namespace lobewise {

/// While a cut is being made, puts the analysis for each way that it can go into the store. It stops for any job that
/// the user asks for, and goes on after it.
class WorkAhead : public QObject {
public:
    explicit WorkAhead(ResultStore& store);

    /// The result of `cut` means nothing. `known` is the final analysis of the project.
    void follow(const Project& project, const LearnOptions& options, const Analysis& known, const Cut& cut);
    /// For a cut whose result and sound are known, while the user has yet to confirm them.
    void expect(const Project& withCut, const LearnOptions& options);
    void stop();
    [[nodiscard]] bool complete() const { return m_due.empty(); }

private:
    void wait();
    void start();

    ResultStore& m_store;
    std::optional<ResultStore::Question> m_question;  ///< With the cut as a stable one.
    std::vector<Project> m_due;
    LearnOptions m_options;
    QTimer m_pause;
    Worker m_worker{false};
};

}  // namespace lobewise
