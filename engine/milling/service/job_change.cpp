#include "engine/milling/service/job_change.h"

#include "engine/milling/model/cutting_data.h"
#include "engine/milling/model/depth_range.h"
#include "engine/milling/model/job_validation.h"
#include "engine/milling/model/milling_project.h"
#include "engine/milling/service/new_job.h"
#include "engine/milling/service/tool_assembly.h"
#include "engine/model/correlations.h"
#include "engine/model/material_force.h"

namespace lobewise {
namespace {

bool sameStructure(const Project& first, const Project& second) {
    return millingOf(first).tool.diameterMm == millingOf(second).tool.diameterMm &&
           millingOf(first).job.value().assembly == millingOf(second).job.value().assembly;
}

template <class T>
void follow(T& value, const T& followedBefore, const T& followsNow) {
    if (value == followedBefore) value = followsNow;
}

void followForce(const Project& before, Project& after) {
    const FieldSet old = forceOfJob(before);
    const FieldSet fresh = forceOfJob(after);
    const auto in = [](const FieldSet& set, Field field) {
        return set.has(field) ? std::optional(set.quantities.at(field)) : std::nullopt;
    };
    // A force model in the other pair of terms, such as Ks and beta, is the user's own.
    const bool samePair =
        after.force.has(Field::Ktc) == old.has(Field::Ktc) && old.has(Field::Ktc) == fresh.has(Field::Ktc);
    if (after.force.quantities == old.quantities) {
        replaceForce(after, fresh);
        return;
    }
    for (const Field field : forceFields) {
        const bool paired = field != Field::Kte && field != Field::Kne && field != Field::ProcessDamping;
        if (in(after.force, field) != in(old, field) || (paired && !samePair)) continue;
        after.force.quantities.erase(field);
        if (fresh.has(field)) after.force.quantities[field] = fresh.quantities.at(field);
    }
}

/// In each direction whose modes are still estimates. A value that was edited stays, if the mode does.
void followModes(const Project& before, Project& after, const JobControl& control) {
    const auto guessed = [&](Axis axis) {
        return std::ranges::none_of(after.modes, [&](const Mode& mode) {
            return millingOf(mode).body == Body::Tool && millingOf(mode).axis == axis && !mode.estimated;
        });
    };
    std::vector<Axis> axes;
    std::ranges::copy_if(std::array{Axis::X, Axis::Y}, std::back_inserter(axes), guessed);
    if (axes.empty()) return;
    ModalPrior fresh = estimateJobModes(after, control, axes);
    std::vector<Mode> edited;
    std::ranges::copy_if(after.modes, std::back_inserter(edited),
                         [&](const Mode& mode) { return mode.estimated && guessed(millingOf(mode).axis); });
    const std::vector<Mode> old = estimateJobModes(before, control, axes).modes;
    for (std::size_t i = 0; edited.size() == old.size() && old.size() == fresh.modes.size() && i < old.size(); ++i) {
        if (!edited[i].has(Field::Frequency)) fresh.modes[i].quantities.clear();
        for (const auto& [field, quantity] : edited[i].quantities) {
            if (!edited[i].has(Field::Frequency) || quantity != old[i].quantities.at(field))
                fresh.modes[i].quantities[field] = quantity;
        }
        fresh.modes[i].references = edited[i].references;
    }
    if (std::ranges::any_of(fresh.modes, [](const Mode& mode) { return !mode.has(Field::Frequency); }))
        fresh.correlations.clear();
    replaceModes(after, fresh);
}

}  // namespace

bool isAnotherJob(const Project& before, const Project& after) {
    return jobOf(before) != nullptr && jobOf(after) != nullptr &&
           (!sameStructure(before, after) || millingOf(before).tool.teeth != millingOf(after).tool.teeth ||
            millingOf(before).tool.helixDeg != millingOf(after).tool.helixDeg ||
            millingOf(before).tool.pitchDeg != millingOf(after).tool.pitchDeg ||
            millingOf(before).job->unevenPitch != millingOf(after).job->unevenPitch ||
            millingOf(before).job->material.name != millingOf(after).job->material.name);
}

bool putsEvidenceInDoubt(const Project& before, const Project& after) {
    return isAnotherJob(before, after) &&
           (!before.cuts.empty() || (!sameStructure(before, after) && !millingOf(before).job.value().tapTest.empty()));
}

Project correctJob(const Project& before, Project after, const JobControl& control) {
    if (jobOf(before) == nullptr || jobOf(after) == nullptr) return after;
    if (before.setup == after.setup) return after;
    validateJob(after);
    if (millingOf(after).engagement.feedPerToothMm == millingOf(before).engagement.feedPerToothMm) {
        Engagement engagement = millingOf(after).engagement;
        follow(engagement.feedPerToothMm, usualFeedMm(before), usualFeedMm(after));
        setEngagement(after, engagement);
    }
    const MachineLimits old = limitsOfJob(before);
    const MachineLimits fresh = limitsOfJob(after);
    for (const auto& [key, limit] : machineLimitKeys) follow(after.machineLimits.*limit, old.*limit, fresh.*limit);
    followForce(before, after);
    if (!sameStructure(before, after)) followModes(before, after, control);
    if (after.range.speedRpm == speedsOfJob(before) && after.range.speedRpm != speedsOfJob(after)) fitSpeedRange(after);
    if (rangeFollowsCuts(after) && after.hasModel()) fitDepthRange(after);
    return withRangeForCuts(after);
}

Project beginAnotherJob(const Project& before, Project after, const JobControl& control) {
    Job& job = millingOf(after).job.value();
    after.cuts.clear();
    if (after.name == nameOfJob(before)) after.name = nameOfJob(after);
    const bool sameMaterial = millingOf(before).job.value().material.name == job.material.name;
    if (!sameStructure(before, after)) {
        job.tapTest.clear();
        for (int i = static_cast<int>(after.modes.size()) - 1; i >= 0; --i) {
            if (millingOf(after.modes[i]).body == Body::Tool) removeMode(after, i);
        }
    }
    // As if never edited, so that it follows.
    if (!sameMaterial) replaceForce(after, forceOfJob(before));
    return correctJob(before, after, control);
}

void takeMaterial(Project& project, const Material& material) {
    Job* job = jobOf(project);
    if (job == nullptr) {
        replaceForce(project, forceOf(project, material, ToolCondition::Used));
        return;
    }
    replaceForce(project, forceOfJob(project));
    job->material = material;
}

void takeTapTest(Project& project, const ModalPrior& modes, const std::string& name) {
    replaceModes(project, modes);
    Job* job = jobOf(project);
    if (job == nullptr) return;
    if (std::ranges::any_of(modes.modes, [](const Mode& mode) { return millingOf(mode).body == Body::Tool; }))
        job->tapTest = name;
    if (!rangeFollowsCuts(project) || !project.hasModel()) return;
    fitDepthRange(project);
    project = withRangeForCuts(project);
}

void takeTapTest(Project& project, std::span<const FittedMode> modes, Body body, Axis axis, const std::string& name) {
    takeTapTest(project, priorOfFit(modes, body, MillingMode{body, axis}), name);
}

void restoreModelOfJob(Project& project) {
    replaceForce(project, forceOfJob(project));
    replaceModes(project, estimateJobModes(project));
}

}  // namespace lobewise
