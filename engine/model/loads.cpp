#include "engine/model/loads.h"

#include <cmath>

#include "engine/model/units.h"
#include "engine/model/variation.h"

namespace lobewise {
namespace {

bool beyond(std::optional<double> value, std::optional<double> limit) {
    return value && limit && *value > *limit * (1 + 1e-9);
}

std::vector<Limit> limitsPassed(const Load& load, const MachineLimits& limits) {
    std::vector<Limit> exceeded;
    if (beyond(load.surfaceSpeedMMin, limits.surfaceSpeedMMin)) exceeded.push_back(Limit::SurfaceSpeed);
    if (beyond(load.powerW, limits.powerW)) exceeded.push_back(Limit::Power);
    if (beyond(load.torqueNm, load.availableTorqueNm)) exceeded.push_back(Limit::Torque);
    if (beyond(load.toolStressMpa, limits.toolStressMpa)) exceeded.push_back(Limit::ToolStress);
    if (beyond(load.deflectionUm, limits.deflectionUm)) exceeded.push_back(Limit::Deflection);
    return exceeded;
}

}  // namespace

Loads::Loads(const Project& project, std::optional<ParameterSample> machine, double deflectingShare)
    : m_project(project),
      m_machine(std::move(machine)),
      m_deflectingShare(deflectingShare),
      m_engagement(project.engagement()),
      m_highestMMin(project.machineLimits.surfaceSpeedMMin) {
    m_project.cuts.clear();
    if (project.job() != nullptr) m_reachMm = project.process().reachMm(project);
    m_byForce = boundByForce();
}

Loads Loads::at(const Engagement& engagement) const {
    Loads other = *this;
    other.m_engagement = engagement;
    other.m_highestMMin = withEngagement(m_project, engagement).machineLimits.surfaceSpeedMMin;
    other.m_followsWidth = true;
    other.m_byForce = other.boundByForce();
    return other;
}

Loads Loads::atAnySurfaceSpeed() const {
    Loads other = *this;
    other.m_highestMMin.reset();
    return other;
}

Loads::Bound Loads::boundByForce() const {
    const MachineLimits& limits = m_project.machineLimits;
    if (!limits.toolStressMpa && !limits.deflectionUm) return {};
    // Upwards in small steps: the lever shortens with depth, so the stress need not rise all the way.
    constexpr double step = 1.03;
    // Twice the depth takes at most twice the force, so far below the limits this many steps can be one.
    constexpr int doubling = 23;
    const double topMm = std::max(m_project.range.depthMm.high, limits.fluteLengthMm.value_or(0));
    for (int i = -250; i <= 1;) {
        const double depthMm = topMm * std::pow(step, i);
        Load load = of({1, depthMm}, m_engagement);
        load.surfaceSpeedMMin = load.powerW = load.torqueNm = std::nullopt;
        if (const std::vector<Limit> exceeded = limitsPassed(load, limits); !exceeded.empty())
            return {depthMm / step, exceeded.front()};
        const bool near = beyond(load.toolStressMpa.value_or(0) / 0.4, limits.toolStressMpa) ||
                          beyond(load.deflectionUm.value_or(0) / 0.4, limits.deflectionUm);
        i += near ? 1 : doubling;
    }
    return {};
}

Load Loads::of(const CutPoint& point, const Engagement& engagement) const {
    Load load = meanLoad(point, engagement);
    load.surfaceSpeedMMin = m_project.surfaceSpeedMMin(point.speedRpm, point.depthMm);
    if (m_machine) m_project.process().addBending(load, m_project, point, engagement, *m_machine);
    if (load.deflectionUm) *load.deflectionUm *= m_deflectingShare;
    return load;
}

bool Loads::spindleHas(double speedRpm) const {
    return !beyond(m_project.machineLimits.lowestRpm, speedRpm) &&
           (m_project.job() == nullptr || m_project.job()->machine.hasSpeed(speedRpm));
}

Loads::Bound Loads::deepestAt(double speedRpm) const {
    return spindleHas(speedRpm) ? deepestNear(speedRpm) : Bound{0, Limit::SpindleSpeed};
}

Loads::Bound Loads::deepestNear(double speedRpm) const {
    const MachineLimits& limits = m_project.machineLimits;
    const Load perMm = meanLoad({speedRpm, 1}, m_engagement);
    if (beyond(limits.lowestRpm, speedRpm) ||
        (m_project.job() != nullptr && speedRpm > m_project.job()->machine.highestRpm))
        return {0, Limit::SpindleSpeed};
    if (beyond(m_project.feedRateMmMin(speedRpm, m_engagement), limits.feedMmMin)) return {0, Limit::FeedRate};
    if (beyond(perMm.surfaceSpeedMMin, m_highestMMin)) return {0, Limit::SurfaceSpeed};
    const auto depthMm = [&](std::optional<double> limit, std::optional<double> Load::* part) {
        const double linearMm = limit && perMm.*part ? *limit / *(perMm.*part) : HUGE_VAL;
        if (std::isinf(linearMm) || m_project.process().hasStraightEdge(m_project)) return linearMm;
        // The load grows faster than the depth, so the secant to there is on the safe side.
        return linearMm * std::min(*limit / (meanLoad({speedRpm, linearMm}, m_engagement).*part).value(), 1.0);
    };
    return std::ranges::min({Bound{limits.fluteLengthMm.value_or(INFINITY), Limit::FluteLength},
                             {depthMm(limits.powerW, &Load::powerW), Limit::Power},
                             {depthMm(perMm.availableTorqueNm, &Load::torqueNm), Limit::Torque},
                             {m_reachMm, Limit::Reach},
                             m_byForce},
                            {}, &Bound::depthMm);
}

std::vector<Limit> Loads::exceededBy(const Cut& cut) const {
    const Engagement engagement = m_project.engagementOf(cut);
    const MachineLimits limits =
        m_followsWidth ? withEngagement(m_project, engagement).machineLimits : m_project.machineLimits;
    std::vector<Limit> exceeded = limitsPassed(
        limits.toolStressMpa || limits.deflectionUm ? of(cut, engagement) : meanLoad(cut, engagement), limits);
    if (beyond(cut.depthMm, limits.fluteLengthMm)) exceeded.push_back(Limit::FluteLength);
    if (cut.depthMm > m_reachMm) exceeded.push_back(Limit::Reach);
    if (!spindleHas(cut.speedRpm)) exceeded.push_back(Limit::SpindleSpeed);
    if (beyond(m_project.feedRateMmMin(cut.speedRpm, engagement), limits.feedMmMin))
        exceeded.push_back(Limit::FeedRate);
    return exceeded;
}

bool Loads::knowsAllLimits() const {
    const MachineLimits& limits = m_project.machineLimits;
    const Load load = of({1, 1}, m_project.engagement());
    return (load.surfaceSpeedMMin || !limits.surfaceSpeedMMin) &&
           (load.powerW || !(limits.powerW || limits.torqueNm)) && (load.toolStressMpa || !limits.toolStressMpa) &&
           (load.deflectionUm || !limits.deflectionUm);
}

Load Loads::meanLoad(const CutPoint& point, const Engagement& engagement) const {
    Load load{.surfaceSpeedMMin = m_project.surfaceSpeedMMin(point.speedRpm),
              .availableTorqueNm = m_project.machineLimits.torqueNm};
    if (const JobBasics* job = m_project.job(); job != nullptr && !job->machine.torqueCurve.empty())
        load.availableTorqueNm =
            std::min(load.availableTorqueNm.value_or(INFINITY), job->machine.torqueOnCurveNm(point.speedRpm).value());
    if (!m_machine || !m_project.knowsRemovalRate()) return load;
    load.powerW = m_project.process().cuttingPower(m_project, point, engagement, *m_machine);
    load.torqueNm = *load.powerW / (units::turn * point.speedRpm / units::minute);
    return load;
}

}  // namespace lobewise
