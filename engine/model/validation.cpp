#include "engine/model/validation.h"

#include <cmath>
#include <numeric>

#include "engine/base/input_error.h"
#include "engine/model/parameter_space.h"

namespace lobewise {
namespace {

void validatePrior(const Quantity& prior, Interval bounds, const std::string& path) {
    if (prior.distribution == Distribution::Uniform) {
        if (!prior.min || !prior.max) throw InputError(path, translate("Engine", "a uniform prior needs min and max"));
    } else {
        requireWithin(prior.mean, bounds, path + ".mean");
        if (prior.distribution != Distribution::Normal && prior.mean <= 0)
            throw InputError(path + ".mean", translate("Engine", "must be above 0 for this distribution"));
    }
    if (prior.hasSd() && !(prior.sd > 0 && std::isfinite(prior.sd)))
        throw InputError(path + ".sd", translate("Engine", "must be above 0, not %1").arg(prior.sd));
    if (prior.min && prior.max && *prior.min >= *prior.max)
        throw InputError(path + ".min",
                         translate("Engine", "must be below max (%1), not %2").arg(*prior.max).arg(*prior.min));
    if (!(TruncatedPrior(prior, bounds).mass() > 1e-9) || !bounds.contains(prior.nominal()))
        throw InputError(
            path, translate("Engine", "too little of this prior lies within its min and max and between %1 and %2")
                      .arg(bounds.low)
                      .arg(bounds.high));
}

void validateRange(const Range& range) {
    validateSpan(range.speedRpm, limits::speedRpm, "range.speed_rpm");
    validateSpan(range.depthMm, {0, limits::depthMm.high}, "range.depth_mm");
    requireWithin(range.depthMm.high, limits::depthMm, "range.depth_mm");
    const double columns = range.speedPoints.value_or(Range::defaultSpeedPoints);
    const double rows = range.depthPoints.value_or(Range::defaultDepthPoints);
    requireWithin(columns, limits::mapPoints, "range.speed_points");
    requireWithin(rows, limits::mapPoints, "range.depth_points");
    if (columns * rows > limits::mapCells)
        throw InputError("range.depth_points",
                         translate("Engine", "times range.speed_points must be at most %1").arg(limits::mapCells));
}

void validatePole(const MeasuredPole& pole, const std::string& path) {
    requireWithin(pole.frequencyHz, fieldInfo(Field::Frequency).bounds, path + ".frequency_hz");
    requireWithin(pole.dampingRatio, {-0.01, 0.5}, path + ".damping_ratio");
    requireWithin(pole.frequencySdHz.value_or(0), {0, pole.frequencyHz / 2}, path + ".frequency_sd_hz");
    requireWithin(pole.dampingSd.value_or(0), {0, 0.2}, path + ".damping_sd");
    requireWithin(pole.repeats.value_or(1), {1, 1000}, path + ".repeats");
}

void validateSound(const CutSound& sound, const std::string& path) {
    constexpr Interval decibels{-400, 400};
    requireWithin(sound.sampleRateHz, {1, 1e8}, path + ".sample_rate_hz");
    requireWithin(sound.levelDb, decibels, path + ".level_db");
    requireWithin(sound.forcedDb.value_or(0), decibels, path + ".forced_db");
    requireAtMost(sound.bandsDb.size(), 40, path + ".bands_db");
    requireAtMost(sound.linesHz.size(), 40, path + ".lines_hz");
    if (sound.bandsDb.empty()) throw InputError(path + ".bands_db", translate("Engine", "is empty"));
    if (sound.linesDb.size() != sound.linesHz.size())
        throw InputError(path + ".lines_db", translate("Engine", "must have as many entries as %1").arg("lines_hz"));
    for (const double level : sound.bandsDb) requireWithin(level, decibels, path + ".bands_db");
    for (const double level : sound.linesDb) requireWithin(level, decibels, path + ".lines_db");
    for (const double hz : sound.linesHz) requireWithin(hz, {0, sound.sampleRateHz}, path + ".lines_hz");
}

void validatePhysics(const Project& project) {
    if (project.hasModel() || !project.force.quantities.empty())
        validateForce(project.force, project.process(), "force");
    if (project.hasModel() && std::ranges::none_of(project.modes, &Mode::enabled))
        throw InputError(
            "modes", translate("Engine", "needs at least one mode: a rigid machine would show every cut as stable"));
    requireAtMost(project.modes.size(), limits::modes, "modes");
    for (std::size_t i = 0; i < project.modes.size(); ++i)
        validateMode(project.modes[i], project.process(), "modes." + std::to_string(i));
    requireAtMost(project.correlations.size(), limits::correlations, "correlations");
    for (std::size_t i = 0; i < project.correlations.size(); ++i) {
        const Correlation& pair = project.correlations[i];
        const std::string path = "correlations." + std::to_string(i);
        requireWithin(pair.value, {-0.9999, 0.9999}, path + ".value");
        if (pair.first == pair.second || std::max(pair.first.mode, pair.second.mode) >= std::ssize(project.modes))
            throw InputError(path, translate("Engine", "must name two different values of this project"));
    }
    static_cast<void>(ParameterSpace(project));  // It refuses correlations that cannot all hold.
}

}  // namespace

void requireWithin(double value, Interval allowed, const std::string& place) {
    if (!allowed.contains(value))
        throw InputError(
            place,
            translate("Engine", "must be between %1 and %2, not %3").arg(allowed.low).arg(allowed.high).arg(value));
}

void validateSpan(Interval span, Interval allowed, const std::string& path) {
    requireWithin(span.low, allowed, path);
    requireWithin(span.high, allowed, path);
    if (span.low >= span.high)
        throw InputError(
            path, translate("Engine", "the low end (%1) must be below the high end (%2)").arg(span.low).arg(span.high));
}

void requireAtMost(std::size_t count, std::size_t most, const std::string& place) {
    if (count > most)
        throw InputError(place, translate("Engine", "holds %1 entries; the limit is %2")
                                    .arg(std::to_string(count))
                                    .arg(std::to_string(most)));
}

void validateFields(const FieldSet& set, const std::string& path) {
    for (const auto& [field, quantity] : set.quantities) {
        const FieldInfo& info = fieldInfo(field);
        if (quantity.uncertain())
            validatePrior(quantity, info.bounds, path + "." + info.key);
        else
            requireWithin(quantity.mean, info.bounds, path + "." + info.key);
    }
    for (const auto& [field, value] : set.references)
        requireWithin(value, fieldInfo(field).bounds, path + ".reference." + fieldInfo(field).key);
}

void requireFields(const FieldSet& set, std::initializer_list<Field> fields, const std::string& path) {
    for (const Field field : fields) {
        if (!set.has(field)) throw InputError(path + "." + fieldInfo(field).key, translate("Engine", "is missing"));
    }
}

void validateRadialDepth(double radialDepthMm, double diameterMm, const std::string& place) {
    if (radialDepthMm > diameterMm)
        throw InputError(place, translate("Engine", "%1 is wider than the tool (tool.diameter_mm is %2)")
                                    .length(radialDepthMm)
                                    .length(diameterMm));
    requireWithin(radialDepthMm, {1e-4, diameterMm}, place);
}

void validateForce(const FieldSet& force, const Process& process, const std::string& path) {
    process.requireForceKeys(force, path);
    validateFields(force, path);
}

void validateMode(const Mode& mode, const Process& process, const std::string& path) {
    if (&mode.process() != &process) throw InputError(path, mode.process().refusal());
    process.validateMode(mode, path);
}

void validateCut(const Cut& cut, const Project& project, const std::string& prefix) {
    const std::optional<double> widestMm = project.process().widestCutMm(project);
    const auto refuse = [&](const char* key) {
        return InputError(prefix + key, translate("Engine", "is no part of a cut in this process"));
    };
    if (cut.pole && !project.process().takesPoles()) throw refuse("pole");
    if (!widestMm && cut.wallErrorUm) throw refuse("wall_error_um");
    if (!widestMm && cut.direction) throw refuse("direction");
    if (!widestMm && cut.radialDepthMm) throw refuse("radial_depth_mm");
    if (!widestMm && cut.feedPerToothMm) throw refuse("feed_per_tooth_mm");
    validateCut(cut, widestMm.value_or(0), prefix);
}

void validateCut(const Cut& cut, double diameterMm, const std::string& prefix) {
    requireWithin(cut.statedChance.value_or(0), {0, 1}, prefix + "stated_p_stable");
    requireWithin(cut.speedRpm, limits::speedRpm, prefix + "speed_rpm");
    requireWithin(cut.depthMm, limits::depthMm, prefix + "depth_mm");
    if (cut.chatterHz) requireWithin(*cut.chatterHz, fieldInfo(Field::Frequency).bounds, prefix + "chatter_hz");
    if (cut.metricUm) requireWithin(*cut.metricUm, {0, 1e6}, prefix + "metric_um");
    requireWithin(cut.wallErrorUm.value_or(0), {-5000, 5000}, prefix + "wall_error_um");
    if (cut.powerW) requireWithin(*cut.powerW, {0, 1e7}, prefix + "power_w");
    if (cut.radialDepthMm) validateRadialDepth(*cut.radialDepthMm, diameterMm, prefix + "radial_depth_mm");
    if (cut.feedPerToothMm) requireWithin(*cut.feedPerToothMm, limits::feedPerToothMm, prefix + "feed_per_tooth_mm");
    if (cut.pole) validatePole(*cut.pole, prefix + "pole");
    if (cut.sound) validateSound(*cut.sound, prefix + "sound");
}

void validateModel(const Project& project) {
    if (!project.hasModel())
        throw InputError(
            project.modes.empty() ? "modes" : "force",
            project.unfinishedModel
                ? translate("Engine", "is missing")
                : translate("Engine", "this needs force coefficients and modes, and the project has none"));
    validate(project);
}

void requireProcess(const Project& project, const Process& process) {
    if (&project.process() != &process) throw InputError("process", process.refusal());
}

void validateProcess(const Project& project, const Process& process) {
    requireProcess(project, process);
    validateModel(project);
}

double requireWidth(const Project& project, const std::string& place) {
    if (const std::optional<double> widestMm = project.process().widestCutMm(project)) return *widestMm;
    throw InputError(place, translate("Engine", "this is for milling only"));
}

void validate(const Project& project) {
    project.process().validateSetup(project);
    if (project.hasModel() || project.unfinishedModel) validatePhysics(project);
    for (const auto& [key, limit] : machineLimitKeys)
        requireWithin((project.machineLimits.*limit).value_or(1), {1e-3, 1e7}, std::string("limits.") + key);
    validateRange(project.range);
    project.plan.validate("plan.max_risk", "plan.depth_mm");
    if (project.plan.toleranceUm) requireWidth(project, "plan.tolerance_um");
    requireAtMost(project.pinned.size(), LimitCurves::mostPinned, "pinned_limits");
    requireAtMost(project.cuts.size(), limits::cuts, "cuts");
    for (std::size_t i = 0; i < project.cuts.size(); ++i)
        validateCut(project.cuts[i], project, "cuts." + std::to_string(i) + ".");
}

}  // namespace lobewise
