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

}  // namespace

Interval surfaceSpeedsMMin(const Project& project) {
    const Interval carbide = project.job()->material.surfaceSpeedMMin.value_or(cautiousSpeedsMMin);
    const Interval factors = project.process().speedFactors(project);
    const double highest = project.job()->surfaceSpeedMMin.value_or(roundToDigits(factors.high * carbide.high, 2));
    return {std::min(factors.low * carbide.low, highest / 2), highest};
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
    limits.torqueNm = job.torqueNm;
    if (!job.speedsRpm) limits.surfaceSpeedMMin = surfaceSpeedsMMin(project).high;
    if (!job.powerKw) return limits;
    limits.powerW = 1000 * *job.powerKw;
    // A spindle has its full power only from about an eighth of its highest speed.
    if (!job.torqueNm)
        limits.torqueNm = roundToDigits(*limits.powerW / (units::turn * job.highestRpm / 8 / units::minute), 2);
    return limits;
}

Interval speedsOfJob(const Project& project) {
    const JobBasics& job = *project.job();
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
}

void validate(const JobBasics& job) {
    requireWithin(job.highestRpm, {100, limits::speedRpm.high}, "job.machine.max_rpm");
    requireWithin(job.powerKw.value_or(1), {0.01, 500}, "job.machine.power_kw");
    requireWithin(job.torqueNm.value_or(1), {0.01, 1e5}, "job.machine.torque_n_m");
    validate(job.material, "job.material.");
    requireWithin(job.surfaceSpeedMMin.value_or(10), {2, 10000}, "job.surface_speed_m_min");
    if (job.speedsRpm) validateSpan(*job.speedsRpm, {limits::speedRpm.low, job.highestRpm}, "job.speed_rpm");
}

}  // namespace lobewise
