#include "engine/milling/physics/vibration_evidence.h"

#include "engine/base/normal.h"
#include "engine/inference/cut_reading.h"
#include "engine/milling/model/cutting_force.h"
#include "engine/milling/physics/milling_query.h"
#include "engine/milling/physics/time_domain/time_domain_kernel.h"
#include "engine/milling/physics/time_domain/time_domain_solver.h"
#include "engine/model/units.h"

namespace lobewise {
namespace {

/// A machine that is stable at the cut is simulated this far into its nearest chatter, to hear how that would sound.
constexpr double intoChatter = 1.12;
constexpr double deepest = 2;
constexpr double wrongFrequency = 0.008;
constexpr double wrongSize = 0.25;

}  // namespace

double powerLikelihood(const MillingGeometry& geometry, const Cut& cut, const ParameterSample& machine) {
    if (!(cut.powerW > 0.0)) return 1;
    // Chatter makes a power meter less sure.
    return 0.01 + 0.99 * bellCurve(std::log(*cut.powerW / cuttingPower(geometry, cut, machine)),
                                   cut.result == CutResult::Unstable ? 0.2 : 0.08);
}

std::optional<VibrationEvidence> VibrationEvidence::of(const Project& project, const Cut& cut,
                                                       const ParameterSample& nominal) {
    if (cut.result == CutResult::Stable) return std::nullopt;
    VibrationEvidence evidence(makeQuery(project, project.engagementOf(cut), cut.speedRpm, {0, deepest * cut.depthMm}));
    evidence.m_depth = cut.depthMm * units::mm;
    evidence.m_chatterHz = cut.chatterHz;
    if (cut.result == CutResult::Unstable && cut.metricUm > 0.0 && !isSlightChatter(project, cut))
        evidence.m_metric = *cut.metricUm * units::um;
    evidence.m_cost = TimeDomainSolver(Accuracy::Draft).cost(evidence.m_query, nominal) / 4;
    constexpr double affordable = 5e-3;
    if ((!evidence.m_chatterHz && !evidence.m_metric) || evidence.m_cost > affordable) return std::nullopt;
    return evidence;
}

std::vector<double> VibrationEvidence::likelihoods(std::span<const ParameterSample> machines,
                                                   std::span<const DepthProfile> profiles,
                                                   const TaskControl& control) const {
    std::vector<Probe> probes;
    for (int i = 0; i < std::ssize(machines); ++i) {
        if (!profiles[i].stableAt(m_depth)) {
            probes.push_back({i, m_depth});
        } else if (m_chatterHz && !profiles[i].transitions.empty()) {
            const double nearest = std::ranges::min(profiles[i].transitions, {}, [&](const Transition& t) {
                                       return std::abs(t.depth - m_depth);
                                   }).depth;
            const double depth = nearest > m_depth ? nearest * intoChatter : nearest / intoChatter;
            if (depth < m_query.depths.high) probes.push_back({i, depth});
        }
    }
    TimeDomainSettings settings = TimeDomainSettings::of(Accuracy::Draft);
    const CutSchedule schedule(m_query, machines, settings.resolution);
    settings.patience.settleWindows = 8 + 32 / schedule.windowPeriods;
    const std::vector<RunOutcome> outcomes =
        makeTimeDomainKernel(schedule, machines, settings.patience, control)(probes);

    std::vector<double> byFrequency(machines.size(), m_chatterHz ? wrongFrequency : 1);
    std::vector<double> values(machines.size(), m_metric ? 2 * wrongSize : 1);
    for (std::size_t i = 0; i < probes.size(); ++i) {
        const RunOutcome& run = outcomes[i];
        if (run.metric == 0) continue;
        const int machine = probes[i].machine;
        if (m_chatterHz)
            byFrequency[machine] = frequencyLikelihood(machines[machine], run.turnsPerPeriod / schedule.periodSeconds(),
                                                       1 / schedule.periodSeconds());
        if (m_metric && probes[i].depth == m_depth)
            values[machine] = wrongSize + (1 - wrongSize) * bellCurve(std::log(*m_metric / run.metric), 0.4);
    }
    std::ranges::transform(values, byFrequency, values.begin(), std::multiplies());
    return values;
}

/// The loudest line may be any sideband, and all of them fold onto the same frequency below half that of the teeth.
double VibrationEvidence::frequencyLikelihood(const ParameterSample& machine, double foldedHz, double periodHz) const {
    const double heardHz = m_chatterHz.value_or(0);
    const double miss = std::abs(std::remainder(heardHz, periodHz)) - foldedHz;
    double nearMode = 0;
    for (const Oscillator& mode : machine.modes) {
        const double away = std::abs(heardHz - mode.omega / units::turn);
        nearMode = std::max(nearMode, 0.75 * bellCurve(away, 0.1 * heardHz) +
                                          0.25 * bellCurve(away, 0.1 * heardHz + 2 * geometryOf(m_query).teeth() *
                                                                                     m_query.speedRpm / units::minute));
    }
    return wrongFrequency + (1 - wrongFrequency) * nearMode *
                                (0.85 * bellCurve(miss, 0.012 * heardHz) + 0.15 * bellCurve(miss, 0.04 * heardHz));
}

}  // namespace lobewise
