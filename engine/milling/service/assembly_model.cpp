#include "engine/milling/service/assembly_model.h"

#include <ranges>
#include "engine/base/number_text.h"
#include "engine/identification/modal_fit.h"
#include "engine/model/units.h"

namespace lobewise {
namespace {

/// Of a bare nose that nobody has tapped.
FittedMode usualNose(Taper taper, MachineKind kind) {
    static const std::array<FittedMode, 3> heavy{{{1300, 50e6, 0.06}, {1050, 100e6, 0.06}, {700, 200e6, 0.06}}};
    static const std::array<FittedMode, 5> light{
        {{700, 15e6, 0.05}, {600, 6e6, 0.05}, {800, 5e6, 0.04}, {700, 1e6, 0.04}, {1100, 25e6, 0.06}}};
    return kind == MachineKind::Cnc ? heavy.at(static_cast<std::size_t>(taper))
                                    : light.at(static_cast<std::size_t>(kind) - 1);
}

/// Cylinders for the segments, each of them `like` that in all but its size. A cone takes several.
std::vector<Beam> beamsOf(const Profile& profile, Beam like) {
    std::vector<Beam> beams;
    for (const Segment& segment : profile) {
        const int slices = 1 + static_cast<int>(std::abs(std::log(segment.upperMm / segment.lowerMm)) / 0.2);
        like.length = segment.lengthMm * units::mm / slices;
        for (int i = 0; i < slices; ++i) {
            like.diameter = std::lerp(segment.lowerMm, segment.upperMm, (i + 0.5) / slices) * units::mm;
            beams.push_back(like);
        }
    }
    return beams;
}

}  // namespace

Assembly::Assembly(const ToolAssembly& given, double diameterMm, MachineKind kind,
                   const std::function<double(double)>& draw) {
    for (const SpindleMode& mode : given.spindleModes)
        m_spindle.push_back({mode.frequencyHz, mode.stiffnessNUm * units::nPerUm, mode.dampingRatio});
    const bool measured = !m_spindle.empty();
    if (!measured && given.taper != Taper::Rigid) m_spindle = {usualNose(given.taper, kind)};
    for (FittedMode& mode : m_spindle)
        mode = {mode.frequencyHz * draw(measured ? 0.02 : 0.25), mode.stiffness * draw(measured ? 0.15 : 0.5),
                mode.dampingRatio * draw(0.35)};
    m_lever = 0.2 * draw(0.2);
    const double stretch = draw(0.01);
    const bool carbide = given.material == ToolMaterial::Carbide;
    m_tool = beamsOf(given.toolProfile(diameterMm), {0, 0, (carbide ? 590e9 : 210e9) * draw(0.05),
                                                     (carbide ? 14500 : 8100) * draw(0.05), carbide ? 0.22 : 0.29});
    for (Beam& beam : m_tool) beam.length *= stretch;
    m_tool.front().diameter *= ToolAssembly::fluteCore * draw(0.05);
    // Makers neck the bodies of insert cutters down, and cut their pockets, each in their own way.
    if (given.material == ToolMaterial::Inserts) {
        const double necking = 0.92 * draw(0.06);
        for (Beam& beam : m_tool | std::views::drop(1)) beam.diameter *= necking;
        m_tool.front().diameter *= draw(0.1);
    }
    // The loss is that of the taper, without which the holder would ring like a bell.
    m_holder = beamsOf(given.holderProfile(diameterMm),
                       {.modulus = 200e9 * draw(0.05), .density = 7800 * draw(0.05), .lossFactor = 0.04});

    // By HolderKind. The grip tilts as so many diameters more of steel shank would, and is where the damping is.
    static constexpr std::array tilts{0.75, 0.4, 0.7, 0.9, 0.75};
    static constexpr std::array losses{0.13, 0.07, 0.2, 0.13, 0.13};
    const auto holder = static_cast<std::size_t>(given.holderKind(diameterMm));
    const double grip = std::min(given.shankMm(diameterMm), given.holderMm(diameterMm)) * units::mm;
    const double inertia = std::numbers::pi / 64 * std::pow(grip, 4);
    m_tilt = 200e9 * inertia / (tilts.at(holder) * grip) * draw(0.35);
    m_shift = 6e9 * grip * draw(0.35);
    m_loss = losses.at(holder) * draw(0.35);
}

Receptances Assembly::tipAt(double hz, std::complex<double> nose) const {
    const double omega = units::turn * hz;
    // A tap gives no rotations, so the nose is taken to swing about a point behind it.

    Receptances end{nose, nose / m_lever, nose / m_lever, nose / (m_lever * m_lever)};
    for (const Beam& beam : std::views::reverse(m_holder)) end = coupled(end, beam, omega);
    end[0] += 1.0 / (m_shift * std::complex(1.0, m_loss));
    end[3] += 1.0 / (m_tilt * std::complex(1.0, m_loss));
    for (const Beam& beam : std::views::reverse(m_tool)) end = coupled(end, beam, omega);
    return end;
}

Frf Assembly::tipOver(const std::vector<double>& frequenciesHz) const {
    Frf frf{.frequenciesHz = frequenciesHz};
    for (const double hz : frequenciesHz) frf.values.push_back(tipAt(hz, receptanceOf(m_spindle, hz))[0]);
    return frf;
}

double Assembly::pivotMm(double hz) const {
    const Receptances tip = tipAt(hz, receptanceOf(m_spindle, hz));
    return roundToDigits(std::clamp(std::abs(tip[0].imag() / tip[2].imag()) / units::mm, 0.1, 1e4), 3);
}

std::vector<double> logSpaced(Interval span, double ratio) {
    std::vector<double> values{span.low};
    while (values.back() < span.high) values.push_back(values.back() * ratio);
    return values;
}

std::vector<FittedMode> Assembly::modes(std::size_t most, double leastShare, const TaskControl& control) const {
    std::vector<FittedMode> modes =
        fitModes(tipOver(logSpaced({10, 30000}, 1.004)), {.measured = false}, control).modes;
    std::ranges::sort(modes, std::greater(), &FittedMode::peak);
    const double largest = modes.front().peak();
    std::erase_if(modes, [&](const FittedMode& mode) {
        return mode.peak() < largest && (mode.peak() < leastShare * largest || mode.frequencyHz > 12000);
    });
    modes.resize(std::min(modes.size(), most));
    std::ranges::sort(modes, {}, &FittedMode::frequencyHz);
    return modes;
}

}  // namespace lobewise
