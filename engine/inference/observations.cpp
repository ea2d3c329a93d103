#include "engine/inference/observations.h"

#include <algorithm>
#include "engine/base/parallel.h"

namespace lobewise {

Observations::Observations(std::span<const Source> sources, const Physics& physics, const Options& options) {
    for (const Source& source : sources) add(source, physics, options);
}

void Observations::add(const Source& source, const Physics& physics, const Options& options) {
    const Project& project = source.project;
    const bool own = source.related == nullptr;
    const std::vector<Cut> cuts = project.cutsInOrder();
    const std::vector<ResultLikelihood> results = readCuts(project, cuts, options.wrongResults, options.blur);
    const std::vector<MeasurementPtr> measured = physics.measurementsOf(project, cuts, options.simulate && own);
    Part& part = m_parts.emplace_back(Part{&source.solver, source.related});
    if (!own)
        part.weight =
            1 / static_cast<double>(std::max<std::ptrdiff_t>(
                    std::ranges::count_if(measured, [](const MeasurementPtr& each) { return each != nullptr; }), 1));
    for (std::size_t i = 0; i < cuts.size(); ++i) {
        const LimitQuery query{cuts[i].speedRpm, project.engagementOf(cuts[i])};
        const auto solvedAlike = [&](const LimitQuery& other) {
            return source.solver.seesFeed()
                       ? other == query
                       : other.speedRpm == query.speedRpm && other.engagement.sameArc(query.engagement);
        };
        if (part.groups.empty() || !solvedAlike(part.groups.back().query))
            part.groups.push_back({query, m_cuts.size(), m_cuts.size()});
        ++part.groups.back().endCut;

        const std::optional<ResultLikelihood> reading = measured[i] ? measured[i]->reading(options.blur) : std::nullopt;
        m_cuts.push_back(cuts[i]);
        m_results.push_back(reading.value_or(results[i]));
        m_measured.push_back(measured[i]);
        m_replaced.push_back(reading.has_value());
        Site& site = m_sites.emplace_back(
            Site{{project, query.speedRpm, query.engagement}, source.solver.typicalLimitMm(query.engagement)});
        if (!own) std::tie(site.input.job, site.input.spread) = std::pair(m_parts.size(), source.related->spread);
    }
}

void Observations::solve(std::span<const ParameterSample> samples, const TaskControl& control, const Sink& sink) const {
    for (const Part& part : m_parts) {
        if (part.groups.empty()) continue;
        std::vector<LimitSolver::Task> tasks;
        tasks.reserve(part.groups.size());
        for (const Group& group : part.groups) tasks.push_back({group.query, samples.size()});
        const std::vector<ParameterSample> mapped =
            part.related != nullptr ? part.related->samplesOf(samples) : std::vector<ParameterSample>();
        const std::span<const ParameterSample> theirs = part.related != nullptr ? mapped : samples;
        part.solver->solve(tasks, theirs, control,
                           [&](std::size_t task, std::size_t first, std::span<const StabilityLimit> limits,
                               std::span<const DepthProfile> profiles) {
                               for (std::size_t cut = part.groups[task].firstCut; cut < part.groups[task].endCut; ++cut)
                                   sink(cut, part.weight, first, theirs.subspan(first, limits.size()), limits,
                                        profiles);
                           });
    }
}

std::vector<StabilityLimit> Observations::limitsBehindPoles(std::span<const ParameterSample> samples,
                                                            const TaskControl& control) const {
    if (std::count(m_replaced.begin(), m_replaced.end(), true) == 0) return {};
    std::vector<StabilityLimit> all(samples.size() * m_cuts.size());
    solve(samples, control,
          [&](std::size_t cut, double, std::size_t first, auto, std::span<const StabilityLimit> limits, auto) {
              for (std::size_t i = 0; i < limits.size(); ++i) all[(first + i) * m_cuts.size() + cut] = limits[i];
          });
    return all;
}

double Observations::cost() const {
    double sum = 0;
    for (const Part& part : m_parts) {
        for (const Group& group : part.groups) sum += part.solver->cost(group.query);
    }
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
        solve(batch, control,
              [&](std::size_t cut, double weight, std::size_t first, std::span<const ParameterSample> theirs,
                  std::span<const StabilityLimit> limits, std::span<const DepthProfile> profiles) {
                  for (std::size_t i = 0; i < limits.size(); ++i) all[(first + i) * cuts + cut] = limits[i];
                  if (!m_measured[cut]) return;
                  std::size_t sample = first;
                  for (const auto& [logLikelihood, margin] : m_measured[cut]->weigh(theirs, profiles, control)) {
                      if (m_replaced[cut])
                          all[sample * cuts + cut] = {
                              static_cast<float>(m_cuts[cut].depthMm * std::exp(std::clamp(margin, -10.0, 10.0)))};
                      sums.add(sample++, weight * logLikelihood);
                  }
              });
        parallelFor(batch.size(), control.quiet(), [&](std::size_t i) {
            values[offset + i] = ofResults(offset + i, std::span(all).subspan(i * cuts, cuts)) + sums[i];
        });
    }
    return values;
}

}  // namespace lobewise
