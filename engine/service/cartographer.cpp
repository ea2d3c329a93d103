#include "engine/service/cartographer.h"

#include <algorithm>
#include <cmath>
#include <set>

#include "engine/model/cut_record.h"
#include "engine/model/depth_range.h"
#include "engine/model/job_data.h"
#include "engine/physics/physics_choice.h"
#include "engine/service/job_start.h"

namespace lobewise {
namespace {

constexpr std::size_t fewestMachines = 16;
constexpr double shareOfGlance = 0.05;

/// A multiple of the fewest.
SpeedBudget budgetOf(double machines) {
    const std::size_t count =
        std::max<std::size_t>(static_cast<std::size_t>(machines) / fewestMachines, 1) * fewestMachines;
    return {0, count, count};
}

/// Those of the best stable cut of all, and of the best one of the view's own width and direction.
std::set<double> provenSpeedsOf(const Project& view) {
    std::array<std::pair<double, double>, 2> best{};
    for (const Cut& cut : view.cuts) {
        if (!cut.enabled || cut.result != CutResult::Stable || !view.range.speedRpm.contains(cut.speedRpm)) continue;
        const std::pair entry(view.removalRateCm3Min(cut, view.engagementOf(cut)), cut.speedRpm);
        best[0] = std::max(best[0], entry);
        if (view.engagementOf(cut).sameArc(view.engagement())) best[1] = std::max(best[1], entry);
    }
    std::set<double> speedsRpm{best[0].second, best[1].second};
    speedsRpm.erase(0);
    return speedsRpm;
}

/// Twice the deepest that is as likely stable as not, with room above the stable cuts.
double depthToShowMm(const Project& view, const Grid& glance) {
    double depthMm = 2 * glance.depthsMm.front();
    for (std::size_t i = 0; i < glance.values.size(); ++i) {
        if (glance.values[i] >= 0.5) depthMm = std::max(depthMm, 2 * glance.depthsMm[i % glance.depthsMm.size()]);
    }
    for (const Cut& cut : view.cuts) {
        if (cut.enabled && cut.result == CutResult::Stable && view.engagementOf(cut).sameArc(view.engagement()))
            depthMm = std::max(depthMm, 2.2 * cut.depthMm);
    }
    return depthMm;
}

}  // namespace

Range widestRangeAt(const Project& project, const Engagement& engagement) {
    Project view = withEngagement(project, engagement);
    if (view.machineLimits != project.machineLimits && project.range.speedRpm == speedsOfJob(project) &&
        project.range.speedRpm != speedsOfJob(view))
        fitSpeedRange(view);
    if (rangeFollowsCuts(project)) view.range.depthMm.high = deepestRangeMm(project);
    return view.range;
}

Cartographer::Cartographer(const Analysis& analysis, const Forecast& forecast, const LearnOptions& options,
                           const TaskControl& control)
    : m_project(analysis.asked()),
      m_loads(analysis.loads),
      m_forecast(forecast),
      m_options(options),
      m_control(control.quiet()) {
    for (const double speedRpm : speedsOfMap(m_project, options, forecast.posterior().effort)) {
        const Predictor::Work work = forecast.predictor().workAt(speedRpm);
        m_solutions += static_cast<double>(work.machines);
        m_seconds += static_cast<double>(work.machines) * work.secondsEach;
    }
}

EngagementMap Cartographer::glance(const Engagement& engagement) const {
    EngagementMap map{
        .engagement = engagement, .range = widestRangeAt(m_project, engagement), .loads = m_loads.at(engagement)};
    Project view = map.viewOf(m_project);
    std::vector<double> allowedRpm = map.range.speedsRpm();
    std::erase_if(allowedRpm, [&](double speedRpm) { return map.loads.deepestAt(speedRpm).depthMm <= 0; });
    if (allowedRpm.empty()) return map;

    // All glances have the same machines, so that they differ by their engagement and not by luck.
    constexpr double enoughSpeeds = 16;
    const SpeedBudget budget = budgetOf(shareOfGlance * m_solutions / enoughSpeeds);
    const double affordable = solutionsFor(view, shareOfGlance) / static_cast<double>(budget.leastMachines);
    // The removal rate is seldom best in the lowest third of the speeds.
    const std::size_t upper = allowedRpm.size() - allowedRpm.size() / 3;
    std::set<double> speedsRpm = provenSpeedsOf(view);
    for (const std::size_t i : spreadIndices(upper, static_cast<std::size_t>(std::max(affordable, 2.0))))
        speedsRpm.insert(allowedRpm[allowedRpm.size() - 1 - i]);

    constexpr int depths = 128;
    const double topMm = std::min(map.range.depthMm.high, map.loads.deepestAt(allowedRpm.front()).depthMm);
    const double bottomMm = std::clamp(map.range.depthMm.low, topMm / 1000, topMm / 1.1);
    std::vector<double> depthsMm(depths);
    for (int i = 0; i < depths; ++i) depthsMm[depths - 1 - i] = topMm * std::pow(bottomMm / topMm, i / (depths - 1.0));
    map.probability = {{speedsRpm.begin(), speedsRpm.end()}, depthsMm};
    Project searched = view;
    searched.range.depthMm = {std::min(map.range.depthMm.low, depthsMm.front()), topMm};
    Forecast(m_forecast, searched, m_forecast.posterior().solver, budget)
        .fill(map.probability, map.probability.speedsRpm);
    map.information = {map.probability.speedsRpm, depthsMm};

    // Long shots above the range of its chart would win it a place that the chart cannot use.
    if (engagement.sameArc(m_project.engagement()))
        view.range = m_project.range;
    else if (rangeFollowsCuts(m_project))
        endRangeAbove(view, depthToShowMm(view, map.probability));
    map.range = view.range;
    for (std::size_t i = 0; i < map.probability.values.size(); ++i) {
        if (depthsMm[i % depths] > map.range.depthMm.high) map.probability.values[i] = 0;
    }
    return map;
}

EngagementMap Cartographer::chart(const EngagementMap& glanced, double share, const TaskControl& control) const {
    EngagementMap map = glanced;
    const Project view = map.viewOf(m_project);

    // First fewer machines at each speed, and then fewer speeds.
    Effort effort = m_forecast.posterior().effort;
    if (!m_options.samples) {
        const double solutions = solutionsFor(view, share);
        const auto least = static_cast<double>(effort.perSpeed.leastMachines);
        const auto speeds = static_cast<double>(speedsOfMap(view, m_options, effort).size());
        effort.perSpeed = budgetOf(std::max(solutions / speeds, share * least / 2));
        const double affordable = solutions / static_cast<double>(effort.perSpeed.leastMachines);
        effort.mostSpeeds = std::min(effort.mostSpeeds, static_cast<int>(std::max(1.2 * affordable, 5 + 6 * share)));
    }
    std::vector<double> speedsRpm = speedsOfMap(view, m_options, effort);
    for (const double provenRpm : provenSpeedsOf(view)) {
        if (std::ranges::none_of(speedsRpm, [&](double speedRpm) { return sameSpeed(speedRpm, provenRpm); }))
            speedsRpm.insert(std::ranges::lower_bound(speedsRpm, provenRpm), provenRpm);
    }
    Forecast::Maps maps =
        Forecast(m_forecast, view, solverOf(view), effort.perSpeed).maps(speedsRpm, m_options, control);
    map.probability = std::move(maps.probability);
    map.information = std::move(maps.information);
    return map;
}

std::unique_ptr<Forecast> Cartographer::forecastFor(const EngagementMap& chart, std::size_t times) const {
    Project view = chart.viewOf(m_project);
    // Margins reach above the chart, and each depth outside the range would be solved by itself.
    view.range.depthMm.high *= 1.11;
    const SpeedBudget usual = m_forecast.posterior().effort.perSpeed;
    const std::size_t most = std::min(usual.mostMachines, m_forecast.posterior().machines.size());
    return std::make_unique<Forecast>(
        m_forecast, view, solverOf(view),
        SpeedBudget{static_cast<double>(times) * usual.seconds, times * usual.leastMachines,
                    times * std::max(most, usual.leastMachines)});
}

double Cartographer::solutionsFor(const Project& view, double share) const {
    const Forecast forecast(m_forecast, view, m_forecast.posterior().solver, {});
    const std::vector<double> speedsRpm = evenlySpaced(view.range.speedRpm, 5);
    double seconds = 0;
    for (const double speedRpm : speedsRpm) seconds += forecast.predictor().workAt(speedRpm).secondsEach;
    return std::min(share * m_seconds * static_cast<double>(speedsRpm.size()) / seconds, 2 * share * m_solutions);
}

SolverPtr Cartographer::solverOf(const Project& view) const {
    const Posterior& posterior = m_forecast.posterior();
    // The quicker solver was found good enough for the project's own cut, which says nothing of another.
    if (posterior.choice.zeroOrderBelowRpm == 0 || view.engagement().sameArc(m_project.engagement()))
        return posterior.solver;
    SolverPtr& solver = m_solvers[view.engagement()];
    if (!solver)
        solver = physicsOf(view).makeSolver(solverFor(view, m_options.solver, m_control), posterior.effort.accuracy);
    return solver;
}

}  // namespace lobewise
