#include "engine/milling/model/milling_validation.h"

#include <cmath>
#include <numeric>

#include "engine/base/input_error.h"
#include "engine/milling/model/job_validation.h"
#include "engine/milling/model/milling_project.h"
#include "engine/model/validation.h"

namespace lobewise {

namespace {

using FieldPair = std::array<Field, 2>;

/// A force model and a mode can each be given by one of two pairs of numbers.
void requireOnePair(const FieldSet& set, FieldPair first, FieldPair second, const std::string& path) {
    const auto keyOf = [](Field field) { return std::string(fieldInfo(field).key); };
    const auto withKeys = [&](const Message& message) {
        return message.arg(keyOf(first[0])).arg(keyOf(first[1])).arg(keyOf(second[0])).arg(keyOf(second[1]));
    };
    const bool usesSecond = set.has(second[0]) || set.has(second[1]);
    if (usesSecond && (set.has(first[0]) || set.has(first[1])))
        throw InputError(path, withKeys(translate("Engine", "give %1 with %2, or %3 with %4, but not both ways")));
    for (const Field field : usesSecond ? second : first) {
        if (!set.has(field))
            throw InputError(path + "." + keyOf(field),
                             withKeys(translate("Engine", "is missing: give %1 with %2, or %3 with %4")));
    }
}

void validatePerTooth(const std::vector<double>& values, int teeth, Interval allowed, const std::string& path) {
    if (!values.empty() && std::ssize(values) != teeth)
        throw InputError(path, translate("Engine", "needs one value for each of the %1 teeth, not %2")
                                   .arg(teeth)
                                   .arg(std::to_string(values.size())));
    for (std::size_t i = 0; i < values.size(); ++i) requireWithin(values[i], allowed, path + "." + std::to_string(i));
}

void validateTool(const Tool& tool) {
    requireWithin(tool.diameterMm, limits::diameterMm, "tool.diameter_mm");
    requireWithin(tool.teeth, limits::teeth, "tool.teeth");
    requireWithin(tool.helixDeg, limits::helixDeg, "tool.helix_deg");
    if (tool.cornerRadiusMm > tool.diameterMm / 2)
        throw InputError("tool.corner_radius_mm",
                         translate("Engine", "%1 is more than half the diameter. A ball has %2.")
                             .length(tool.cornerRadiusMm)
                             .length(tool.diameterMm / 2));
    requireWithin(tool.cornerRadiusMm, {0, tool.diameterMm / 2}, "tool.corner_radius_mm");
    requireWithin(tool.leadAngleDeg, {5, 90}, "tool.lead_angle_deg");
    validatePerTooth(tool.runoutUm, tool.teeth, limits::runoutUm, "tool.runout_um");
    validatePerTooth(tool.pitchDeg, tool.teeth, limits::pitchDeg, "tool.pitch_deg");
    const double sum = std::accumulate(tool.pitchDeg.begin(), tool.pitchDeg.end(), 0.0);
    if (!tool.pitchDeg.empty() && std::abs(sum - 360) > 0.5)  // Catalogues round each angle.
        throw InputError("tool.pitch_deg", translate("Engine", "must add up to 360, not %1").arg(sum));
}

}  // namespace

void validateMilling(const Project& project) {
    const Milling& milling = millingOf(project);
    validateTool(milling.tool);
    validateRadialDepth(milling.engagement.radialDepthMm, milling.tool.diameterMm, "cut.radial_depth_mm");
    requireWithin(milling.engagement.feedPerToothMm, limits::feedPerToothMm, "cut.feed_per_tooth_mm");
    if (milling.job) validateJob(project);
}

void requireMillingForceKeys(const FieldSet& force, const std::string& path) {
    requireOnePair(force, {Field::Ktc, Field::Knc}, {Field::Ks, Field::Beta}, path);
}

void validateMillingMode(const Mode& mode, const std::string& path) {
    requireFields(mode, {Field::Stiffness}, path);
    requireOnePair(mode, {Field::Frequency, Field::DampingRatio}, {Field::Mass, Field::Damping}, path);
    validateFields(mode, path);
    requireWithin(millingOf(mode).pivotMm.value_or(1), {0.01, 1e5}, path + ".pivot_mm");
    if (!mode.has(Field::Mass)) return;

    FieldValues values = mode.nominal();
    values.completeMode();
    for (const auto& [derived, given] :
         {std::pair(Field::Frequency, Field::Mass), {Field::DampingRatio, Field::Damping}}) {
        const FieldInfo& info = fieldInfo(derived);
        if (!info.bounds.contains(values[derived]))
            throw InputError(path + "." + fieldInfo(given).key,
                             translate("Engine", "gives a %1 of %2, which must be between %3 and %4")
                                 .arg(info.key)
                                 .arg(values[derived])
                                 .arg(info.bounds.low)
                                 .arg(info.bounds.high));
    }
}

}  // namespace lobewise
