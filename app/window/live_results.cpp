#include "app/window/live_results.h"

#include "engine/service/learn.h"

namespace lobewise {
namespace {

Project withoutText(Project project) {
    project.name.clear();
    for (Cut& cut : project.cuts) cut.note.clear();
    return project;
}

Project withoutCuts(Project project) {
    project.name.clear();
    project.cuts.clear();
    return project;
}

}  // namespace

LiveResults::LiveResults(QObject* parent) : QObject(parent) {
    connect(&m_worker, &Worker::progressed, this, &LiveResults::progressed);
    connect(&m_worker, &Worker::busyChanged, this, &LiveResults::stateChanged);
    connect(&m_worker, &Worker::failed, this, [this](const QString& reason) { m_failure = reason; });
}

void LiveResults::follow(const Project& project, const LearnOptions& options) {
    const bool sameAnalysis = options == m_options && withoutText(project) == withoutText(m_project);
    m_analysisStale = m_analysisStale || !sameAnalysis;
    m_lobesStale = m_lobesStale || options.solver != m_options.solver || withoutCuts(project) != withoutCuts(m_project);
    m_project = project;
    m_options = options;
    if (!m_analysisStale) take(*m_analysis);
    if (!m_lobesStale) take(*m_lobes);
    if (!sameAnalysis) resume();
}

void LiveResults::wantLobes(bool wanted) {
    if (std::exchange(m_lobesWanted, wanted) != wanted && wanted && m_lobesStale) resume();
    Q_EMIT stateChanged();
}

void LiveResults::cancel() {
    m_worker.cancel();
}

void LiveResults::resume() {
    m_failure.clear();
    m_worker.start([this, project = m_project, options = m_options, needDraft = m_analysisStale,
                    needFinal = !analysisFinal(),
                    needLobes = m_lobesWanted && m_lobesStale](const JobControl& control, const Worker::Post& post) {
        const auto deliver = [&](auto result) {
            post([this, shared = std::make_shared<decltype(result)>(std::move(result))] { take(std::move(*shared)); });
        };
        LearnOptions draft = options;
        draft.draft = true;
        const double drafted = 0.05;
        const double lobesFound = !needLobes ? drafted : needFinal ? 0.4 : 1;
        if (needDraft) deliver(learn(project, draft, control.part(0, drafted)));
        if (needLobes)
            deliver(
                findLobes(project, options.solver, speedsForDrawing(project.range), control.part(drafted, lobesFound)));
        if (needFinal) deliver(learn(project, options, control.part(lobesFound, 1)));
    });
    Q_EMIT stateChanged();
}

void LiveResults::take(Analysis analysis) {
    analysis.project = m_project;  // For the name and the notes, which may have changed since the job began.
    m_analysis = std::make_shared<Analysis>(std::move(analysis));
    m_analysisStale = false;
    Q_EMIT analysisChanged();
    Q_EMIT stateChanged();
}

void LiveResults::take(Lobes lobes) {
    lobes.project = m_project;
    m_lobes = std::make_shared<Lobes>(std::move(lobes));
    m_lobesStale = false;
    Q_EMIT lobesChanged();
    Q_EMIT stateChanged();
}

}  // namespace lobewise
