#pragma once

#include "app/window/worker.h"
#include "engine/service/analysis.h"
#include "engine/service/lobes.h"
#include "engine/service/options.h"

namespace lobewise {

/// Keeps results in step with a project: a draft analysis first, then the lobes if wanted, then the final analysis.
class LiveResults : public QObject {
    Q_OBJECT

public:
    explicit LiveResults(QObject* parent = nullptr);

    /// Supersedes running work, unless only the name or a note has changed.
    void follow(const Project& project, const LearnOptions& options);
    /// Lobes take time of their own, so they are found only while somebody looks at them.
    void wantLobes(bool wanted);
    void cancel();
    /// Finds whatever is out of date.
    void resume();

    /// This and the next are the latest, and null before the first.
    [[nodiscard]] const AnalysisPtr& analysis() const { return m_analysis; }
    [[nodiscard]] const std::shared_ptr<const Lobes>& lobes() const { return m_lobes; }
    [[nodiscard]] bool analysisStale() const { return m_analysisStale; }
    [[nodiscard]] bool lobesStale() const { return m_lobesStale; }
    [[nodiscard]] bool analysisFinal() const { return !m_analysisStale && !m_analysis->draft; }
    [[nodiscard]] bool complete() const { return analysisFinal() && !(m_lobesWanted && m_lobesStale); }
    [[nodiscard]] bool busy() const { return m_worker.busy(); }
    /// Why the last job gave no result; empty if it did.
    [[nodiscard]] const QString& failure() const { return m_failure; }

Q_SIGNALS:
    void analysisChanged();
    void lobesChanged();
    void stateChanged();
    void progressed(int percent);

private:
    void take(Analysis analysis);
    void take(Lobes lobes);

    Project m_project;
    LearnOptions m_options;
    AnalysisPtr m_analysis;
    std::shared_ptr<const Lobes> m_lobes;
    bool m_analysisStale = true;
    bool m_lobesStale = true;
    bool m_lobesWanted = false;
    QString m_failure;
    Worker m_worker;  ///< Last, so that its job ends before the rest goes.
};

}  // namespace lobewise
