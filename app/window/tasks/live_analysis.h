#pragma once

#include "app/window/tasks/live_task.h"
#include "app/window/tasks/result_store.h"

namespace lobewise {

/// Keeps the analysis in step with a project: a draft first, then the final one.
class LiveAnalysis : public LiveTask {
    Q_OBJECT

public:
    explicit LiveAnalysis(ResultStore& store) : m_store(store) {}

    /// Supersedes running work, unless only a remark or the bound on the risk has changed. What the store
    /// holds is there at once.
    void follow(const Project& project, const LearnOptions& options);
    void resume() override;
    [[nodiscard]] bool complete() const override { return !m_stale && !m_analysis->draft; }

    /// The latest; null before the first.
    [[nodiscard]] const AnalysisPtr& analysis() const { return m_analysis; }
    [[nodiscard]] bool stale() const { return m_stale; }
    [[nodiscard]] const LearnOptions& options() const { return m_options; }

Q_SIGNALS:
    void analysisChanged();

private:
    void take(Analysis analysis);

    ResultStore& m_store;
    Project m_project;
    LearnOptions m_options;
    AnalysisPtr m_analysis;
    bool m_stale = true;
};

}  // namespace lobewise
