#include "engine/inference/cut_evidence.h"

#include <atomic>
#include <cmath>

#include "engine/base/parallel.h"
#include "engine/model/units.h"

namespace lobewise {

CutEvidence::CutEvidence(const Project& project, const Physics& physics, const EvidenceOptions& options,
                         SolverPtr solver)
    : m_options(options), m_solver(std::move(solver)) {
    std::vector<Cut> cuts = project.cutsInOrder();
    if (options.likelihood.labelsOnly || options.likelihood.kind == LikelihoodKind::DropOff) {
        for (Cut& cut : cuts) {
            cut.pole.reset();
            cut.chatterHz = cut.metricUm = cut.powerW = std::nullopt;
        }
    }
    MeasuredEvidence evidence = physics.evidenceOf(project, std::move(cuts), options.likelihood, options.simulate);
    m_cuts = std::move(evidence.cuts);
    m_measured = std::move(evidence.measured);
    m_logOfOthers = std::move(evidence.logOfOthers);
    m_readings = options.corrected ? readCuts(project, m_cuts, Correction::wrongResults, Correction::blur)
                                   : readCuts(project, m_cuts, Likelihood::wrongResults, Likelihood::blur);
    for (std::size_t i = 0; i < m_cuts.size(); ++i) {
        const std::optional<CutReading> reading =
            m_measured[i] ? m_measured[i]->reading(options.corrected) : std::nullopt;
        m_readings[i] = reading.value_or(m_readings[i]);
        m_replaced.push_back(reading.has_value());
    }
    if (options.corrected) m_correction = std::make_shared<Correction>(project, m_cuts, m_readings, options.deepestMm);
    formGroups(project);
}

void CutEvidence::formGroups(const Project& project) {
    const auto solvedAlike = [&](const Cut& first, const Cut& second) {
        const Engagement ours = project.engagementOf(first);
        const Engagement theirs = project.engagementOf(second);
        // The power of a cut is worked out from the feed of its group.
        const bool feedMatters = m_solver->seesFeed() || second.powerW;
        return first.speedRpm == second.speedRpm && (feedMatters ? ours == theirs : ours.sameArc(theirs));
    };
    for (std::size_t first = 0, end = 0; first < m_cuts.size(); first = end) {
        const Cut& cut = m_cuts[first];
        Interval depthsMm = depthsNeededMm(first, project.range);
        double deepestMm = 0;
        for (; end < m_cuts.size() && solvedAlike(cut, m_cuts[end]); ++end) {
            depthsMm = depthsMm.hull(depthsNeededMm(end, project.range));
            deepestMm = std::max(deepestMm, m_cuts[end].depthMm);
        }
        if (1.1 * deepestMm < m_options.deepestMm) depthsMm.high = std::min(depthsMm.high, m_options.deepestMm);
        m_groups.push_back({makeQuery(project, project.engagementOf(cut), cut.speedRpm, depthsMm), first, end});
    }
}

std::vector<double> CutEvidence::logLikelihood(std::span<const ParameterSample> machines,
                                               const TaskControl& control) const {
    std::vector<double> values(machines.size());
    if (m_cuts.empty() && !m_logOfOthers) return values;
    forEachMachine(
        machines, true, control, [&](std::size_t machine, std::span<const Margins> margins, double logOfMeasurements) {
            values[machine] =
                logOfResults(margins) + logOfMeasurements + (m_logOfOthers ? m_logOfOthers(machines[machine]) : 0);
        });
    return values;
}

double CutEvidence::cost(const ParameterSample& machine) const {
    double sum = m_correction ? m_correction->cost() : 0;
    for (const Group& group : m_groups) sum += m_solver->cost(group.query, machine);
    for (const std::shared_ptr<const CutMeasurement>& measured : m_measured) sum += measured ? measured->cost() : 0;
    return sum;
}

void CutEvidence::forEachBelief(std::span<const ParameterSample> machines, const TaskControl& control,
                                const TakeBelief& take) const {
    forEachMachine(machines, false, control,
                   [&](std::size_t machine, std::span<const Margins> margins, double /*logOfMeasurements*/) {
                       take(machine, m_correction->given(margins), margins);
                   });
}

Interval CutEvidence::depthsNeededMm(std::size_t index, const Range& range) const {
    const Cut& cut = m_cuts[index];
    if (m_replaced[index]) return {0.99 * cut.depthMm, cut.depthMm};
    if (m_correction) return {0, std::max(m_correction->ceilingMm(), 1.1 * cut.depthMm)};
    if (m_options.likelihood.kind == LikelihoodKind::DropOff) return {0, 2 * std::max(cut.depthMm, range.depthMm.high)};
    constexpr double reach = 3.5 * Likelihood::blur;
    return {cut.depthMm * (1 - reach), cut.depthMm * (1 + reach)};
}

Margins CutEvidence::marginsOf(const DepthProfile& profile, const Group& group, const Cut& cut) const {
    const double depth = cut.depthMm * units::mm;
    if (m_correction) return m_correction->marginsOf(profile, group.query.depths.high, depth);
    return {static_cast<float>(profile.margin(depth) /
                               (m_options.likelihood.kind == LikelihoodKind::DropOff ? units::mm : depth))};
}

std::vector<CutMeasurement::Weight> CutEvidence::weigh(std::size_t cut, bool measurements,
                                                       std::span<const ParameterSample> machines,
                                                       std::span<const DepthProfile> profiles,
                                                       const TaskControl& control) const {
    if (!m_measured[cut] || !(measurements || m_replaced[cut])) return {};
    return m_measured[cut]->weigh(machines, profiles, control);
}

void CutEvidence::forEachMachine(std::span<const ParameterSample> machines, bool measurements,
                                 const TaskControl& control, const Take& take) const {
    const std::size_t cuts = m_cuts.size();
    const std::size_t atOnce = std::max<std::size_t>(256, (std::size_t{1} << 22) / (cuts + 1) / 256 * 256);
    for (std::size_t offset = 0; offset < machines.size(); offset += atOnce) {
        const std::span batch = machines.subspan(offset, std::min(atOnce, machines.size() - offset));
        std::vector<StabilityTask> jobs;
        jobs.reserve(m_groups.size());
        for (const Group& group : m_groups) jobs.push_back({group.query, batch.size()});

        std::vector<Margins> margins(batch.size() * cuts);
        // Whole numbers add up the same in any order, so threads can share the sums.
        constexpr double unit = 0x1p-26;
        std::vector<std::atomic<std::int64_t>> sums(batch.size());
        solveAll(
            *m_solver, jobs, batch, control, [&](std::size_t job, std::size_t first, std::span<DepthProfile> profiles) {
                const Group& group = m_groups[job];
                for (std::size_t cut = group.firstCut; cut < group.endCut; ++cut) {
                    const std::vector<CutMeasurement::Weight> weights =
                        weigh(cut, measurements, batch.subspan(first, profiles.size()), profiles, control);
                    for (std::size_t i = 0; i < profiles.size(); ++i) {
                        const auto measured = static_cast<float>(m_replaced[cut] ? weights[i].margin : 0);
                        margins[(first + i) * cuts + cut] =
                            m_replaced[cut] ? Margins{measured, measured} : marginsOf(profiles[i], group, m_cuts[cut]);
                        if (!weights.empty()) sums[first + i] += std::llround(weights[i].logLikelihood / unit);
                    }
                }
            });
        parallelFor(batch.size(), control.quiet(), [&](std::size_t i) {
            take(offset + i, std::span(margins).subspan(i * cuts, cuts), static_cast<double>(sums[i]) * unit);
        });
    }
}

double CutEvidence::logOfResults(std::span<const Margins> margins) const {
    if (m_correction) return m_correction->given(margins).logLikelihood;
    double sum = 0;
    for (std::size_t i = 0; i < margins.size(); ++i) {
        if (m_options.likelihood.kind != LikelihoodKind::DropOff) {
            sum += std::log(m_readings[i].over(margins[i].nearest, 0).likelihood);
        } else if (m_cuts[i].result == CutResult::Marginal || m_readings[i].side * margins[i].nearest < 0) {
            sum +=
                std::max(-0.5 * std::pow(margins[i].nearest / m_options.likelihood.sigmaMm, 2), Likelihood::impossible);
        }
    }
    return sum;
}

}  // namespace lobewise
