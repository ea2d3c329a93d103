#include "engine/milling/model/cutting_data.h"

#include <cmath>

#include "engine/base/number_text.h"
#include "engine/milling/model/milling_project.h"
#include "engine/model/material_force.h"
#include "engine/model/units.h"

namespace lobewise {
namespace {

// These two are for a material that does not say: slow and light enough for stainless steel.
constexpr Interval cautiousSpeedsMMin{40, 110};
constexpr double cautiousChipLoadPercent = 0.35;

// By ToolMaterial.
constexpr std::array speedFactors{1.0, 0.3};
constexpr std::array feedFactors{1.0, 0.7};
/// About a third of the strength in bending, for fatigue and for the notches of the flutes.
constexpr std::array allowedStressesMpa{1200.0, 900.0};

/// From 0 for the lightest cut to 0.5 for one whose chip gets as thick as the feed.
double immersionOf(const Project& project) {
    return std::min(millingOf(project).engagement.radialDepthMm / millingOf(project).tool.diameterMm, 0.5);
}

std::size_t toolMaterialOf(const Project& project) {
    return static_cast<std::size_t>(millingOf(project).job.value().assembly.material);
}

}  // namespace

Interval surfaceSpeedsMMin(const Project& project) {
    const Job& job = millingOf(project).job.value();
    const Interval carbide = job.material.surfaceSpeedMMin.value_or(cautiousSpeedsMMin);
    const double factor = speedFactors.at(toolMaterialOf(project));
    // An edge that is mostly out of the cut runs cooler.
    const double cooling = std::min(std::pow(0.5 / immersionOf(project), 0.25), 1.8);
    const double highest = job.surfaceSpeedMMin.value_or(roundToDigits(factor * cooling * carbide.high, 2));
    return {std::min(factor * carbide.low, highest / 2), highest};
}

double usualFeedMm(const Project& project) {
    // The chip that an edge stands stops growing with the tool.
    constexpr double largestDiameterMm = 25;
    const double chipMm = millingOf(project).job.value().material.chipLoadPercent.value_or(cautiousChipLoadPercent) /
                          100 * std::min(millingOf(project).tool.diameterMm, largestDiameterMm) *
                          feedFactors.at(toolMaterialOf(project));
    const double immersion = immersionOf(project);
    return roundToDigits(chipMm / std::max(2 * std::sqrt(immersion * (1 - immersion)), 0.5), 2);
}

MachineLimits limitsOfJob(const Project& project) {
    const Job& job = millingOf(project).job.value();
    MachineLimits limits{.torqueNm = job.torqueNm,
                         .fluteLengthMm = job.assembly.flutesMm(millingOf(project).tool.diameterMm),
                         .toolStressMpa = allowedStressesMpa.at(toolMaterialOf(project))};
    if (!job.speedsRpm) limits.surfaceSpeedMMin = surfaceSpeedsMMin(project).high;
    if (!job.powerKw) return limits;
    limits.powerW = 1000 * *job.powerKw;
    // A spindle has its full power only from about an eighth of its highest speed.
    if (!job.torqueNm)
        limits.torqueNm = roundToDigits(*limits.powerW / (units::turn * job.highestRpm / 8 / units::minute), 2);
    return limits;
}

Interval speedsOfJob(const Project& project) {
    const Job& job = millingOf(project).job.value();
    if (job.speedsRpm) return *job.speedsRpm;
    const Interval surface = surfaceSpeedsMMin(project);
    const double perRpm = project.surfaceSpeedMMin(1).value_or(1);
    const double highest = std::min(job.highestRpm, surface.high / perRpm);
    // The removal rate is best near the top, but there must be room for a few lobes.
    const double lowest = std::clamp(surface.low / perRpm, 0.4 * highest, 0.6 * highest);
    const double decade = std::pow(10, std::floor(std::log10(highest / 50)));
    const double step = decade * (highest / 50 >= 5 * decade ? 5 : highest / 50 >= 2.5 * decade ? 2.5 : 1);
    return {std::ceil(lowest / step) * step, std::floor(highest / step) * step};
}

FieldSet forceOfJob(const Project& project) {
    return forceOf(project, millingOf(project).job.value().material, millingOf(project).job.value().condition);
}

}  // namespace lobewise
