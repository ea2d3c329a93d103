#include "engine/milling/physics/floquet/floquet_solver.h"

#include <algorithm>

#include "engine/milling/physics/floquet/floquet_kernel.h"
#include "engine/milling/physics/floquet/floquet_scalar.h"
#include "engine/milling/physics/milling_query.h"
#include "engine/model/units.h"

namespace lobewise {
namespace {

struct Settings {
    double phasePerStep;
    DepthSearchOptions search;
};

Settings settingsFor(Accuracy accuracy) {
    switch (accuracy) {
        case Accuracy::Survey:
            return {
                1.8,
                {.scanSteps = 6, .stepsBelowLimit = 2, .thinnestIsland = 0.3, .tolerance = 0.04, .hopelessGrowth = 0}};
        case Accuracy::Draft:
            return {
                1.3,
                {.scanSteps = 8, .stepsBelowLimit = 3, .thinnestIsland = 0.1, .tolerance = 0.02, .hopelessGrowth = 1}};
        case Accuracy::Sampling:
            return {0.9,
                    {.scanSteps = 14,
                     .stepsBelowLimit = 4,
                     .thinnestIsland = 0.02,
                     .tolerance = 0.004,
                     .hopelessGrowth = 2}};
        default:
            return {0.35, {.scanSteps = 64, .stepsBelowLimit = 24, .thinnestIsland = 0.001, .tolerance = 1e-4}};
    }
}

/// Moves each transition to where `growth` has it. False if that is not within `reach`, as a share of its depth.
bool polish(DepthProfile& profile, Interval depths, double reach, const GrowthFunction& growth) {
    std::vector<Transition>& all = profile.transitions;
    for (std::size_t i = 0; i < all.size(); ++i) {
        const double depth = all[i].depth;
        const Interval around{
            std::max((1 - reach) * depth, i > 0 ? (all[i - 1].depth + depth) / 2 : depths.low),
            std::min((1 + reach) * depth, i + 1 < all.size() ? (depth + all[i + 1].depth) / 2 : depths.high)};
        // Four depths to start with, which is one vector.
        const DepthSearchOptions options{
            .scanSteps = static_cast<int>(1.5 / reach), .stepsBelowLimit = 1, .thinnestIsland = 1, .tolerance = 1e-3};
        const DepthProfile near = searchDepths(1, around, options, growth).front();
        if (near.transitions.size() != 1 || near.stableAtBottom != (profile.stableAtBottom == (i % 2 == 0)))
            return false;
        all[i] = near.transitions.front();
    }
    return true;
}

/// As at Accuracy::Reference, for one machine and in a fraction of the time: the finest steps are taken at the
/// transitions alone.
DepthProfile searchAndPolish(const StabilityQuery& query, const FloquetProblem& fine, const TaskControl& control) {
    const FloquetProblem rough(query, fine.machines, settingsFor(Accuracy::Sampling).phasePerStep);
    // Thin islands come of a force that is short beside the ringing of the modes. There multipliers also crowd
    // together.
    const bool rings = fine.decayPerPeriod < 1.5;
    const DepthSearchOptions options =
        rings ? DepthSearchOptions{.scanSteps = 47, .stepsBelowLimit = 12, .thinnestIsland = 0.005, .tolerance = 0.002}
              : DepthSearchOptions{.scanSteps = 23, .stepsBelowLimit = 6, .tolerance = 0.005};
    DepthProfile profile =
        searchDepths(1, query.depths, options,
                     makeFloquetKernel(rough, rings ? Accuracy::Reference : Accuracy::Sampling, control))
            .front();
    const GrowthFunction growth = makeFloquetKernel(fine, Accuracy::Reference, control);
    if (polish(profile, query.depths, fine.packetsMayTravel() ? 0.08 : 0.03, growth)) return profile;
    return searchDepths(1, query.depths, options, growth).front();
}

}  // namespace

std::vector<DepthProfile> FloquetSolver::solve(const StabilityQuery& query, std::span<const ParameterSample> machines,
                                               const TaskControl& control) const {
    const Settings settings = settingsFor(m_accuracy);
    const FloquetProblem problem(query, machines, settings.phasePerStep);
    constexpr double costly = 2e-3;
    std::vector<DepthProfile> profiles =
        m_accuracy == Accuracy::Reference && machines.size() == 1 && cost(query, machines.front()) > costly
            ? std::vector{searchAndPolish(query, problem, control)}
            : searchDepths(static_cast<int>(machines.size()), query.depths, settings.search,
                           makeFloquetKernel(problem, m_accuracy, control));
    if (m_accuracy != Accuracy::Reference) return profiles;
    for (std::size_t i = 0; i < profiles.size(); ++i) {
        for (Transition& transition : profiles[i].transitions)
            transition.chatter = dominantSolution(problem, {static_cast<int>(i), transition.depth}, control).chatter;
    }
    return profiles;
}

double FloquetSolver::cost(const StabilityQuery& query, const ParameterSample& machine) const {
    const Settings settings = settingsFor(m_accuracy);
    const MillingGeometry& geometry = geometryOf(query);
    const double steps = FloquetProblem::stepsFor(query, {&machine, 1}, settings.phasePerStep);
    const double inCut = (geometry.arc() + geometry.lagPerDepth * query.depths.high) * geometry.teeth() / units::turn;
    const double nodes = steps * std::min(inCut, 1.0) + 3;
    const auto modes = static_cast<double>(machine.modes.size());
    const double period = units::minute / query.speedRpm * geometry.patternTeeth() / geometry.teeth();
    const double decay = std::ranges::min(machine.modes, {}, &Oscillator::decayRate).decayRate() * period;
    const double periods = 3 + 3 * std::pow(modes, 0.8) + 3 * decay;
    const double axes = static_cast<double>(std::max<std::size_t>(coupledAxes(machine, geometry.edge).size(), 1)) *
                        (geometry.edge.flat() ? 1 : 1.5);
    const double probes =
        m_accuracy == Accuracy::Survey ? 4.5 : settings.search.scanSteps * query.depths.width() / query.depths.high + 3;
    const double perNode = m_accuracy <= Accuracy::Draft ? 0.5 : 1;
    // Fitted to the example projects on an AVX2 core, within a factor of two.
    return 2e-10 * probes * periods * (170 + perNode * nodes * (modes + 10 * axes * geometry.patternTeeth()));
}

}  // namespace lobewise
