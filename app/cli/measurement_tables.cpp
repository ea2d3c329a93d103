#include "app/cli/console.h"
#include "app/cli/measurement_output.h"
#include "app/cli/measurement_runs.h"
#include "engine/io/project_file.h"
#include "engine/io/table/cut_table.h"
#include "engine/io/table/force_table.h"
#include "engine/io/table/mode_table.h"
#include "engine/milling/service/force_regression.h"
#include "engine/service/job_change.h"

#include <filesystem>

namespace lobewise {

std::string runCuts(const Request& request) {
    const auto [project, warnings] = targetOf(request);
    Parsed<std::vector<Cut>> cuts = readCutTable(
        request.input(), project ? CutTableContext::of(*project) : CutTableContext(), request.measurement.table);
    append(cuts.warnings, warnings);
    saveCopy(request, project,
             [&](Project& copy) { copy.cuts.insert(copy.cuts.end(), cuts.value.begin(), cuts.value.end()); });
    warn(cuts.warnings);
    return request.json ? formatCuts(cuts) : formatDelimited(cutSheet(cuts.value));
}

std::string runModes(const Request& request) {
    const Parsed<std::optional<Project>> target = targetOf(request);
    const TableChoices& choices = request.measurement.table;
    Parsed<std::vector<Mode>> modes = parseTableFile(request.input(), modeColumns(), choices, [&](const Table& table) {
        return modesOf(table, target.value.value_or(Project()).process(), choices);
    });
    append(modes.warnings, target.warnings);
    saveCopy(request, target.value, [&](Project& copy) {
        takeTapTest(copy, {modes.value, {}}, std::filesystem::path(request.input()).filename());
    });
    return resultOutput(request, {{"modes", modesJson(modes.value)}}, modesText(modes.value), modes.warnings);
}

std::string runForces(const Request& request) {
    const Parsed<std::optional<Project>> target = targetOf(request);
    const TableChoices& choices = request.measurement.table;
    ForceFit fit = parseTableFile(request.input(), forceColumns(), choices, [&](const Table& table) {
        const Parsed<std::vector<MeanForce>> cuts = meanForcesOf(table, request.depthMm, choices);
        ForceFit result = fitForces(target.value.value_or(Project()), cuts.value);
        append(result.warnings, cuts.warnings);
        return result;
    });
    append(fit.warnings, target.warnings);
    saveCopy(request, target.value, [&](Project& copy) { applyForceFit(copy, fit); });
    return resultOutput(request, {{"force", fieldsJson(fit.force)}}, fieldsText(fit.force), fit.warnings);
}

}  // namespace lobewise
