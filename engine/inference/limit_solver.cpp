#include "engine/inference/limit_solver.h"

#include <algorithm>

#include "engine/model/parameter_space.h"
#include "engine/model/units.h"

namespace lobewise {

LimitSolver::LimitSolver(const Project& project, SolverPtr solver, std::optional<double> topMm)
    : m_project(withoutCuts(project)),
      m_solver(std::move(solver)),
      m_topMm(topMm),
      m_nominal(ParameterSpace(project).nominalSample()) {
    for (const Cut& cut : project.cuts) m_deepestCutMm = std::max(m_deepestCutMm, cut.enabled ? cut.depthMm : 0);
}

void LimitSolver::solve(std::span<const Task> tasks, std::span<const ParameterSample> samples,
                        const TaskControl& control, const Sink& sink) const {
    std::vector<StabilityTask> searches;
    for (const Task& task : tasks) searches.push_back({firstSearch(task.query), task.samples});
    const auto finish = [&](std::size_t task, std::size_t first, std::span<DepthProfile> profiles) {
        StabilityQuery query = searches[task].query;
        const double deepest = deepestMm(tasks[task].query.engagement) * units::mm;
        while (query.depths.high < deepest) {
            std::vector<DepthProfile*> open;
            std::vector<ParameterSample> stable;
            for (std::size_t i = 0; i < profiles.size(); ++i) {
                if (!profiles[i].stableAtBottom || !profiles[i].transitions.empty()) continue;
                open.push_back(&profiles[i]);
                stable.push_back(samples[first + i]);
            }
            if (open.empty()) break;
            query.depths = {query.depths.high, 8 * query.depths.high > deepest ? deepest : 4 * query.depths.high};
            auto profile = open.begin();
            for (DepthProfile& deeper : m_solver->solve(query, stable, control)) {
                if (!deeper.stableAtBottom) deeper.transitions.insert(deeper.transitions.begin(), {query.depths.low});
                (*profile++)->transitions = std::move(deeper.transitions);
            }
        }
        std::vector<StabilityLimit> limits(profiles.size());
        std::ranges::transform(profiles, limits.begin(), [&](const DepthProfile& profile) {
            const bool early =
                !profile.transitions.empty() && profile.transitions[0].depth < searches[task].query.depths.high;
            return StabilityLimit::of(profile, early ? searches[task].query.depths.high : query.depths.high);
        });
        sink(task, first, limits, profiles);
    };
    solveAll(*m_solver, searches, samples, control, finish);
}

double LimitSolver::cost(const LimitQuery& query) const {
    return m_solver->cost(firstSearch(query), m_nominal);
}

double LimitSolver::typicalLimitMm(const Engagement& engagement) const {
    double weakest = INFINITY;
    // A straight edge never feels z, and a shaped one less than the other axes.
    const double axial = m_project.process().hasStraightEdge(m_project) ? 1e6 : 2;
    for (const Oscillator& mode : m_nominal.modes)
        weakest = std::min(weakest, mode.stiffness * mode.dampingRatio * (mode.axis == Axis::Z ? axial : 1));
    const std::optional<double> slotMm = m_project.process().widestCutMm(m_project);
    const double edgesInCut =
        slotMm ? m_project.process().edges(m_project) * engagement.radialDepthMm / *slotMm / 4 : 0.5;
    return 2 * weakest / (std::hypot(m_nominal.ktc, m_nominal.knc) * edgesInCut) / units::mm;
}

StabilityQuery LimitSolver::firstSearch(const LimitQuery& query) const {
    // Islands are looked for in the first search alone, and estimated modes have none.
    const double firstMm = (m_project.hasEstimatedModes() ? 24 : 12) * typicalLimitMm(query.engagement);
    const double lastMm = deepestMm(query.engagement);
    return makeQuery(m_project, query.engagement, query.speedRpm,
                     {0, m_topMm || 2 * firstMm > lastMm ? lastMm : firstMm});
}

double LimitSolver::deepestMm(const Engagement& engagement) const {
    if (m_topMm) return *m_topMm;
    return 1.25 *
           std::max(m_deepestCutMm, m_project.machineLimits.fluteLengthMm.value_or(32 * typicalLimitMm(engagement)));
}

}  // namespace lobewise
