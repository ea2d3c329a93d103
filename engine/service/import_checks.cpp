#include "engine/service/import_checks.h"

#include "engine/base/number_text.h"
#include "engine/model/field_pairs.h"
#include "engine/model/job_data.h"
#include "engine/model/units.h"
#include "engine/service/job_rules.h"

namespace lobewise {
namespace {

/// In N/µm. Infinite if the tool has no mode that gives one.
double leastStiffness(const JobRules& rules, const std::vector<Mode>& modes) {
    double least = INFINITY;
    for (const Mode& mode : modes) {
        if (rules.isOfTool(mode) && mode.has(Field::Stiffness))
            least = std::min(least, mode.nominal()[Field::Stiffness]);
    }
    return least;
}

Messages compareStiffness(const Project& project, double found, const TaskControl& control) {
    // About three standard deviations of the estimate. A force in pounds or a response in g is beyond it.
    constexpr double farOff = 3.5;
    const JobRules& rules = jobRulesOf(project);
    if (project.job() == nullptr || !std::isfinite(found)) return {};
    const double expected = leastStiffness(rules, rules.estimateModes(project, {}, control).modes);
    if (found < farOff * expected && expected < farOff * found) return {};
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

}  // namespace

Messages checkStiffness(const Project& project, const std::vector<Mode>& measured, const TaskControl& control) {
    return compareStiffness(project, leastStiffness(jobRulesOf(project), measured), control);
}

Messages checkStiffness(const Project& project, const std::vector<FittedMode>& tapped, const TaskControl& control) {
    return compareStiffness(project, std::ranges::min(tapped, {}, &FittedMode::stiffness).stiffness / units::nPerUm,
                            control);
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
