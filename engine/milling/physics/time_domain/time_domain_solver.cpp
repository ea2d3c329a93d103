#include "engine/milling/physics/time_domain/time_domain_solver.h"

#include <algorithm>

#include "engine/milling/physics/milling_query.h"
#include "engine/milling/physics/time_domain/simulation.h"
#include "engine/milling/physics/time_domain/time_domain_kernel.h"
#include "engine/model/units.h"

namespace lobewise {
namespace {

/// Simulates each transition a little into its chattering side.
void describeChatter(const StabilityQuery& query, const ParameterSample& machine, DepthProfile& profile,
                     const TaskControl& control) {
    std::vector<Transition>& transitions = profile.transitions;
    for (std::size_t i = 0; i < transitions.size(); ++i) {
        const double depth = transitions[i].depth;
        const bool chatterAbove = profile.stableAtBottom == (i % 2 == 0);
        const double beyond = chatterAbove ? (i + 1 < transitions.size() ? transitions[i + 1].depth : 2 * depth)
                                           : (i > 0 ? transitions[i - 1].depth : 0);
        const double inside = std::clamp((depth + beyond) / 2, 0.97 * depth, 1.03 * depth);
        const Simulation run =
            simulate({geometryOf(query), query.speedRpm, {0, inside}}, machine, {.recordSeconds = 0}, control);
        if (run.chatterHz)
            transitions[i].chatter = Chatter{*run.chatterHz, run.period == 2 ? ChatterKind::Flip : ChatterKind::Hopf};
    }
}

}  // namespace

TimeDomainSettings TimeDomainSettings::of(Accuracy accuracy) {
    switch (accuracy) {
        case Accuracy::Survey:
        case Accuracy::Draft:
            return {{1.8, 0.02, 6},
                    {8, 12, 0.05},
                    {.scanSteps = 6,
                     .stepsBelowLimit = 2,
                     .thinnestIsland = 0.3,
                     .tolerance = 0.03,
                     .widestBracket = 4,
                     .hopelessGrowth = 1}};
        case Accuracy::Sampling:
            return {{1.5, 0.008, 10},
                    {12, 32, 0.01},
                    {.scanSteps = 10,
                     .stepsBelowLimit = 3,
                     .thinnestIsland = 0.08,
                     .tolerance = 0.01,
                     .widestBracket = 8,
                     .hopelessGrowth = 2.5}};
        default:
            return {{0.5, 0.001, 32},
                    {24, 96, 0.001},
                    {.scanSteps = 47,
                     .stepsBelowLimit = 12,
                     .thinnestIsland = 0.02,
                     .tolerance = 0.002,
                     .widestBracket = 4}};
    }
}

std::vector<DepthProfile> TimeDomainSolver::solve(const StabilityQuery& query,
                                                  std::span<const ParameterSample> machines,
                                                  const TaskControl& control) const {
    TimeDomainSettings settings = TimeDomainSettings::of(m_accuracy);
    const CutSchedule schedule(query, machines, settings.resolution);
    // Islands come of a force that is short beside the vibration, which that of a slow cut is not.
    if (schedule.slow) settings.search.scanSteps = std::max(3, 2 * settings.search.scanSteps / 5);
    if (schedule.slow && m_accuracy != Accuracy::Reference) {
        settings.search.stepsBelowLimit = 2;
        settings.search.thinnestIsland = 0.3;
        settings.search.hopelessGrowth = 0;
    }
    const RunFunction run = makeTimeDomainKernel(schedule, machines, settings.patience, control);
    std::vector<DepthProfile> profiles =
        searchDepths(static_cast<int>(machines.size()), query.depths, settings.search,
                     [&](std::span<const Probe> probes, std::span<double> growth) {
                         std::ranges::transform(run(probes), growth.begin(), &RunOutcome::growth);
                     });
    if (m_accuracy != Accuracy::Reference) return profiles;
    for (std::size_t i = 0; i < profiles.size(); ++i) describeChatter(query, machines[i], profiles[i], control);
    return profiles;
}

std::size_t TimeDomainSolver::batchSize(const StabilityQuery& query, const ParameterSample& machine) const {
    return cost(query, machine) < 2e-3 ? 256 : 32;
}

double TimeDomainSolver::cost(const StabilityQuery& query, const ParameterSample& machine) const {
    const TimeDomainSettings settings = TimeDomainSettings::of(m_accuracy);
    const MillingGeometry& geometry = geometryOf(query);
    const double steps =
        CutSchedule::stepsPerTurn(query, {&machine, 1}, settings.resolution) / CutSchedule::periodsPerTurn(geometry);
    const double lag = geometry.lagPerDepth * query.depths.high;
    const double teethInCut = geometry.arc() * geometry.teeth() / units::turn;
    const double nodes = steps * std::min(teethInCut * (1 + lag / geometry.arc()), 1.0);
    const double pieces =
        steps * teethInCut * (1 + lag / 0.1 + static_cast<double>(geometry.edge.cornerBreaks().size()));
    const double periods =
        (RunJudge::entryWindows + settings.patience.leastWindows) * CutSchedule::periodsPerWindow(query, {&machine, 1});
    const double probes = settings.search.scanSteps * query.depths.width() / query.depths.high + 3;
    return 2e-10 * probes * periods * (40 + nodes * (3 + static_cast<double>(machine.modes.size())) + 2.5 * pieces);
}

}  // namespace lobewise
