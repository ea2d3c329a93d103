#include "engine/model/project.h"

#include <cmath>
#include <numbers>
#include <tuple>

#include "engine/base/number_text.h"
#include "engine/base/text.h"

namespace lobewise {

std::vector<double> evenlySpaced(Interval interval, int points) {
    std::vector<double> values(points);
    // Rounded, so that a proposed cut reads 0.3 and not 0.30000000000000004.
    for (int i = 0; i < points; ++i) values[i] = roundToDigits(interval.low + interval.width() * i / (points - 1), 13);
    return values;
}

std::vector<double> Range::speedsRpm() const {
    return evenlySpaced(speedRpm, speedPoints.value_or(defaultSpeedPoints));
}

std::vector<double> Range::depthsMm() const {
    return evenlySpaced(depthMm, depthPoints.value_or(defaultDepthPoints));
}

Project::Project() = default;
Project::Project(const Project& other) = default;
Project::Project(Project&& other) noexcept = default;
Project& Project::operator=(const Project& other) = default;
Project& Project::operator=(Project&& other) noexcept = default;
Project::~Project() = default;

Engagement Project::engagementOf(const Cut& cut) const {
    const Engagement usual = engagement();
    return {cut.direction.value_or(usual.direction), cut.radialDepthMm.value_or(usual.radialDepthMm),
            cut.feedPerToothMm.value_or(usual.feedPerToothMm)};
}

std::optional<double> Project::surfaceSpeedMMin(double speedRpm, std::optional<double> depthMm) const {
    const std::optional<double> diameterMm = process().effectiveDiameterMm(*this, depthMm ? depthMm : plan.depthMm);
    if (!diameterMm) return std::nullopt;
    return std::numbers::pi * *diameterMm / 1000 * speedRpm;
}

double Project::feedRateMmMin(double speedRpm, const Engagement& at) const {
    return process().feedRateMmMin(*this, speedRpm, at);
}

bool Project::knowsRemovalRate() const {
    return process().removalRateCm3Min(*this, {}, {}).has_value();
}

double Project::removalRateCm3Min(const CutPoint& point, const Engagement& at) const {
    return process().removalRateCm3Min(*this, point, at).value_or(point.speedRpm * point.depthMm / 1000);
}

bool Project::hasEstimatedModes() const {
    return std::ranges::any_of(modes, &Mode::estimated);
}

bool Project::hasHeardChatter() const {
    return std::ranges::any_of(cuts, [](const Cut& cut) { return cut.enabled && cut.chatterHz; });
}

bool Project::hasPoles() const {
    return std::ranges::any_of(cuts, [](const Cut& cut) { return cut.enabled && cut.pole; });
}

bool Project::operator==(const Project& other) const = default;

std::vector<std::size_t> Project::enabledCuts() const {
    std::vector<std::size_t> indices;
    for (std::size_t i = 0; i < cuts.size(); ++i) {
        if (cuts[i].enabled) indices.push_back(i);
    }
    return indices;
}

std::vector<Cut> Project::cutsInOrder() const {
    std::vector<Cut> ordered;
    for (const std::size_t index : indicesInOrder()) ordered.push_back(cuts[index]);
    return ordered;
}

std::vector<std::size_t> Project::indicesInOrder() const {
    std::vector<std::size_t> indices = enabledCuts();
    std::ranges::sort(indices, {}, [this](std::size_t index) {
        const Cut& cut = cuts[index];
        return std::tuple(cut.speedRpm, engagementOf(cut), cut.depthMm, cut.result, cut.chatterHz, cut.metricUm,
                          cut.powerW, cut.pole, cut.wallErrorUm);
    });
    return indices;
}

bool Project::sameSetting(const Cut& first, const Cut& second) const {
    const auto within = [](double share, double a, double b) { return std::abs(a - b) <= share * std::max(a, b); };
    return within(0.001, first.speedRpm, second.speedRpm) && within(0.005, first.depthMm, second.depthMm) &&
           engagementOf(first).sameArc(engagementOf(second));
}

std::string ParameterId::path() const {
    return (mode == force ? "force." : "modes." + std::to_string(mode) + ".") + fieldInfo(field).key;
}

std::optional<ParameterId> ParameterId::fromPath(const std::string& path) {
    const std::vector<std::string> parts = split(path, '.');
    const int mode =
        parts.size() == 3 ? static_cast<int>(std::clamp(parseNumber(parts[1]).value_or(0), 0.0, 1e6)) : force;
    for (const Process* process : Processes::all()) {
        for (const Field field : mode == force ? process->forceKeys() : process->modeKeys()) {
            if (ParameterId{mode, field}.path() == path) return ParameterId{mode, field};
        }
    }
    return std::nullopt;
}

Project withoutCuts(Project project) {
    project.cuts.clear();
    return project;
}

void forgetEstimatesWithoutJob(Project& project) {
    for (Mode& mode : project.modes) mode.estimated = mode.estimated && project.job() != nullptr;
}

void Range::keepResolutionOf(const Range& before) {
    const auto keep = [](std::optional<int>& points, int usual, double growth, double most) {
        const double steps = points.value_or(usual) - 1;
        if (growth > 1 && std::isfinite(growth) && steps < most)
            points = 1 + static_cast<int>(std::min(std::ceil(steps * growth - 1e-6), most));
    };
    keep(speedPoints, defaultSpeedPoints, speedRpm.width() / before.speedRpm.width(), 1000);
    keep(depthPoints, defaultDepthPoints, depthMm.width() / before.depthMm.width(), 300);
}

std::vector<Mode> Project::enabledModes() const {
    std::vector<Mode> enabled = modes;
    std::erase_if(enabled, [](const Mode& mode) { return !mode.enabled; });
    return enabled;
}

void takeRemarks(Project& project, const Project& other) {
    project.name = other.name;
    project.pinned = other.pinned;
    project.figures = other.figures;
    project.forgotten = other.forgotten;
    const Cut blank;
    for (std::size_t i = 0; i < project.cuts.size(); ++i) {
        const Cut& cut = i < other.cuts.size() ? other.cuts[i] : blank;
        project.cuts[i].note = cut.note;
        project.cuts[i].date = cut.date;
        project.cuts[i].statedChance = cut.statedChance;
    }
}

}  // namespace lobewise
