#include "engine/milling/physics/floquet/floquet_problem.h"

#include <algorithm>
#include <cmath>

#include "engine/base/input_error.h"
#include "engine/milling/physics/milling_query.h"
#include "engine/model/units.h"

namespace lobewise {
namespace {

/// The cut is a spring too: deep in a light machine it raises the frequency that has to be resolved. That holds at the
/// top of the search alone, so a step may be longer by that measure than by a mode's own frequency.
double longestStep(const StabilityQuery& query, const ParameterSample& machine, double phasePerStep) {
    constexpr double mostOwnPhase = 1.4;
    const double teethInCut = std::max(1.0, geometryOf(query).teeth() * geometryOf(query).arc() / units::turn);
    const double cuttingStiffness = std::sqrt(machine.ktc * machine.ktc + machine.knc * machine.knc) *
                                    geometryOf(query).edge.upTo(query.depths.high).length * teethInCut;
    double step = INFINITY;
    for (const Oscillator& mode : machine.modes) {
        const double stiffening = std::min(cuttingStiffness * mode.shareOver(query.depths.high) / mode.stiffness, 8.0);
        step = std::min(step, std::min(phasePerStep / std::sqrt(1 + stiffening), mostOwnPhase) / mode.omega);
    }
    return step;
}

double slowestDecayRate(const ParameterSample& machine) {
    return std::ranges::min(machine.modes, {}, &Oscillator::decayRate).decayRate();
}

int checkedSteps(const StabilityQuery& query, std::span<const ParameterSample> batch, double phasePerStep) {
    const double steps = FloquetProblem::stepsFor(query, batch, phasePerStep);
    if (steps > FloquetProblem::mostSteps)
        throw InputError("speed_rpm", translate("Engine",
                                                "%1 rpm is too slow for the Floquet solver with modes this fast; raise "
                                                "the speed or use the zero-order solver")
                                          .arg(query.speedRpm));
    return static_cast<int>(steps);
}

}  // namespace

double FloquetProblem::stepsFor(const StabilityQuery& query, std::span<const ParameterSample> batch,
                                double phasePerStep) {
    const MillingGeometry& geometry = geometryOf(query);
    double step = INFINITY;
    for (const ParameterSample& machine : batch) step = std::min(step, longestStep(query, machine, phasePerStep));
    const double spindleOmega = units::turn * query.speedRpm / units::minute;
    // A step must also resolve the arc of the cut and the turning of the force, and leave room for the delay's taps.
    const double stepAngle = std::min(
        {step * spindleOmega, phasePerStep * std::min(geometry.arc() / 4, 0.4), std::ranges::min(geometry.pitch) / 4});
    return std::ceil(units::turn * geometry.patternTeeth() / geometry.teeth() / stepAngle);
}

FloquetProblem::FloquetProblem(const StabilityQuery& query, std::span<const ParameterSample> batch, double phasePerStep)
    : machines(batch),
      grid(query, checkedSteps(query, batch, phasePerStep)),
      cuttingSpeed(geometryOf(query).cuttingSpeed(query.speedRpm)) {
    for (const ParameterSample& machine : batch)
        decayPerPeriod = std::max(decayPerPeriod, slowestDecayRate(machine) * grid.period());
    const std::vector<Oscillator>& modes = batch.front().modes;
    const double slowestPhase = std::ranges::min(modes, {}, &Oscillator::omega).omega * grid.period();
    stride = static_cast<int>(std::clamp(std::ceil(1.5 / slowestPhase), 1.0, 64.0));
}

double FloquetProblem::idleMultiplier(int machine) const {
    return std::exp(-slowestDecayRate(machines[machine]) * grid.period() * stride);
}

}  // namespace lobewise
