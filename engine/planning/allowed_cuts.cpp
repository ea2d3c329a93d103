#include "engine/planning/allowed_cuts.h"

#include <algorithm>
#include <cmath>

#include "engine/model/units.h"

namespace lobewise {
namespace {

constexpr double speedError = 0.01;
constexpr double depthMargin = 1.1;
constexpr double sure = 0.9;

std::vector<CutPoint> surroundingsOf(const CutPoint& point) {
    std::vector<CutPoint> points;
    for (const double speed : evenlySpaced({1 - speedError, 1 + speedError}, 5)) {
        for (const double depth : evenlySpaced({1, depthMargin}, 3))
            points.push_back({speed * point.speedRpm, depth * point.depthMm});
    }
    return points;
}

/// The deepest that the map allows at one of its speeds.
std::optional<Proposal> productionAt(const Project& project, const Outlook& outlook, double speedRpm) {
    const Grid& map = outlook.probability;
    // The map must reach as far as the margins do.
    if (speedRpm * (1 - speedError) < map.speedsRpm.front() || speedRpm * (1 + speedError) > map.speedsRpm.back())
        return std::nullopt;
    const double deepestMm =
        std::min(deepestAllowedMm(project, outlook, speedRpm),
                 std::min(map.depthsMm.back(), shallowestFailureMm(project, speedRpm)) / depthMargin);
    for (auto depthMm = map.depthsMm.rbegin(); depthMm != map.depthsMm.rend() && *depthMm > 0; ++depthMm) {
        if (*depthMm > deepestMm || map.interpolated(speedRpm, *depthMm) < sure) continue;
        double lowest = 1;
        for (const CutPoint& point : surroundingsOf({speedRpm, *depthMm}))
            lowest = std::min(lowest, map.interpolated(point.speedRpm, point.depthMm));
        if (lowest >= sure) return Proposal{{speedRpm, *depthMm}, lowest};
    }
    return std::nullopt;
}

}  // namespace

double deepestAllowedMm(const Project& project, const Outlook& outlook, double speedRpm) {
    const MachineLimits& limits = project.machineLimits;
    if (project.surfaceSpeedMMin(speedRpm).value_or(0) > limits.surfaceSpeedMMin.value_or(INFINITY)) return 0;
    const double allowedW = std::min(limits.powerW.value_or(INFINITY),
                                     limits.torqueNm.value_or(INFINITY) * units::turn * speedRpm / units::minute);
    return std::min(limits.fluteLengthMm.value_or(INFINITY),
                    outlook.powerW ? allowedW / outlook.powerW({speedRpm, 1}) : INFINITY);
}

double shallowestFailureMm(const Project& project, double speedRpm) {
    double depthMm = INFINITY;
    for (const Cut& cut : project.cuts) {
        if (cut.enabled && cut.result != CutResult::Stable &&
            std::abs(cut.speedRpm - speedRpm) <= speedError * std::max(cut.speedRpm, speedRpm) &&
            project.engagementOf(cut).sameArc(project.engagement))
            depthMm = std::min(depthMm, cut.depthMm);
    }
    return depthMm;
}

std::optional<Proposal> productionCut(const Project& project, const Outlook& outlook) {
    const std::vector<double>& speeds = outlook.probability.speedsRpm;
    std::vector<Proposal> candidates;
    for (const double speedRpm : speeds) {
        if (const std::optional<Proposal> cut = productionAt(project, outlook, speedRpm)) candidates.push_back(*cut);
    }
    std::ranges::stable_sort(candidates, std::greater(),
                             [](const Proposal& cut) { return cut.speedRpm * cut.depthMm; });
    constexpr std::size_t mostTries = 8;
    for (Proposal& cut : std::span(candidates).first(std::min(candidates.size(), mostTries))) {
        // A knife edge can hide between the speeds of a coarse map.
        const auto place = std::ranges::lower_bound(speeds, cut.speedRpm);
        if (outlook.exactChances && std::max(place[1] - *place, *place - place[-1]) > speedError * cut.speedRpm)
            cut.pStable = std::ranges::min(outlook.exactChances(surroundingsOf(cut)));
        if (cut.pStable < sure) continue;
        cut.reason = translate("Engine", "Likely stable even 10 % deeper, and with the speed 1 % off.");
        return cut;
    }
    return std::nullopt;
}

}  // namespace lobewise
