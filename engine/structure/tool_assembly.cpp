#include "engine/structure/tool_assembly.h"

#include "engine/base/parallel.h"
#include "engine/base/random_stream.h"
#include "engine/model/units.h"
#include "engine/model/validation.h"

namespace lobewise {
namespace {

/// One of all that the assembly may be: `draw` gives a factor with a given relative standard deviation.
class Assembly {
public:
    Assembly(const ToolAssembly& given, const std::function<double(double)>& draw) : m_spindle(given.spindleModes) {
        const bool measured = !m_spindle.empty();
        static const std::array<FittedMode, 3> generic{{{1100, 25e6, 0.05}, {800, 50e6, 0.05}, {500, 100e6, 0.05}}};
        if (!measured && given.taper != Taper::Rigid) m_spindle = {generic.at(static_cast<std::size_t>(given.taper))};
        for (FittedMode& mode : m_spindle)
            mode = {mode.frequencyHz * draw(measured ? 0.02 : 0.2), mode.stiffness * draw(measured ? 0.15 : 0.3),
                    mode.dampingRatio * draw(0.3)};
        m_lever = 0.2 * draw(0.2);

        const double diameter = given.diameterMm * units::mm;
        const double stickOut = given.stickOutMm * units::mm * draw(0.01);
        const double flutes = std::min(given.flutesMm() * units::mm, stickOut);
        const bool carbide = given.material == ToolMaterial::Carbide;
        m_shank = {stickOut - flutes, diameter, (carbide ? 560e9 : 210e9) * draw(0.05),
                   (carbide ? 14500 : 8100) * draw(0.05), carbide ? 0.22 : 0.29};
        m_flutes = m_shank;
        m_flutes.length = flutes;
        m_flutes.diameter = 0.8 * diameter * draw(0.05);
        const double holderMm = given.holderDiameterMm.value_or(std::max(1.6 * given.diameterMm + 20, 28.0));
        m_holder = {given.holderLengthMm * units::mm, holderMm * units::mm, 200e9 * draw(0.05), 7800 * draw(0.05)};
        m_holder.lossFactor = 0.04;  // That of the taper, without which the holder would ring like a bell.

        // The grip gives as much as a diameter and a half more of steel shank would, and is where the damping is.
        const double inertia = std::numbers::pi / 64 * std::pow(diameter, 4);
        m_tilt = 200e9 * inertia / (0.75 * diameter) * draw(0.2);
        m_shift = 6e9 * diameter * draw(0.2);
        m_loss = 0.12 * draw(0.2);
    }

    [[nodiscard]] Frf tipOver(const std::vector<double>& frequenciesHz) const {
        Frf frf{.frequenciesHz = frequenciesHz};
        for (const double hz : frequenciesHz) {
            const double omega = units::turn * hz;
            // A tap gives no rotations, so the nose is taken to swing about a point behind it.
            const std::complex<double> nose = receptanceOf(m_spindle, hz);
            Receptances end =
                coupled({nose, nose / m_lever, nose / m_lever, nose / (m_lever * m_lever)}, m_holder, omega);
            end[0] += 1.0 / (m_shift * std::complex(1.0, m_loss));
            end[3] += 1.0 / (m_tilt * std::complex(1.0, m_loss));
            frf.values.push_back(coupled(coupled(end, m_shank, omega), m_flutes, omega)[0]);
        }
        return frf;
    }

private:
    std::vector<FittedMode> m_spindle;
    double m_lever;
    Beam m_holder;
    Beam m_shank;
    Beam m_flutes;
    double m_tilt;   ///< N m/rad.
    double m_shift;  ///< N/m.
    double m_loss;
};

std::vector<double> logSpaced(Interval span, double ratio) {
    std::vector<double> values{span.low};
    while (values.back() < span.high) values.push_back(values.back() * ratio);
    return values;
}

/// The few that matter for chatter.
std::vector<FittedMode> nominalModes(const Assembly& assembly, const JobControl& control) {
    std::vector<FittedMode> modes = fitModes(assembly.tipOver(logSpaced({10, 30000}, 1.004)), {}, control).modes;
    std::ranges::sort(modes, std::greater(), &FittedMode::peak);
    const double largest = modes.front().peak();
    std::erase_if(modes, [&](const FittedMode& mode) {
        return mode.peak() < largest && (mode.peak() < 0.15 * largest || mode.frequencyHz > 12000);
    });
    modes.resize(std::min<std::size_t>(modes.size(), 3));
    std::ranges::sort(modes, {}, &FittedMode::frequencyHz);
    return modes;
}

}  // namespace

void ToolAssembly::validate() const {
    requireWithin(diameterMm, {0.5, 100}, "tool.diameter_mm");
    requireWithin(stickOutMm, {diameterMm, 40 * diameterMm}, "--stick-out");
    requireWithin(fluteLengthMm.value_or(1), {0.1, 1000}, "limits.flute_length_mm");
    requireWithin(holderDiameterMm.value_or(200), {diameterMm, 300}, "--holder-diameter");
    requireWithin(holderLengthMm, {0, 600}, "--holder-length");
}

ModalPrior estimateToolModes(const ToolAssembly& assembly, std::uint64_t seed, const JobControl& control) {
    assembly.validate();
    const std::vector<FittedMode> nominal = nominalModes({assembly, [](double) { return 1.0; }}, control);
    const std::vector<double> frequenciesHz =
        logSpaced({0.5 * nominal.front().frequencyHz, 1.6 * nominal.back().frequencyHz}, 1.008);

    std::vector<std::vector<FittedMode>> samples(160, nominal);
    parallelFor(samples.size(), control, [&](std::size_t i) {
        // In steps from the nominal one, so that each mode is followed and none is taken for another.
        for (const double share : {0.33, 0.67, 1.0}) {
            RandomStream random(seed, 0, i / 2);
            const auto draw = [&](double sd) { return std::exp((i % 2 == 0 ? share : -share) * sd * random.normal()); };
            samples[i] = refitModes(Assembly(assembly, draw).tipOver(frequenciesHz), samples[i]);
        }
        std::ranges::sort(samples[i], {}, &FittedMode::frequencyHz);
    });
    return priorOfSamples(samples, Body::Tool, {Axis::X, Axis::Y});
}

}  // namespace lobewise
