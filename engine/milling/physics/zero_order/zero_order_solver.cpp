#include "engine/milling/physics/zero_order/zero_order_solver.h"

#include <algorithm>

#include "engine/milling/physics/milling_query.h"
#include "engine/milling/physics/zero_order/axial_crossings.h"
#include "engine/milling/physics/zero_order/first_limit_kernel.h"
#include "engine/milling/physics/zero_order/zero_order_kernel.h"
#include "engine/model/units.h"
#include "engine/stability/depth_search.h"

namespace lobewise {
namespace {

double secondsOfSweep(const StabilityQuery& query, const ParameterSample& machine) {
    const auto modes = static_cast<double>(machine.modes.size());
    const double toothPeriod = units::minute / query.speedRpm / geometryOf(query).teeth();
    const double phase = std::ranges::max(machine.modes, {}, &Oscillator::omega).omega * toothPeriod;
    return 4e-9 * (50 * std::sqrt(modes) + 2 * phase) * (modes + 10);
}

bool dependsOnDepth(const StabilityQuery& query, const ParameterSample& machine) {
    return machine.tapered() || !geometryOf(query).edge.flat() || machine.flexible(Axis::Z);
}

/// Of a shaped edge at half the top depth: across the axis or along it, whichever comes first.
std::vector<std::optional<Crossing>> firstShapedCrossings(AveragedCut cut, std::span<const ParameterSample> samples,
                                                          const TaskControl& control) {
    const double depth = cut.topDepth / 2;
    std::vector<ParameterSample> felt;
    for (const ParameterSample& sample : samples) felt.push_back(cut.acrossAxis(sample, depth));
    std::vector<std::optional<Crossing>> first = felt.front().modes.empty()
                                                     ? std::vector<std::optional<Crossing>>(samples.size())
                                                     : findFirstCrossings(cut, felt, control);
    if (cut.edge.flat() || !samples.front().flexible(Axis::Z)) return first;
    // Alone, z is to the edge as x is to a normal force along the feed.
    cut.directions = {.sinSin = cut.edgeDirections(depth).parts[EdgeDirections::Axial]};
    felt.assign(samples.begin(), samples.end());
    for (ParameterSample& sample : felt) {
        std::erase_if(sample.modes, [](const Oscillator& mode) { return mode.axis != Axis::Z; });
        for (Oscillator& mode : sample.modes) mode.axis = Axis::X;
    }
    std::ranges::transform(first, findFirstCrossings(cut, felt, control), first.begin(),
                           [](const std::optional<Crossing>& across, const std::optional<Crossing>& along) {
                               return !across || (along && along->depth < across->depth) ? along : across;
                           });
    return first;
}

std::vector<DepthProfile> solveUntapered(const StabilityQuery& query, std::span<const ParameterSample> machines,
                                         const TaskControl& control) {
    std::vector<DepthProfile> profiles;
    profiles.reserve(machines.size());
    for (std::vector<Crossing>& crossings : findCrossings(AveragedCut(query), machines, control))
        profiles.push_back(profileFromCrossings(std::move(crossings), query.depths));
    return profiles;
}

/// A tapered mode is stiffer in a deeper cut, and a shaped edge pushes in another direction, so each depth has lobes of
/// its own.
std::vector<DepthProfile> solveTapered(const StabilityQuery& query, std::span<const ParameterSample> machines,
                                       const TaskControl& control) {
    const StabilityQuery beyond{geometryOf(query), query.speedRpm, {0, 2 * query.depths.high}};
    const auto profilesAt = [&](std::span<const Probe> probes) {
        const AveragedCut cut(beyond);
        std::vector<DepthProfile> axial;
        std::vector<ParameterSample> felt;
        for (const Probe& probe : probes) {
            control.throwIfCancelled();
            const double depth = std::max(probe.depth, 1e-5 * query.depths.high);
            const ParameterSample machine = machines[probe.machine].feltOver(depth);
            if (machine.flexible(Axis::Z))
                axial.push_back(profileFromCrossings(findAxialCrossings(cut, machine, depth), beyond.depths));
            else
                felt.push_back(cut.acrossAxis(machine, depth));
        }
        return felt.empty() ? axial : solveUntapered(beyond, felt, control);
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
    return (dependsOnDepth(query, machines.front()) ? solveTapered : solveUntapered)(query, machines, control);
}

double ZeroOrderSolver::cost(const StabilityQuery& query, const ParameterSample& machine) const {
    return (machine.flexible(Axis::Z) ? 500 : dependsOnDepth(query, machine) ? 10 : 1) * secondsOfSweep(query, machine);
}

std::vector<DepthProfile> FirstLimitSolver::solve(const StabilityQuery& query, std::span<const ParameterSample> samples,
                                                  const TaskControl& control) const {
    std::vector<DepthProfile> profiles;
    profiles.reserve(samples.size());
    const bool plain = geometryOf(query).edge.flat() && !samples.front().flexible(Axis::Z);
    for (const std::optional<Crossing>& first : plain ? findFirstCrossings(AveragedCut(query), samples, control)
                                                      : firstShapedCrossings(AveragedCut(query), samples, control))
        profiles.push_back(first ? profileFromCrossings({*first}, query.depths) : DepthProfile());
    return profiles;
}

double FirstLimitSolver::cost(const StabilityQuery& query, const ParameterSample& sample) const {
    return secondsOfSweep(query, sample) / 8;
}

}  // namespace lobewise
