#include "engine/inference/predictor.h"

#include <algorithm>
#include <atomic>
#include <cmath>
#include <deque>
#include <map>
#include <numeric>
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
        std::int64_t change = 1 + std::llround(weight * 0x1p48);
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

Predictor::Predictor(const Project& project, SolverPtr solver, std::span<const ParameterSample> machines,
                     std::span<const double> weights, const CorrectionSamples* corrections, const SpeedBudget& budget)
    : m_project(project),
      m_solver(std::move(solver)),
      m_machines(machines),
      m_weights(weights),
      m_corrections(corrections),
      m_budget(budget) {}

Prediction Predictor::map(const std::vector<double>& speedsRpm, const TaskControl& control) const {
    Prediction prediction{{speedsRpm, m_project.range.depthsMm()}};
    std::vector<Column> columns;
    columns.reserve(speedsRpm.size());
    for (const double speedRpm : speedsRpm) {
        columns.push_back({speedRpm, m_project.engagement(), prediction.probability.depthsMm});
        prediction.sites.emplace_back(m_project, speedRpm, m_project.engagement());
    }
    prediction.top = jobFor(columns.front()).query.depths.high;
    prediction.profiles.assign(
        columns.size(), std::vector<DepthProfile>(
                            std::min({CorrectionSamples::keptMachines, m_budget.leastMachines, m_machines.size()})));
    auto value = prediction.probability.values.begin();
    for (const Chances& chances : solve(columns, &prediction.profiles, control))
        value = std::ranges::copy(chances.corrected, value).out;
    return prediction;
}

Predictor::Chances Predictor::at(std::span<const PlannedCut> cuts, const TaskControl& control) const {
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
    const std::vector<Chances> chances = solve(columns, nullptr, control);
    Chances result;
    for (std::size_t i = 0; i < cuts.size(); ++i) {
        const std::vector<double>& depthsMm = columns[columnOf[i]].depthsMm;
        const std::size_t row = std::ranges::lower_bound(depthsMm, cuts[i].point.depthMm) - depthsMm.begin();
        result.corrected.push_back(chances[columnOf[i]].corrected[row]);
        result.modelled.push_back(chances[columnOf[i]].modelled[row]);
    }
    return result;
}

Predictor::Work Predictor::workAt(double speedRpm) const {
    const StabilityTask job = jobFor({speedRpm, m_project.engagement(), {m_project.range.depthMm.high}});
    return {job.machines, m_solver->cost(job.query, m_machines.front())};
}

StabilityTask Predictor::jobFor(const Column& column) const {
    Interval depthsMm = m_project.range.depthMm.hull({column.depthsMm.front(), column.depthsMm.back()});
    // A correction can bring transitions into the range from outside it.
    if (m_corrections != nullptr) depthsMm = {0, std::max(m_corrections->correction->ceilingMm(), 1.1 * depthsMm.high)};
    StabilityQuery query = makeQuery(m_project, column.engagement, column.speedRpm, depthsMm);
    const double affordable = std::min(m_budget.seconds / m_solver->cost(query, m_machines.front()), 1e9);
    const std::size_t rounded = static_cast<std::size_t>(affordable) / m_budget.leastMachines * m_budget.leastMachines;
    const std::size_t usual = std::clamp(rounded, m_budget.leastMachines, m_budget.mostMachines);
    return {std::move(query), std::min((m_sharpRpm.contains(column.speedRpm) ? 4 : 1) * usual, m_machines.size())};
}

std::vector<Predictor::Chances> Predictor::solve(const std::vector<Column>& columns,
                                                 std::vector<std::vector<DepthProfile>>* kept,
                                                 const TaskControl& control) const {
    std::vector<StabilityTask> jobs;
    std::vector<std::vector<std::size_t>> columnsOfJob;
    std::map<std::tuple<double, Engagement, double, double>, std::size_t> known;
    std::vector<Correction::Place> places(columns.size());
    std::deque<Tally> modelled;
    std::deque<Tally> corrected;
    for (std::size_t i = 0; i < columns.size(); ++i) {
        const Column& column = columns[i];
        StabilityTask job = jobFor(column);
        Engagement solved = column.engagement;
        if (!m_solver->seesFeed()) solved.feedPerToothMm = 0;
        const auto [entry, added] =
            known.try_emplace({column.speedRpm, solved, job.query.depths.low, job.query.depths.high}, jobs.size());
        if (added) jobs.push_back(std::move(job));
        columnsOfJob.resize(jobs.size());
        columnsOfJob[entry->second].push_back(i);
        modelled.emplace_back(column.depthsMm);
        corrected.emplace_back(column.depthsMm);
        if (m_corrections != nullptr)
            places[i] = m_corrections->correction->placeOf({m_project, column.speedRpm, column.engagement});
    }
    const auto count = [&](const StabilityTask& job, std::size_t column, std::size_t machine,
                           const DepthProfile& profile) {
        if (kept != nullptr && machine < (*kept)[column].size()) (*kept)[column][machine] = profile;
        if (kept == nullptr || m_corrections == nullptr) modelled[column].add(profile, m_weights[machine]);
        if (m_corrections == nullptr) return;
        for (const Correction::Draw& draw :
             std::span(m_corrections->draws[machine]).first(CorrectionSamples::drawsAmong(job.machines)))
            corrected[column].add(
                m_corrections->correction->corrected(profile, job.query.depths.high, places[column], draw),
                m_weights[machine]);
    };
    solveAll(*m_solver, jobs, m_machines, control,
             [&](std::size_t job, std::size_t first, std::span<DepthProfile> profiles) {
                 for (const std::size_t column : columnsOfJob[job]) {
                     for (std::size_t i = 0; i < profiles.size(); ++i) count(jobs[job], column, first + i, profiles[i]);
                 }
             });
    std::vector<Chances> chances;
    chances.reserve(columns.size());
    for (std::size_t i = 0; i < columns.size(); ++i)
        chances.push_back({(m_corrections != nullptr ? corrected : modelled)[i].shares(),
                           kept == nullptr ? modelled[i].shares() : std::vector<double>()});
    return chances;
}

}  // namespace lobewise
