#include "engine/service/job_change.h"

#include <cmath>

#include "engine/model/correlations.h"
#include "engine/model/depth_range.h"
#include "engine/model/job_data.h"
#include "engine/model/material_force.h"
#include "engine/service/job_rules.h"
#include "engine/service/job_start.h"
#include "engine/service/recall.h"

namespace lobewise {
namespace {

bool sameStructure(const Project& first, const Project& second) {
    return jobRulesOf(first).sameStructure(first, second);
}

bool samePart(const Project& first, const Project& second) {
    return jobRulesOf(first).samePart(first, second);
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
    for (const Field field : after.process().forceKeys()) {
        const bool paired = field != Field::Kte && field != Field::Kne && field != Field::ProcessDamping;
        if (in(after.force, field) != in(old, field) || (paired && !samePair)) continue;
        after.force.quantities.erase(field);
        if (fresh.has(field)) after.force.quantities[field] = fresh.quantities.at(field);
    }
}

/// A stored estimate may come from another version or computer, whose last digits differ. The sd has only two.
bool sameEstimate(Quantity stored, const Quantity& estimate) {
    if (std::abs(stored.mean - estimate.mean) <= 0.002 * estimate.mean) stored.mean = estimate.mean;
    const double lastDigit = std::pow(10, std::floor(std::log10(estimate.sd)) - 1);
    if (std::abs(stored.sd - estimate.sd) < 1.5 * lastDigit) stored.sd = estimate.sd;
    return stored == estimate;
}

/// In each place whose modes are still estimates. A value that was edited stays, if the mode does. Edits are found by
/// estimating the old modes again, so a real change of the estimate needs a migration.
void followModes(const Project& before, Project& after, const TaskControl& control) {
    const JobRules& rules = jobRulesOf(after);
    ModalPrior fresh = rules.estimateModes(after, after.modes, control);
    std::vector<Mode> edited;
    std::ranges::copy_if(after.modes, std::back_inserter(edited), [&](const Mode& mode) {
        return std::ranges::any_of(fresh.modes,
                                   [&](const Mode& other) { return after.process().supersedes(other, mode); });
    });
    const std::vector<Mode> old = edited.size() == fresh.modes.size()
                                      ? rules.estimateModes(before, after.modes, control).modes
                                      : std::vector<Mode>();
    for (std::size_t i = 0; edited.size() == old.size() && old.size() == fresh.modes.size() && i < old.size(); ++i) {
        if (!edited[i].has(Field::Frequency)) fresh.modes[i].quantities.clear();
        for (const auto& [field, quantity] : edited[i].quantities) {
            if (!edited[i].has(Field::Frequency) || !old[i].has(field) ||
                !sameEstimate(quantity, old[i].quantities.at(field)))
                fresh.modes[i].quantities[field] = quantity;
        }
        fresh.modes[i].references = edited[i].references;
    }
    if (std::ranges::any_of(fresh.modes, [](const Mode& mode) { return !mode.has(Field::Frequency); }))
        fresh.correlations.clear();
    replaceModes(after, fresh);
}

/// They were taken for the job as it was. Its estimates then follow the change.
void dropRememberedPriors(const Project& before, Project& after, const TaskControl& control) {
    const Setup changed = std::exchange(after.setup, before.setup);
    after = withOwnPriors(after, control);
    after.setup = changed;
}

}  // namespace

bool isAnotherJob(const Project& before, const Project& after) {
    return before.job() != nullptr && after.job() != nullptr &&
           (!sameStructure(before, after) || !samePart(before, after) || !jobRulesOf(after).sameEdges(before, after) ||
            before.job()->material.name != after.job()->material.name);
}

bool putsEvidenceInDoubt(const Project& before, const Project& after) {
    return isAnotherJob(before, after) &&
           (!before.cuts.empty() || (!sameStructure(before, after) && !before.job()->tapTest.empty()));
}

Project correctJob(const Project& before, Project after, const TaskControl& control) {
    if (before.job() == nullptr || after.job() == nullptr) return after;
    if (before.setup == after.setup) return after;
    if (isAnotherJob(before, after)) dropRememberedPriors(before, after, control);
    jobRulesOf(after).followCut(before, after);
    after.process().validateSetup(after);
    const MachineLimits old = limitsOfJob(before);
    const MachineLimits fresh = limitsOfJob(after);
    for (const auto& [key, limit] : machineLimitKeys) follow(after.machineLimits.*limit, old.*limit, fresh.*limit);
    // These are answers themselves, so a new one holds unless the limit was edited to be stricter.
    for (const auto limit : {&MachineLimits::fluteLengthMm, &MachineLimits::powerW, &MachineLimits::torqueNm,
                             &MachineLimits::lowestRpm, &MachineLimits::feedMmMin}) {
        std::optional<double>& value = after.machineLimits.*limit;
        const bool stricter = limit != &MachineLimits::lowestRpm && value && value < std::min(old.*limit, fresh.*limit);
        if (old.*limit != fresh.*limit && !stricter) value = fresh.*limit;
    }
    followForce(before, after);
    if (!sameStructure(before, after)) followModes(before, after, control);
    if (jobRulesOf(after).estimatePart(before).modes != jobRulesOf(after).estimatePart(after).modes)
        restorePartOfJob(after);
    if (after.range.speedRpm == speedsOfJob(before) && after.range.speedRpm != speedsOfJob(after)) fitSpeedRange(after);
    if (rangeFollowsCuts(after) && after.hasModel()) fitDepthRange(after);
    return withRangeForCuts(after);
}

Project beginAnotherJob(const Project& before, Project after, const TaskControl& control) {
    dropRememberedPriors(before, after, control);
    JobBasics& job = *after.job();
    after.cuts.clear();
    std::erase_if(after.memory.jobs, [](const RememberedJob& other) { return other.carried.has_value(); });
    after.forgotten = false;
    after.paper.reset();
    for (const bool inches : {false, true}) {
        if (before.name == after.name && before.name == nameOfJob(before, inches))
            after.name = nameOfJob(after, inches);
    }
    const bool sameMaterial = before.job()->material.name == job.material.name;
    const JobRules& rules = jobRulesOf(after);
    if (!sameStructure(before, after)) job.tapTest.clear();
    replaceModesWhere(after, {}, [&](const Mode& mode) {
        return rules.isOfTool(mode) ? !sameStructure(before, after) : !samePart(before, after);
    });
    if (!samePart(before, after)) restorePartOfJob(after);
    // As if never edited, so that it follows.
    if (!sameMaterial) replaceForce(after, forceOfJob(before));
    return correctJob(before, after, control);
}

void takeMaterial(Project& project, const Material& material) {
    JobBasics* job = project.job();
    if (job == nullptr) {
        replaceForce(project, forceOf(project, material, ToolCondition::Used));
        return;
    }
    replaceForce(project, forceOfJob(project));
    job->material = material;
}

void takeTapTest(Project& project, const ModalPrior& modes, const std::string& name) {
    replaceModes(project, modes);
    noteTapTest(project, modes, name);
}

void keepTap(Project& project, const TapRecord& tap) {
    std::erase_if(project.taps, [&](const TapRecord& old) { return old.samePlace(tap); });
    project.taps.push_back(tap);
}

void noteTapTest(Project& project, const ModalPrior& modes, const std::string& name) {
    JobBasics* job = project.job();
    if (job == nullptr) return;
    if (std::ranges::any_of(modes.modes, [&](const Mode& mode) { return jobRulesOf(project).isOfTool(mode); })) {
        job->tapTest = name;
        project.memory.modesFrom.reset();
    }
    if (!rangeFollowsCuts(project) || !project.hasModel()) return;
    fitDepthRange(project);
    project = withRangeForCuts(project);
}

}  // namespace lobewise
