#include "engine/inference/observations.h"

#include "engine/base/parallel.h"

namespace lobewise {

Observations::Observations(const Project& project, const Physics& physics, const LimitSolver& solver,
                           const Options& options)
    : m_solver(solver),
      m_cuts(project.cutsInOrder()),
      m_results(readCuts(project, m_cuts, options.wrongResults, options.blur)),
      m_measured(physics.measurementsOf(project, m_cuts, options.simulate)) {
    for (std::size_t i = 0; i < m_cuts.size(); ++i) {
        const std::optional<ResultLikelihood> own = m_measured[i] ? m_measured[i]->reading(options.blur) : std::nullopt;
        m_results[i] = own.value_or(m_results[i]);
        m_replaced.push_back(own.has_value());

        const LimitQuery query{m_cuts[i].speedRpm, project.engagementOf(m_cuts[i])};
        const auto solvedAlike = [&](const LimitQuery& other) {
            return solver.seesFeed() ? other == query
                                     : other.speedRpm == query.speedRpm && other.engagement.sameArc(query.engagement);
        };
        if (m_groups.empty() || !solvedAlike(m_groups.back().query)) m_groups.push_back({query, i, i});
        ++m_groups.back().endCut;
    }
}

std::vector<StabilityLimit> Observations::limitsBehindPoles(std::span<const ParameterSample> samples,
                                                            const TaskControl& control) const {
    if (std::count(m_replaced.begin(), m_replaced.end(), true) == 0) return {};

    std::vector<StabilityLimit> all(samples.size() * m_cuts.size());
    m_solver.solve(tasksFor(samples.size()), samples, control,
                   [&](std::size_t task, std::size_t first, std::span<const StabilityLimit> limits,
                       std::span<const DepthProfile>) {
                       for (std::size_t cut = m_groups[task].firstCut; cut < m_groups[task].endCut; ++cut) {
                           for (std::size_t i = 0; i < limits.size(); ++i)
                               all[(first + i) * m_cuts.size() + cut] = limits[i];
                       }
                   });
    return all;
}

std::vector<LimitSolver::Task> Observations::tasksFor(std::size_t samples) const {
    std::vector<LimitSolver::Task> tasks;
    tasks.reserve(m_groups.size());
    for (const Group& group : m_groups) tasks.push_back({group.query, samples});
    return tasks;
}

double Observations::cost() const {
    double sum = 0;
    for (const Group& group : m_groups) sum += m_solver.cost(group.query);
    for (const MeasurementPtr& measured : m_measured) sum += measured ? measured->cost() : 0;
    return sum;
}

std::vector<double> Observations::logLikelihood(std::span<const ParameterSample> samples, const OfLimits& ofResults,
                                                const TaskControl& control) const {
    std::vector<double> values(samples.size());
    const std::size_t cuts = m_cuts.size();
    const std::size_t atOnce = std::max<std::size_t>(256, (std::size_t{1} << 21) / (cuts + 1) / 256 * 256);
    for (std::size_t offset = 0; offset < samples.size(); offset += atOnce) {
        const std::span batch = samples.subspan(offset, std::min(atOnce, samples.size() - offset));

        std::vector<StabilityLimit> all(batch.size() * cuts);
        SharedSums sums(batch.size());
        const auto take = [&](std::size_t task, std::size_t first, std::span<const StabilityLimit> limits,
                              std::span<const DepthProfile> profiles) {
            for (std::size_t cut = m_groups[task].firstCut; cut < m_groups[task].endCut; ++cut) {
                for (std::size_t i = 0; i < limits.size(); ++i) all[(first + i) * cuts + cut] = limits[i];
                if (!m_measured[cut]) continue;
                std::size_t sample = first;
                for (const auto& [logLikelihood, margin] :
                     m_measured[cut]->weigh(batch.subspan(first, limits.size()), profiles, control)) {
                    if (m_replaced[cut])
                        all[sample * cuts + cut] = {
                            static_cast<float>(m_cuts[cut].depthMm * std::exp(std::clamp(margin, -10.0, 10.0)))};
                    sums.add(sample++, logLikelihood);
                }
            }
        };
        m_solver.solve(tasksFor(batch.size()), batch, control, take);
        parallelFor(batch.size(), control.quiet(), [&](std::size_t i) {
            values[offset + i] = ofResults(offset + i, std::span(all).subspan(i * cuts, cuts)) + sums[i];
        });
    }
    return values;
}

}  // namespace lobewise
