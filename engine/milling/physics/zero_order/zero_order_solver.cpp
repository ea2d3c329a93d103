#include "engine/milling/physics/zero_order/zero_order_solver.h"

#include <algorithm>

#include "engine/milling/physics/milling_query.h"
#include "engine/milling/physics/zero_order/first_limit_kernel.h"
#include "engine/milling/physics/zero_order/zero_order_kernel.h"
#include "engine/model/units.h"
#include "engine/stability/depth_search.h"

namespace lobewise {
namespace {

std::vector<DepthProfile> solveUntapered(const StabilityQuery& query, std::span<const ParameterSample> machines,
                                         const TaskControl& control) {
    std::vector<DepthProfile> profiles;
    profiles.reserve(machines.size());
    for (std::vector<Crossing>& crossings : findCrossings(AveragedCut(query), machines, control))
        profiles.push_back(profileFromCrossings(std::move(crossings), query.depths));
    return profiles;
}

/// A tapered mode is stiffer in a deeper cut, so each depth has lobes of its own.
std::vector<DepthProfile> solveTapered(const StabilityQuery& query, std::span<const ParameterSample> machines,
                                       const TaskControl& control) {
    const StabilityQuery beyond{geometryOf(query), query.speedRpm, {0, 2 * query.depths.high}};
    const auto profilesAt = [&](std::span<const Probe> probes) {
        std::vector<ParameterSample> felt;
        for (const Probe& probe : probes) felt.push_back(machines[probe.machine].feltOver(probe.depth));
        return solveUntapered(beyond, felt, control);
    };
    std::vector<DepthProfile> profiles =
        searchDepths(static_cast<int>(machines.size()), query.depths, {.scanSteps = 5, .stepsBelowLimit = 1},
                     [&](std::span<const Probe> probes, std::span<double> growth) {
                         const std::vector<DepthProfile> felt = profilesAt(probes);
                         for (std::size_t i = 0; i < probes.size(); ++i)
                             growth[i] = -std::clamp(felt[i].margin(probes[i].depth) / beyond.depths.high, -1.0, 1.0);
                     });
    for (int machine = 0; machine < std::ssize(profiles); ++machine) {
        for (Transition& found : profiles[machine].transitions) {
            const DepthProfile felt = profilesAt(std::array{Probe{machine, found.depth}}).front();
            const auto nearest = std::ranges::min_element(
                felt.transitions, {}, [&](const Transition& other) { return std::abs(other.depth - found.depth); });
            if (nearest != felt.transitions.end()) found.chatter = nearest->chatter;
        }
    }
    return profiles;
}

}  // namespace

std::vector<DepthProfile> ZeroOrderSolver::solve(const StabilityQuery& query, std::span<const ParameterSample> machines,
                                                 const TaskControl& control) const {
    return (machines.front().tapered() ? solveTapered : solveUntapered)(query, machines, control);
}

double ZeroOrderSolver::cost(const StabilityQuery& query, const ParameterSample& machine) const {
    const auto modes = static_cast<double>(machine.modes.size());
    const double toothPeriod = units::minute / query.speedRpm / geometryOf(query).teeth();
    const double phase = std::ranges::max(machine.modes, {}, &Oscillator::omega).omega * toothPeriod;
    return (machine.tapered() ? 4e-8 : 4e-9) * (50 * std::sqrt(modes) + 2 * phase) * (modes + 10);
}

std::vector<DepthProfile> FirstLimitSolver::solve(const StabilityQuery& query, std::span<const ParameterSample> samples,
                                                  const TaskControl& control) const {
    std::vector<DepthProfile> profiles;
    profiles.reserve(samples.size());
    for (const std::optional<Crossing>& first : findFirstCrossings(AveragedCut(query), samples, control))
        profiles.push_back(first ? profileFromCrossings({*first}, query.depths) : DepthProfile());
    return profiles;
}

double FirstLimitSolver::cost(const StabilityQuery& query, const ParameterSample& sample) const {
    return ZeroOrderSolver().cost(query, sample.feltOver(0)) / 8;
}

}  // namespace lobewise
