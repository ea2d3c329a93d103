#include "engine/service/prior.h"

#include <algorithm>

#include "engine/model/correlations.h"
#include "engine/service/import_checks.h"
#include "engine/service/job_rules.h"

namespace lobewise {
namespace {

void appendModes(Project& project, const ModalPrior& more) {
    replaceModesWhere(project, more, [](const Mode&) { return false; });
}

}  // namespace

Parsed<Project> withUnmentionedModes(Project project, const TaskControl& control) {
    if (project.job() == nullptr || !project.hasModel()) return {std::move(project), {}};
    const JobRules& rules = jobRulesOf(project);
    const std::vector<Mode> own = project.modes;
    std::vector<Mode> measured;
    std::ranges::copy_if(own, std::back_inserter(measured),
                         [&](const Mode& mode) { return mode.enabled && !mode.estimated && rules.isOfTool(mode); });
    Messages warnings = checkToolModes(project, measured, control);
    if (!warnings.empty()) {
        // Compliances add, so whichever of the two is the more flexible decides.
        appendModes(project, rules.estimateModes(project, {}, control));
        for (auto i = std::ssize(project.modes) - 1; i >= std::ssize(own); --i) {
            if (std::ranges::any_of(own, [&](const Mode& mode) {
                    return mode.estimated && project.process().supersedes(project.modes[i], mode);
                }))
                removeMode(project, static_cast<int>(i));
        }
        warnings.push_back(
            translate("Engine",
                      "The tap test does not fit this tool, so Lobewise also allows for the modes that its size gives.")
                .forShop());
    }
    if (std::ranges::all_of(own, [&](const Mode& mode) { return rules.isOfTool(mode); }))
        appendModes(project, rules.partModes());
    return {std::move(project), warnings};
}

}  // namespace lobewise
