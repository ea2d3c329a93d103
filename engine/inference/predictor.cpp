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

CorrectionSamples::CorrectionSamples(const CutEvidence& evidence, std::span<const Machine> machines, std::uint64_t seed,
                                     const JobControl& control)
    : correction(evidence.correction()),
      perMachine(std::max<std::size_t>(2048 / machines.size(), 1)),
      weights(perMachine * machines.size()),
      noises(weights.size()),
      beliefs(std::min(keptMachines, machines.size())) {
    evidence.forEachBelief(machines, control, [&](std::size_t machine, const Correction::Belief& belief) {
        RandomStream random(seed, std::uint64_t{1} << 41, machine);
        for (std::size_t i = machine * perMachine; i < (machine + 1) * perMachine; ++i) {
            weights[i] = belief.draw(random);
            noises[i] = Correction::blur * random.normal();
        }
        if (machine < beliefs.size()) beliefs[machine] = belief;
    });
}

Predictor::Predictor(const Project& project, SolverPtr solver, std::span<const Machine> machines,
                     std::span<const double> weights, const CorrectionSamples* corrections, const SpeedBudget& budget)
    : m_project(project),
      m_solver(std::move(solver)),
      m_machines(machines),
      m_weights(weights),
      m_corrections(corrections),
      m_budget(budget) {}

Prediction Predictor::map(const std::vector<double>& speedsRpm, const JobControl& control) const {
    Prediction prediction{{speedsRpm, m_project.range.depthsMm()}, {}, {}};
    std::vector<Column> columns;
    columns.reserve(speedsRpm.size());
    for (const double speedRpm : speedsRpm)
        columns.push_back({speedRpm, m_project.engagement, prediction.probability.depthsMm});
    prediction.searched = jobFor(columns.front()).query.depths;
    prediction.profiles.assign(
        columns.size(), std::vector<DepthProfile>(
                            std::min({CorrectionSamples::keptMachines, m_budget.leastMachines, m_machines.size()})));
    auto value = prediction.probability.values.begin();
    for (const std::vector<double>& shares : solve(columns, &prediction.profiles, control))
        value = std::ranges::copy(shares, value).out;
    return prediction;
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
    const std::vector<std::vector<double>> shares = solve(columns, nullptr, control);
    std::vector<double> result;
    for (std::size_t i = 0; i < cuts.size(); ++i) {
        const std::vector<double>& depthsMm = columns[columnOf[i]].depthsMm;
        result.push_back(
            shares[columnOf[i]][std::ranges::lower_bound(depthsMm, cuts[i].point.depthMm) - depthsMm.begin()]);
    }
    return result;
}

StabilityJob Predictor::jobFor(const Column& column) const {
    Interval depthsMm = m_project.range.depthMm.hull({column.depthsMm.front(), column.depthsMm.back()});
    // A correction can bring transitions into the range from outside it.
    if (m_corrections != nullptr) depthsMm = {depthsMm.low / 2, 1.25 * depthsMm.high};
    StabilityQuery query = makeQuery(m_project.tool, column.engagement, column.speedRpm, depthsMm);
    const double affordable = std::min(m_budget.seconds / m_solver->cost(query, m_machines.front()), 1e9);
    const std::size_t rounded = static_cast<std::size_t>(affordable) / m_budget.leastMachines * m_budget.leastMachines;
    return {std::move(query), std::min(std::max(rounded, m_budget.leastMachines), m_machines.size())};
}

std::vector<std::vector<double>> Predictor::solve(const std::vector<Column>& columns,
                                                  std::vector<std::vector<DepthProfile>>* kept,
                                                  const JobControl& control) const {
    std::vector<StabilityJob> jobs;
    std::deque<Tally> tallies;
    for (const Column& column : columns) {
        jobs.push_back(jobFor(column));
        tallies.emplace_back(column.depthsMm);
    }
    solveAll(*m_solver, jobs, m_machines, control,
             [&](std::size_t job, std::size_t machine, std::span<DepthProfile> profiles) {
                 const Correction::Weights bumps = m_corrections != nullptr
                                                       ? m_corrections->correction->bumpsAt(columns[job].speedRpm)
                                                       : Correction::Weights();
                 for (const DepthProfile& profile : profiles) {
                     if (kept != nullptr && machine < (*kept)[job].size()) (*kept)[job][machine] = profile;
                     if (m_corrections == nullptr) tallies[job].add(profile, m_weights[machine]);
                     for (std::size_t i = 0; m_corrections != nullptr && i < m_corrections->perMachine; ++i) {
                         const std::size_t draw = machine * m_corrections->perMachine + i;
                         const double shift =
                             std::inner_product(bumps.begin(), bumps.end(), m_corrections->weights[draw].begin(),
                                                m_corrections->noises[draw]);
                         tallies[job].add(shifted(profile, jobs[job].query.depths, shift), m_weights[machine]);
                     }
                     ++machine;
                 }
             });
    std::vector<std::vector<double>> shares;
    shares.reserve(tallies.size());
    for (const Tally& tally : tallies) shares.push_back(tally.shares());
    return shares;
}

}  // namespace lobewise
