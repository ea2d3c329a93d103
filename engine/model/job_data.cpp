#include "engine/model/job_data.h"

#include <algorithm>
#include <cmath>

#include "engine/base/input_error.h"
#include "engine/base/number_text.h"
#include "engine/model/material_force.h"
#include "engine/model/units.h"
#include "engine/model/validation.h"

namespace lobewise {

namespace {

// These two are for a material that does not say: slow and light enough for stainless steel.
constexpr Interval cautiousSpeedsMMin{40, 110};
constexpr double cautiousChipLoadPercent = 0.35;

/// Materials that carbide cuts faster than this hardly wear it.
constexpr double hardlyWearingMMin = 300;

/// By ToolLife, of the usual speed. With Taylor's exponent of 0.25, an edge lasts three times and a sixth as long.
constexpr std::array lifeFactors{0.75, 1.0, 1 / 0.65};

/// What the material allows, whatever the machine.
Interval speedsOfMaterial(const Project& project, ToolLife life) {
    const Material& material = project.job()->material;
    const Interval carbide = material.surfaceSpeedMMin.value_or(cautiousSpeedsMMin);
    const double factor = lifeFactors.at(static_cast<std::size_t>(life));
    if (project.process().hasSteelEdge(project)) {
        const double handbook = material.hssSpeedMMin.value_or(0.1 * carbide.high);
        return {handbook / 2, handbook * std::min(factor, 1.25)};
    }
    const double usual = carbide.high > hardlyWearingMMin ? 1 : 1 / lifeFactors.back();
    return {carbide.low, carbide.high * std::min(usual * factor, 1.0) * project.process().coolingFactor(project)};
}

/// Of the machine and the material, whatever the feed.
double fastestRpm(const Project& project) {
    return std::min(project.job()->machine.highestRpm,
                    surfaceSpeedsMMin(project).high / project.surfaceSpeedMMin(1).value_or(1));
}

}  // namespace

Interval surfaceSpeedsMMin(const Project& project) {
    const JobBasics& job = *project.job();
    const Interval wanted = speedsOfMaterial(project, job.toolLife);
    // A spindle that cannot go slower costs tool life, as far as the material allows.
    const double room = job.machine.fixedSpeedsRpm.empty() ? 1.3 : 1.06;
    const double needed = std::min(project.surfaceSpeedMMin(room * job.machine.usableLowestRpm()).value_or(0),
                                   speedsOfMaterial(project, ToolLife::Short).high);
    const double highest = job.surfaceSpeedMMin.value_or(roundToDigits(std::max(wanted.high, needed), 2));
    return {std::min(wanted.low, highest / 2), highest};
}

double reachableFeedMm(const Project& project, double feedMm) {
    const JobBasics& job = *project.job();
    const double neededRpm =
        job.speedsRpm ? job.speedsRpm->high : std::min(fastestRpm(project), 1.5 * job.machine.usableLowestRpm());
    const double mostMm = job.machine.usableFeedMmMin() / (neededRpm * project.process().edges(project));
    return feedMm <= mostMm ? feedMm : roundToDigits(0.95 * mostMm, 2);
}

double usualChipMm(const Project& project, double toolMm) {
    // The chip that an edge stands stops growing with the tool.
    constexpr double largestToolMm = 25;
    return project.job()->material.chipLoadPercent.value_or(cautiousChipLoadPercent) / 100 *
           std::min(toolMm, largestToolMm);
}

MachineLimits limitsOfJob(const Project& project) {
    const JobBasics& job = *project.job();
    MachineLimits limits = project.process().limitsOfTool(project);
    const MachineTool& machine = job.machine;
    limits.powerW = 1000 * machine.usablePowerKw();
    limits.torqueNm = machine.usableTorqueNm();
    limits.feedMmMin = machine.usableFeedMmMin();
    limits.lowestRpm = machine.usableLowestRpm();
    if (!job.speedsRpm) limits.surfaceSpeedMMin = surfaceSpeedsMMin(project).high;
    // Whoever asks for a speed knows that the spindle has it.
    if (job.speedsRpm && !machine.lowestRpm) limits.lowestRpm = std::min(*limits.lowestRpm, job.speedsRpm->low);
    // A light frame loses steps, or its table jumps, long before the spindle stalls.
    if (machine.kind != MachineKind::Cnc && machine.kind != MachineKind::Robot)
        limits.deflectionUm = std::min(limits.deflectionUm.value_or(INFINITY), 150.0);
    return limits;
}

Interval speedsOfJob(const Project& project) {
    const JobBasics& job = *project.job();
    if (job.speedsRpm) return *job.speedsRpm;
    const MachineTool& machine = job.machine;
    const double highest =
        std::min(fastestRpm(project), machine.usableFeedMmMin() / project.feedRateMmMin(1, project.engagement()));
    // The removal rate is best near the top, but there must be room for a few lobes.
    const Interval shares = project.process().slowestShare();
    const double lowest = std::max(std::clamp(surfaceSpeedsMMin(project).low / project.surfaceSpeedMMin(1).value_or(1),
                                              shares.low * highest, shares.high * highest),
                                   machine.usableLowestRpm());
    const auto around = [](Interval speedsRpm) {
        return Interval{roundToDigits(0.9 * speedsRpm.low, 2), roundToDigits(1.1 * speedsRpm.high, 2)};
    };
    if (const std::vector<double>& steps = machine.fixedSpeedsRpm; !steps.empty()) {
        const double topRpm = *(std::ranges::upper_bound(steps.begin() + 1, steps.end(), highest) - 1);
        return around({*std::ranges::lower_bound(steps, 0.3 * topRpm), topRpm});
    }
    if (lowest > 0.9 * highest) return around({lowest, std::max(lowest, highest)});
    const double decade = std::pow(10, std::floor(std::log10(highest / 50)));
    const double step = decade * (highest / 50 >= 5 * decade ? 5 : highest / 50 >= 2.5 * decade ? 2.5 : 1);
    return {std::ceil(lowest / step) * step, std::floor(highest / step) * step};
}

void fitSpeedRange(Project& project) {
    const Interval speedsRpm = project.range.speedRpm = speedsOfJob(project);
    // About one and a half per cent apart.
    constexpr double fewest = 32;
    constexpr double most = 101;
    const double wanted = std::clamp(speedsRpm.width() / (0.015 * speedsRpm.high), fewest, most);
    const double decade = std::pow(10, std::floor(std::log10(speedsRpm.width() / wanted)));
    project.range.speedPoints = static_cast<int>(wanted) + 1;
    for (const double step : {0.5, 1.0, 2.0, 2.5, 5.0, 10.0}) {
        const double steps = speedsRpm.width() / (step * decade);
        if (steps >= 0.8 * wanted && std::abs(steps - std::round(steps)) < 1e-6)
            project.range.speedPoints = static_cast<int>(std::lround(steps)) + 1;
    }
}

FieldSet forceOfJob(const Project& project) {
    return forceOf(project, project.job()->material, project.job()->condition);
}

void validate(const Material& material, const std::string& prefix) {
    if (material.name.empty()) throw InputError(prefix + "name", translate("Engine", "is empty"));
    requireWithin(material.chipExponent.value_or(0), {0, 0.6}, prefix + "chip_exponent");
    validateForce(material.force, Milling::process(), prefix + "force");
    if (material.surfaceSpeedMMin) validateSpan(*material.surfaceSpeedMMin, {1, 10000}, prefix + "surface_speed_m_min");
    requireWithin(material.chipLoadPercent.value_or(1), {0.02, 10}, prefix + "chip_load_percent");
    requireWithin(material.hssSpeedMMin.value_or(1), {1, 10000}, prefix + "hss_speed_m_min");
    requireWithin(material.modulusGpa.value_or(1), {0.01, 1000}, prefix + "modulus_gpa");
    requireWithin(material.densityKgM3.value_or(100), {10, 25000}, prefix + "density_kg_m3");
}

void validate(const JobBasics& job) {
    validate(job.machine);
    validate(job.material, "job.material.");
    requireWithin(job.surfaceSpeedMMin.value_or(10), {2, 10000}, "job.surface_speed_m_min");
    if (job.speedsRpm) validateSpan(*job.speedsRpm, {limits::speedRpm.low, job.machine.highestRpm}, "job.speed_rpm");
}

}  // namespace lobewise
