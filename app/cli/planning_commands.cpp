#include "app/cli/commands.h"
#include "app/cli/console.h"
#include "app/cli/json_output.h"
#include "engine/base/number_text.h"
#include "engine/io/project_file.h"
#include "engine/service/learn.h"

namespace lobewise {

std::string runRehearse(const Request& request) {
    const Rehearsal result = solve(request, [&](const Project& project, const TaskControl& control) {
        return rehearse(project, learnOptionsFor(request, project), request.rehearsal, control);
    });
    if (!request.json) {
        return "On " + std::to_string(result.machines.size()) + " simulated machines, testing stopped after " +
               formatNumber(result.cuts.mean, 2) + " cuts on average (" + formatNumber(result.cuts.p05) + " to " +
               formatNumber(result.cuts.p95) + "), of which " + formatNumber(100 * result.chatterShare, 2) +
               " % chattered.\nThe best cut found stable had " + formatNumber(100 * result.shareOfBest.mean, 3) +
               " % of the best possible removal rate.\n";
    }
    Json machines = Json::array();
    for (const RehearsedMachine& machine : result.machines)
        machines.push_back({{"cuts", machine.cuts.size()},
                            {"share_of_best", rounded(machine.shareOfBest)},
                            {"outside_prior", machine.outside}});
    return formatJson({{"cuts", summaryJson(result.cuts)},
                       {"share_of_best", summaryJson(result.shareOfBest)},
                       {"chatter_share", rounded(result.chatterShare)},
                       {"machines", machines},
                       {"warnings", textsOf(result.warnings)}});
}

std::string runCarry(const Request& request) {
    requireOutput(request, request.output);
    const Parsed<Project> target = readProject(request.target);
    const Parsed<Project> carried = solve(request, [&](const Project& project, const TaskControl& control) {
        const Analysis source = learn(project, learnOptionsFor(request, project), control);
        Parsed<Project> result = carryOver(source, target.value, request.carried);
        append(result.warnings, source.warnings);
        append(result.warnings, target.warnings);
        return result;
    });
    writeProject(carried.value, request.output);
    return writtenOutput(request, carried.warnings);
}

}  // namespace lobewise
