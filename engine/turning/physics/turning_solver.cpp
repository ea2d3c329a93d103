#include "engine/turning/physics/turning_solver.h"

#include <algorithm>

#include "engine/turning/physics/turning_cut.h"

namespace lobewise {

std::vector<DepthProfile> TurningSolver::solve(const StabilityQuery& query, std::span<const ParameterSample> machines,
                                               const TaskControl& control) const {
    std::vector<DepthProfile> profiles;
    profiles.reserve(machines.size());
    for (const ParameterSample& machine : machines) {
        control.throwIfCancelled();
        const TurningCut cut(machine, query.speedRpm);
        std::vector<Crossing> crossings;
        if (!m_firstOnly)
            crossings = cut.crossings(query.depths.high);
        else if (const std::optional<Crossing> first = cut.firstCrossing(query.depths.high))
            crossings = {*first};
        profiles.push_back(profileFromCrossings(crossings, query.depths));
    }
    return profiles;
}

double TurningSolver::cost(const StabilityQuery& query, const ParameterSample& machine) const {
    const auto modes = static_cast<double>(machine.modes.size());
    const double phase = std::ranges::max(machine.modes, {}, &Oscillator::omega).omega * units::minute / query.speedRpm;
    if (m_firstOnly) return 1e-8 * (30 * modes + 0.002 * phase) * (modes + 6);
    return 5e-9 * (10 * modes + 0.1 * phase) * (modes + 6);
}

}  // namespace lobewise
