#include "engine/inference/cut_evidence.h"

#include <atomic>
#include <cmath>
#include <map>

#include "engine/model/units.h"

namespace lobewise {

CutEvidence::CutEvidence(const Project& project, const Likelihood& likelihood, SolverPtr solver, double deepestMm)
    : m_likelihood(likelihood), m_solver(std::move(solver)) {
    std::map<std::pair<double, Engagement>, std::vector<Cut>> bySetting;
    for (const std::size_t index : project.enabledCuts()) {
        const Cut& cut = project.cuts[index];
        bySetting[{cut.speedRpm, project.engagementOf(cut)}].push_back(cut);
    }
    for (auto& [setting, cuts] : bySetting) {
        Interval depthsMm = likelihood.depthsNeededMm(cuts.front(), project.range);
        for (const Cut& cut : cuts) depthsMm = depthsMm.hull(likelihood.depthsNeededMm(cut, project.range));
        if (1.1 * std::ranges::max(cuts, {}, &Cut::depthMm).depthMm < deepestMm)
            depthsMm.high = std::min(depthsMm.high, deepestMm);
        m_groups.push_back({makeQuery(project.tool, setting.second, setting.first, depthsMm), std::move(cuts)});
    }
}

std::vector<double> CutEvidence::logLikelihood(std::span<const Machine> machines, const JobControl& control) const {
    std::vector<StabilityJob> jobs;
    jobs.reserve(m_groups.size());
    for (const Group& group : m_groups) jobs.push_back({group.query, machines.size()});

    // Whole numbers add up the same in any order, so threads can share the sums.
    constexpr double unit = 0x1p-26;
    std::vector<std::atomic<std::int64_t>> sums(machines.size());
    solveAll(*m_solver, jobs, machines, control,
             [&](std::size_t job, std::size_t machine, std::span<DepthProfile> profiles) {
                 for (const DepthProfile& profile : profiles) {
                     std::int64_t sum = 0;
                     for (const Cut& cut : m_groups[job].cuts)
                         sum += std::llround(
                             m_likelihood.logOf(cut, profile.margin(cut.depthMm * units::mm) / units::mm) / unit);
                     sums[machine++] += sum;
                 }
             });
    std::vector<double> result(machines.size());
    for (std::size_t i = 0; i < result.size(); ++i) result[i] = static_cast<double>(sums[i]) * unit;
    return result;
}

double CutEvidence::cost(const Machine& machine) const {
    double sum = 0;
    for (const Group& group : m_groups) sum += m_solver->cost(group.query, machine);
    return sum;
}

}  // namespace lobewise
