#include "app/window/tasks/live_analysis.h"

#include "engine/service/learn.h"

namespace lobewise {

void LiveAnalysis::follow(const Project& project, const LearnOptions& options) {
    const ResultStore::Question question(project, options);
    const bool same = question == ResultStore::Question(m_project, m_options);
    m_stale = m_stale || !same;
    m_project = project;
    m_options = options;
    if (!m_stale) {
        take(*m_analysis);
    } else if (const AnalysisPtr known = m_store.find<Analysis>(question)) {
        halt();
        take(*known);
    } else if (!same) {
        resume();
    }
}

void LiveAnalysis::resume() {
    start([this, &store = m_store, project = m_project, options = m_options, needDraft = m_stale && !m_options.library](
              const TaskControl& control, const Worker::Post& post) {
        const auto deliver = [&](Analysis result) {
            post([this, shared = std::make_shared<Analysis>(std::move(result))] { take(std::move(*shared)); });
        };
        constexpr double drafted = 0.05;
        if (needDraft) deliver(learn(project, draftOf(options), control.part(0, drafted)));
        deliver(store.analysis(project, options, control.part(drafted, 1)));
    });
}

void LiveAnalysis::take(Analysis analysis) {
    analysis = suited(std::move(analysis), m_project, m_options);
    m_analysis = std::make_shared<Analysis>(std::move(analysis));
    m_stale = false;
    Q_EMIT analysisChanged();
    Q_EMIT stateChanged();
}

}  // namespace lobewise
