#include "engine/turning/physics/pole_evidence.h"

#include <algorithm>

#include "engine/results/likelihood.h"
#include "engine/turning/physics/turning_cut.h"

namespace lobewise {

std::optional<PoleEvidence> PoleEvidence::of(const Project& project, const Cut& cut, const ParameterSample& nominal) {
    if (!cut.pole) return std::nullopt;
    PoleEvidence evidence;
    evidence.m_point = cut;
    evidence.m_pole = Pole::of(cut.pole->frequencyHz, cut.pole->dampingRatio);
    const double omega = units::turn * cut.pole->frequencyHz;
    const double decayRate = std::ranges::min(nominal.modes, {}, [&](const Oscillator& mode) {
                                 return std::abs(mode.omega - omega);
                             }).decayRate();
    // How the decay of a lone mode falls with depth at the floor of a lobe.
    evidence.m_decayPerLogDepth = decayRate / (1 + decayRate * units::minute / cut.speedRpm);
    evidence.m_marginScatter =
        cut.pole->dampingSd.value_or(0.2 * std::abs(cut.pole->dampingRatio)) * omega / evidence.m_decayPerLogDepth;
    constexpr double frequencyError = 0.001;
    evidence.m_omegaScatter = std::hypot(frequencyError * omega, units::turn * cut.pole->frequencySdHz.value_or(0));
    evidence.m_repeats = static_cast<double>(std::ranges::count_if(project.cuts, [&](const Cut& other) {
        return other.enabled && other.pole && project.sameSetting(cut, other);
    }));
    return evidence;
}

std::vector<CutMeasurement::Weight> PoleEvidence::weigh(std::span<const ParameterSample> machines,
                                                        std::span<const DepthProfile> profiles,
                                                        const TaskControl& /*control*/) const {
    std::vector<Weight> weights(machines.size());
    for (std::size_t i = 0; i < machines.size(); ++i) weights[i] = match(machines[i], profiles[i]);
    return weights;
}

CutMeasurement::Weight PoleEvidence::match(const ParameterSample& machine, const DepthProfile& profile) const {
    const double depth = m_point.depthMm * units::mm;
    const std::optional<Pole> pole = TurningCut(machine, m_point.speedRpm).poleNear(m_pole, depth);
    constexpr double hopeless = -20;
    constexpr double wrongResults = 0.05;
    if (!pole) return {hopeless, 10};
    const std::complex<double> miss = pole->s - m_pole.s;
    const double margin = -miss.real() / m_decayPerLogDepth;
    // Student's t with 4 degrees of freedom. The second term leads a sampler to where the reading is not flat.
    const double fit = -2.5 * std::log1p(std::pow(miss.imag() / m_omegaScatter, 2) / 4) - std::log1p(margin * margin);
    const bool otherChatters = pole->s.real() < 0 && !profile.stableAt(depth);
    return {(std::max(fit, hopeless) + (otherChatters ? std::log(wrongResults) : 0)) / m_repeats, margin};
}

std::optional<ResultLikelihood> PoleEvidence::reading(double blur) const {
    constexpr double wrongPoles = 0.01;

    return ResultLikelihood{.floor = wrongPoles,
                            .blur = blur,
                            .near = 1 - wrongPoles,
                            .nearWidth = std::hypot(blur, m_marginScatter) * std::sqrt(m_repeats)};
}

}  // namespace lobewise
