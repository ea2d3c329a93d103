#include "app/window/tasks/work_ahead.h"

#include "engine/model/depth_range.h"

namespace lobewise {

WorkAhead::WorkAhead(ResultStore& store) : m_store(store) {
    // So that the window is drawn first, and a cut that is being typed starts nothing.
    m_pause.setInterval(300);
    m_pause.setSingleShot(true);
    connect(&m_pause, &QTimer::timeout, this, &WorkAhead::start);
    connect(&Workload::all(), &Workload::changed, this, &WorkAhead::wait);
    // The press will meet the same failure, and tell of it.
    connect(&m_worker, &Worker::failed, this, [this] { m_due.clear(); });
}

void WorkAhead::follow(const Project& project, const LearnOptions& options, const Analysis& known, const Cut& cut) {
    const auto after = [&](CutResult result) {
        Project next = project;
        next.cuts.emplace_back(cut).result = result;
        return withRangeForCuts(next);
    };
    const ResultStore::Question question(after(CutResult::Stable), options);
    if (std::exchange(m_question, question) == question) return;
    m_options = options;
    m_due = {after(CutResult::Stable), after(CutResult::Unstable), after(CutResult::Marginal)};
    const EngagementMap* map = known.mapAt(project.engagementOf(cut));
    if ((map != nullptr ? map->probability : known.probability).interpolated(cut.speedRpm, cut.depthMm) < 0.5)
        std::swap(m_due[0], m_due[1]);
    if (!ResultStore::holdsSeveral(known)) m_due.clear();
    wait();
}

void WorkAhead::expect(const Project& withCut, const LearnOptions& options) {
    m_question.reset();
    m_options = options;
    m_due = {withRangeForCuts(withCut)};
    m_worker.cancel();
    start();
}

void WorkAhead::stop() {
    m_question.reset();
    m_due.clear();
    wait();
}

void WorkAhead::wait() {
    m_worker.cancel();
    m_pause.stop();
    if (!complete() && !Workload::all().busy()) m_pause.start();
}

void WorkAhead::start() {
    m_worker.start([this, due = m_due, options = m_options](const TaskControl& control, const Worker::Post& post) {
        for (const Project& project : due) static_cast<void>(m_store.analysis(project, options, control.quiet()));
        post([this] { m_due.clear(); });
    });
}

}  // namespace lobewise
