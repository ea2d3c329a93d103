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
                1.6,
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

}  // namespace

std::vector<DepthProfile> FloquetSolver::solve(const StabilityQuery& query, std::span<const Machine> machines,
                                               const JobControl& control) const {
    const Settings settings = settingsFor(m_accuracy);
    const FloquetProblem problem(query, machines, settings.phasePerStep);
    std::vector<DepthProfile> profiles = searchDepths(static_cast<int>(machines.size()), query.depths, settings.search,
                                                      makeFloquetKernel(problem, m_accuracy, control));
    if (m_accuracy != Accuracy::Reference) return profiles;
    for (std::size_t i = 0; i < profiles.size(); ++i) {
        for (Transition& transition : profiles[i].transitions)
            transition.chatter = dominantSolution(problem, {static_cast<int>(i), transition.depth}, control).chatter;
    }
    return profiles;
}

double FloquetSolver::cost(const StabilityQuery& query, const Machine& machine) const {
    const Settings settings = settingsFor(m_accuracy);
    const MillingGeometry& geometry = geometryOf(query);
    const double steps = FloquetProblem::stepsFor(query, {&machine, 1}, settings.phasePerStep);
    const double inCut = (geometry.arc() + geometry.lagPerDepth * query.depths.high) * geometry.teeth() / units::turn;
    const double nodes = steps * std::min(inCut, 1.0) + 3;
    const auto modes = static_cast<double>(machine.modes.size());
    const double period = units::minute / query.speedRpm * geometry.patternTeeth() / geometry.teeth();
    const double decay = std::ranges::min(machine.modes, {}, &Oscillator::decayRate).decayRate() * period;
    const double periods = 3 + 3 * std::pow(modes, 0.8) + 3 * decay;
    const double axes = machine.flexible(Axis::X) && machine.flexible(Axis::Y) ? 2 : 1;
    const double probes = settings.search.scanSteps * query.depths.width() / query.depths.high + 3;
    // Fitted to the example projects on an AVX2 core, within a factor of two.
    return 2e-10 * probes * periods * (170 + nodes * (modes + 10 * axes * geometry.patternTeeth()));
}

}  // namespace lobewise
