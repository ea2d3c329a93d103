#include "engine/results/receptance.h"

#include <numeric>

#include "engine/base/density.h"
#include "engine/model/parameter_space.h"
#include "engine/model/units.h"

namespace lobewise {
namespace {

/// Those of the uncertain values, in the order of a point.
std::vector<const ParameterBelief*> beliefsOf(const Analysis& analysis) {
    std::vector<const ParameterBelief*> beliefs;
    for (const ParameterBelief& belief : analysis.parameters) {
        if (!belief.derived) beliefs.push_back(&belief);
    }
    return beliefs;
}

}  // namespace

Project medianProject(const Analysis& analysis) {
    Project project = analysis.project;
    for (const ParameterBelief* belief : beliefsOf(analysis))
        fieldsOf(project, belief->id.mode).quantities[belief->id.field] =
            Quantity::fixed(quantiles(belief->posterior, analysis.weights, {0.5}).front());
    return project;
}

ModalSamples ModalSamples::of(const Analysis& analysis, bool learned, std::size_t count) {
    const ParameterSpace space(analysis.project);
    ModalSamples machines{learned ? ParameterSpace(medianProject(analysis)).nominalSample() : space.nominalSample()};
    const std::vector<const ParameterBelief*> beliefs = beliefsOf(analysis);
    if (beliefs.empty()) return machines;
    std::vector<std::size_t> indices(std::min(count, analysis.weights.size()));
    std::iota(indices.begin(), indices.end(), 0);
    for (const std::size_t index : learned ? evenlyWeighted(analysis.weights, indices.size()) : indices) {
        std::vector<double> point;
        point.reserve(beliefs.size());
        for (const ParameterBelief* belief : beliefs)
            point.push_back((learned ? belief->posterior : belief->prior)[index]);
        machines.samples.push_back(space.machine(point));
    }
    return machines;
}

Interval ModalSamples::spanHz() const {
    const auto resistance = [](const Oscillator& mode) { return mode.stiffness * mode.dampingRatio; };
    const Oscillator weakest = std::ranges::min(typical.modes, {}, resistance);
    Interval span{weakest.omega, weakest.omega};
    for (const Oscillator& mode : typical.modes) {
        if (resistance(mode) < 50 * resistance(weakest)) span = span.hull({mode.omega, mode.omega});
    }
    return {0.6 * span.low / units::turn, 1.4 * span.high / units::turn};
}

void ReceptanceCurve::add(double hz, std::complex<double> umN) {
    frequenciesHz.push_back(hz);
    real.push_back(umN.real());
    imaginary.push_back(umN.imag());
    size.push_back(std::sqrt(std::norm(umN)));
}

ReceptanceCurve ReceptanceCurve::of(const ParameterSample& machine, Axis axis, Interval spanHz) {
    constexpr int points = 200;
    std::vector<double> frequenciesHz = evenlySpaced(spanHz, points);
    for (const Oscillator& mode : machine.modes) {
        const double halfWidthHz = mode.decayRate() / units::turn;
        if ((mode.axis != axis && !mode.direction) || halfWidthHz > 4 * spanHz.width() / points) continue;
        for (const double offset : {-5.0, -3.0, -2.0, -1.4, -1.0, -0.6, -0.3, 0.0, 0.3, 0.6, 1.0, 1.4, 2.0, 3.0, 5.0})
            frequenciesHz.push_back(
                std::clamp(mode.omega / units::turn + offset * halfWidthHz, spanHz.low, spanHz.high));
    }
    std::ranges::sort(frequenciesHz);
    ReceptanceCurve curve;
    for (const double hz : frequenciesHz) curve.add(hz, machine.receptance(axis, units::turn * hz) / units::um);
    return curve;
}

ReceptanceCurve ReceptanceCurve::of(const TapRecord& tap, Interval spanHz) {
    const TapPoints& points = *tap.points;
    ReceptanceCurve curve;
    for (std::size_t i = 0; i < points.frequenciesHz.size(); ++i) {
        if (spanHz.contains(points.frequenciesHz[i]))
            curve.add(points.frequenciesHz[i], {points.realUmN[i], points.imaginaryUmN[i]});
    }
    return curve;
}

std::vector<double> sizesAt(std::span<const ParameterSample> samples, Axis axis, double hz) {
    std::vector<double> sizes(samples.size());
    std::ranges::transform(samples, sizes.begin(), [&](const ParameterSample& sample) {
        return std::sqrt(std::norm(sample.receptance(axis, units::turn * hz))) / units::um;
    });
    return quantiles(sizes, equalWeights(sizes.size()), {0.05, 0.5, 0.95});
}

std::vector<FittedMode> modesUnder(const TapRecord& tap, const Project& project) {
    const std::vector<Mode> modes = project.enabledModes();
    const ParameterSample machine = ParameterSpace(project).nominalSample();
    std::vector<FittedMode> fitted;
    for (std::size_t i = 0; i < modes.size(); ++i) {
        const Oscillator& mode = machine.modes[i];
        if (project.process().isTapped(tap, modes[i]))
            fitted.push_back({mode.omega / units::turn, mode.stiffness, mode.dampingRatio});
    }
    return fitted;
}

}  // namespace lobewise
