#include "engine/stability/zero_order/zero_order_solver.h"

#include <algorithm>

#include "engine/model/units.h"
#include "engine/stability/zero_order/zero_order_kernel.h"

namespace lobewise {

std::vector<DepthProfile> ZeroOrderSolver::solve(const StabilityQuery& query, std::span<const Machine> machines,
                                                 const JobControl& control) const {
    std::vector<DepthProfile> profiles;
    profiles.reserve(machines.size());
    for (std::vector<Crossing>& crossings : findCrossings(AveragedCut(query), machines, control))
        profiles.push_back(profileFromCrossings(std::move(crossings), query.depths));
    return profiles;
}

double ZeroOrderSolver::cost(const StabilityQuery& query, const Machine& machine) const {
    const auto modes = static_cast<double>(machine.modes.size());
    const double toothPeriod = units::minute / query.speedRpm / query.geometry.teeth();
    const double phase = std::ranges::max(machine.modes, {}, &Oscillator::omega).omega * toothPeriod;
    return 4e-9 * (50 * std::sqrt(modes) + 2 * phase) * (modes + 10);
}

}  // namespace lobewise
