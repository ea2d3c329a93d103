#include "engine/planning/hidden_lobe.h"

#include "engine/base/number_text.h"

namespace lobewise {

Messages warnOfHiddenLobe(const Analysis& analysis, const TaskControl& control) {
    const Project& project = analysis.project;
    const std::optional<double> highestMMin = analysis.loads.highestSurfaceSpeedMMin();
    const std::optional<double> perRpm = project.surfaceSpeedMMin(1);
    if (!analysis.usesModel || !highestMMin || !perRpm) return {};
    const double capRpm = *highestMMin / *perRpm;
    const double topRpm = std::min(
        project.job() != nullptr ? project.job()->machine.highestRpm : project.range.speedRpm.high, 2 * capRpm);
    if (topRpm < 1.03 * capRpm) return {};

    const Loads unbound = analysis.loads.atAnySurfaceSpeed();
    const auto bestOf = [&](const Loads& loads, std::span<const double> speedsRpm,
                            std::span<const LimitSamples> limits) {
        CutPoint best;
        for (std::size_t i = 0; i < limits.size(); ++i) {
            const double depthMm = std::min(limits[i].depthWithChanceMm(0.5), loads.deepestNear(speedsRpm[i]).depthMm);
            if (depthMm * speedsRpm[i] > best.depthMm * best.speedRpm) best = {speedsRpm[i], depthMm};
        }
        return best;
    };
    const EngagementMap& map = *analysis.mapAt(project.engagement());
    const CutPoint allowed = bestOf(analysis.loads, map.probability.speedsRpm, map.limits);
    constexpr double clearlyDeeper = 1.3;
    if (allowed.depthMm <= 0 || unbound.deepestNear(capRpm).depthMm < clearlyDeeper * allowed.depthMm) return {};

    std::vector<double> speedsRpm;
    std::vector<LimitQuery> queries;
    for (double speedRpm = topRpm; speedRpm > capRpm; speedRpm /= 1.025)
        queries.push_back({speedsRpm.emplace_back(std::min(roundToDigits(speedRpm, 3), topRpm)), project.engagement()});
    const CutPoint hidden = bestOf(unbound, speedsRpm, analysis.forecast->limits(queries, Detail::Rough, control));
    if (hidden.depthMm < clearlyDeeper * allowed.depthMm) return {};
    return {translate("Engine",
                      "The limit of surface speed, %1 rpm with this tool, hides a better lobe: about %2 deep at %3 "
                      "rpm, against %4 at %5 rpm. Raise the limit if the edge stands it.")
                .arg(roundToDigits(capRpm, 3))
                .length(roundToDigits(hidden.depthMm, 2))
                .arg(hidden.speedRpm)
                .length(roundToDigits(allowed.depthMm, 2))
                .arg(std::round(allowed.speedRpm))};
}

}  // namespace lobewise
