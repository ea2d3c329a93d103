#include "engine/service/import_checks.h"

#include "engine/base/number_text.h"
#include "engine/model/field_pairs.h"
#include "engine/model/job_data.h"
#include "engine/model/units.h"
#include "engine/service/job_rules.h"

namespace lobewise {
namespace {

/// Those of the tool that give a stiffness.
std::vector<FittedMode> toolModesOf(const JobRules& rules, const std::vector<Mode>& modes) {
    std::vector<FittedMode> all;
    for (const Mode& mode : modes) {
        if (!rules.isOfTool(mode) || !mode.has(Field::Stiffness)) continue;
        FieldValues values = mode.nominal();
        values.completeMode();
        all.push_back(
            {values[Field::Frequency], values[Field::Stiffness] * units::nPerUm, values[Field::DampingRatio]});
    }
    return all;
}

}  // namespace

Messages checkToolModes(const Project& project, const std::vector<Mode>& measured, const TaskControl& control) {
    return checkToolModes(project, toolModesOf(jobRulesOf(project), measured), control);
}

Messages checkToolModes(const Project& project, const std::vector<FittedMode>& tapped, const TaskControl& control) {
    // About three standard deviations of the estimate. A force in pounds, a response in g and rad/s are beyond it.
    constexpr double farOff = 3.5;
    if (project.job() == nullptr || tapped.empty()) return {};
    const JobRules& rules = jobRulesOf(project);
    const std::vector<FittedMode> estimates = toolModesOf(rules, rules.estimateModes(project, {}, control).modes);
    const FittedMode weakest = std::ranges::min(tapped, {}, &FittedMode::stiffness);
    const FittedMode usual = std::ranges::min(estimates, {}, &FittedMode::stiffness);
    const double found = weakest.stiffness / units::nPerUm;
    const double expected = usual.stiffness / units::nPerUm;
    if (found < farOff * expected && expected < farOff * found) {
        const double slowestHz = std::ranges::min(estimates, {}, &FittedMode::frequencyHz).frequencyHz;
        if (Interval{slowestHz / farOff, farOff * usual.frequencyHz}.contains(weakest.frequencyHz)) return {};
        return {translate("Engine",
                          "A frequency of %1 Hz is implausible: this job's tool should ring at about %2. Check that "
                          "the file is not in rad/s, and the stick-out.")
                    .arg(roundToDigits(weakest.frequencyHz, 3))
                    .arg(roundToDigits(usual.frequencyHz, 2))};
    }
    return {(found > expected
                 ? translate("Engine",
                             "A stiffness of %1 N/µm is implausible: this job's tool should have about %2. Too "
                             "stiff a tool gives cuts that chatter. Check the units, the sensitivities, the "
                             "channel and the stick-out, and that the tap was at the tip.")
                 : translate("Engine",
                             "A stiffness of %1 N/µm is implausible: this job's tool should have about %2. Check "
                             "the units, the sensitivities and the stick-out, and that the tool is tight."))
                .arg(roundToDigits(found, 3))
                .arg(roundToDigits(expected, 2))};
}

Messages checkForce(const Project& project, const FieldSet& measured) {
    constexpr double farOff = 2.5;
    if (project.job() == nullptr) return {};
    const double found = quantityOf(measured, Field::Ktc).nominal();
    const double expected = quantityOf(forceOfJob(project), Field::Ktc).nominal();
    if (found < farOff * expected && expected < farOff * found) return {};
    return {translate(
                "Engine",
                "A ktc of %1 N/mm² is implausible: %2 should have about %3. Check the units, the depth and the feeds.")
                .arg(roundToDigits(found, 3))
                .arg(project.job()->material.name)
                .arg(roundToDigits(expected, 2))};
}

}  // namespace lobewise
