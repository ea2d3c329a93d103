#include "engine/milling/physics/vibration_evidence.h"

#include "engine/base/normal.h"
#include "engine/inference/result_likelihood.h"
#include "engine/milling/model/cutting_force.h"
#include "engine/milling/physics/milling_query.h"
#include "engine/milling/physics/time_domain/time_domain_kernel.h"
#include "engine/milling/physics/time_domain/time_domain_solver.h"
#include "engine/model/units.h"

namespace lobewise {
namespace {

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
    if (cut.result != CutResult::Unstable || !(cut.metricUm > 0.0) || isSlightChatter(project, cut))
        return std::nullopt;
    VibrationEvidence evidence(makeQuery(project, project.engagementOf(cut), cut.speedRpm, {0, cut.depthMm}));
    evidence.m_metric = *cut.metricUm * units::um;
    evidence.m_cost = TimeDomainSolver(Accuracy::Draft).cost(evidence.m_query, nominal) / 4;
    constexpr double affordable = 5e-3;
    if (evidence.m_cost > affordable) return std::nullopt;
    return evidence;
}

std::vector<double> VibrationEvidence::likelihoods(std::span<const ParameterSample> machines,
                                                   std::span<const DepthProfile> profiles,
                                                   const TaskControl& control) const {
    std::vector<Probe> probes;
    for (int i = 0; i < std::ssize(machines); ++i) {
        if (!profiles[i].stableAt(m_query.depths.high)) probes.push_back({i, m_query.depths.high});
    }
    TimeDomainSettings settings = TimeDomainSettings::of(Accuracy::Draft);
    const CutSchedule schedule(m_query, machines, settings.resolution);
    settings.patience.settleWindows = 8 + 32 / schedule.windowPeriods;
    const std::vector<RunOutcome> outcomes =
        makeTimeDomainKernel(schedule, machines, settings.patience, control)(probes);

    std::vector<double> values(machines.size(), 2 * wrongSize);
    for (std::size_t i = 0; i < probes.size(); ++i) {
        if (outcomes[i].metric > 0)
            values[probes[i].machine] =
                wrongSize + (1 - wrongSize) * bellCurve(std::log(m_metric / outcomes[i].metric), 0.4);
    }
    return values;
}

}  // namespace lobewise
