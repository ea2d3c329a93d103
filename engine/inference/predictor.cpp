#include "engine/inference/predictor.h"

#include <algorithm>
#include <atomic>
#include <cmath>
#include <deque>
#include <map>
#include <tuple>

#include "engine/model/units.h"

namespace lobewise {
namespace {

/// The weight that is stable at each depth of a column, kept as its changes from one depth to the next.
/// Whole numbers add up the same in any order, so threads can share a tally.
class Tally {
public:
    explicit Tally(const std::vector<double>& depthsMm) : m_depthsMm(depthsMm), m_changes(depthsMm.size() + 1) {}

    void add(const DepthProfile& profile, double weight) {
        std::int64_t change = 1 + std::llround(weight * 0x1p50);
        m_total += change;
        if (profile.stableAtBottom) {
            m_changes[0] += change;
            change = -change;
        }
        for (const Transition& transition : profile.transitions) {
            m_changes[std::ranges::lower_bound(m_depthsMm, transition.depth / units::mm) - m_depthsMm.begin()] +=
                change;
            change = -change;
        }
    }

    [[nodiscard]] std::vector<double> shares() const {
        std::vector<double> result(m_depthsMm.size());
        std::int64_t stable = 0;
        for (std::size_t i = 0; i < result.size(); ++i)
            result[i] = static_cast<double>(stable += m_changes[i]) / static_cast<double>(m_total);
        return result;
    }

private:
    const std::vector<double>& m_depthsMm;
    std::vector<std::atomic<std::int64_t>> m_changes;
    std::atomic<std::int64_t> m_total = 0;
};

}  // namespace

Predictor::Predictor(const Project& project, SolverPtr solver, std::vector<Machine> machines,
                     std::vector<double> weights, const SpeedBudget& budget)
    : m_project(project),
      m_solver(std::move(solver)),
      m_machines(std::move(machines)),
      m_weights(std::move(weights)),
      m_budget(budget) {}

Grid Predictor::map(const std::vector<double>& speedsRpm, const JobControl& control) const {
    Grid grid(speedsRpm, m_project.range.depthsMm());
    std::vector<Column> columns;
    columns.reserve(speedsRpm.size());
    for (const double speedRpm : speedsRpm) columns.push_back({speedRpm, m_project.engagement, grid.depthsMm});
    auto value = grid.values.begin();
    for (const std::vector<double>& shares : solve(columns, control)) value = std::ranges::copy(shares, value).out;
    return grid;
}

std::vector<double> Predictor::at(std::span<const PlannedCut> cuts, const JobControl& control) const {
    std::vector<Column> columns;
    std::vector<std::size_t> columnOf;
    // A cut outside the range gets a column of its own, so that it changes the search for no other.
    std::map<std::tuple<double, Engagement, double>, std::size_t> known;
    for (const PlannedCut& cut : cuts) {
        const double outside = m_project.range.depthMm.contains(cut.point.depthMm) ? 0 : cut.point.depthMm;
        const auto [entry, added] = known.try_emplace({cut.point.speedRpm, cut.engagement, outside}, columns.size());
        if (added) columns.push_back({cut.point.speedRpm, cut.engagement, {}});
        std::vector<double>& depthsMm = columns[entry->second].depthsMm;
        depthsMm.insert(std::ranges::lower_bound(depthsMm, cut.point.depthMm), cut.point.depthMm);
        columnOf.push_back(entry->second);
    }
    const std::vector<std::vector<double>> shares = solve(columns, control);
    std::vector<double> result;
    for (std::size_t i = 0; i < cuts.size(); ++i) {
        const std::vector<double>& depthsMm = columns[columnOf[i]].depthsMm;
        result.push_back(
            shares[columnOf[i]][std::ranges::lower_bound(depthsMm, cuts[i].point.depthMm) - depthsMm.begin()]);
    }
    return result;
}

StabilityJob Predictor::jobFor(const Column& column) const {
    const Interval depthsMm = m_project.range.depthMm.hull({column.depthsMm.front(), column.depthsMm.back()});
    StabilityQuery query = makeQuery(m_project.tool, column.engagement, column.speedRpm, depthsMm);
    const double affordable = std::min(m_budget.seconds / m_solver->cost(query, m_machines.front()), 1e9);
    const std::size_t rounded = static_cast<std::size_t>(affordable) / m_budget.leastMachines * m_budget.leastMachines;
    return {std::move(query), std::min(std::max(rounded, m_budget.leastMachines), m_machines.size())};
}

std::vector<std::vector<double>> Predictor::solve(const std::vector<Column>& columns, const JobControl& control) const {
    std::vector<StabilityJob> jobs;
    std::deque<Tally> tallies;
    for (const Column& column : columns) {
        jobs.push_back(jobFor(column));
        tallies.emplace_back(column.depthsMm);
    }
    solveAll(*m_solver, jobs, m_machines, control,
             [&](std::size_t job, std::size_t machine, std::span<DepthProfile> profiles) {
                 for (const DepthProfile& profile : profiles) tallies[job].add(profile, m_weights[machine++]);
             });
    std::vector<std::vector<double>> shares;
    shares.reserve(tallies.size());
    for (const Tally& tally : tallies) shares.push_back(tally.shares());
    return shares;
}

}  // namespace lobewise
