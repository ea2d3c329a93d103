#include "app/cli/console.h"
#include "app/cli/measurement_output.h"
#include "app/cli/measurement_runs.h"
#include "engine/base/text.h"
#include "engine/io/project_file.h"
#include "engine/io/table/cut_table.h"
#include "engine/io/table/force_table.h"
#include "engine/io/table/mode_table.h"
#include "engine/service/force_regression.h"
#include "engine/service/import_checks.h"
#include "engine/service/job_change.h"
#include "engine/service/job_rules.h"

#include <filesystem>
#include "app/cli/option_values.h"
#include "app/cli/text_output.h"
#include "engine/base/number_text.h"
#include "engine/io/attachments_json.h"
#include "engine/model/validation.h"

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
    if (target.value) append(modes.warnings, checkToolModes(*target.value, modes.value));
    saveCopy(request, target.value, [&](Project& copy) {
        takeTapTest(copy, priorOfTable(modes.value), std::filesystem::path(request.input()).filename());
    });
    return resultOutput(request, {{"modes", modesJson(modes.value)}}, modesText(modes.value), modes.warnings);
}

std::string runForces(const Request& request) {
    const Parsed<std::optional<Project>> target = targetOf(request);
    const TableChoices& choices = request.measurement.table;
    const Project project = target.value.value_or(Project());
    const std::vector<double>& feedsMm = request.measurement.feedsMm;
    const bool oneEach = request.inputs.size() > 1 && !feedsMm.empty();
    if (oneEach && feedsMm.size() != request.inputs.size())
        throw InputError("--feeds", translate("Engine", "has %1 feeds, for %2 cuts")
                                        .arg(static_cast<double>(feedsMm.size()))
                                        .arg(static_cast<double>(request.inputs.size())));
    const std::optional<double> slotMm = project.process().widestCutMm(project);
    if (!request.width.empty()) requireWidth(project, "--width");
    const std::optional<double> widthMm =
        request.width.empty() ? std::nullopt : std::optional(amountOption("--width", request.width, "MM", slotMm));
    Parsed<std::vector<MeanForce>> cuts;
    for (std::size_t i = 0; i < request.inputs.size(); ++i) {
        const ForceTableContext context{request.depthMm,
                                        oneEach ? std::vector{feedsMm[i]} : feedsMm,
                                        project.process().edges(project),
                                        jobRulesOf(project).forceAxes(),
                                        slotMm,
                                        widthMm,
                                        request.measurement.direction};
        const Parsed<std::vector<MeanForce>> read =
            parseTableFile(request.inputs[i], forceColumns(), choices,
                           [&](const Table& table) { return meanForcesOf(table, context, choices); });
        cuts.value.insert(cuts.value.end(), read.value.begin(), read.value.end());
        append(cuts.warnings, read.warnings);
    }
    ForceFit fit = inFile(join(request.inputs, ", "), [&] { return fitForces(project, cuts.value); });
    append(fit.warnings, cuts.warnings);
    append(fit.warnings, target.warnings);
    saveCopy(request, target.value,
             [&](Project& copy) { applyForceFit(copy, fit, std::filesystem::path(request.input()).filename()); });
    TextRows rows{{"Feed (mm)", "Depth (mm)", "Width (mm)", "x (N)", "Fit", "y (N)", "Fit"}};
    for (std::size_t i = 0; i < fit.measured.size(); ++i) {
        const MeanForce& cut = fit.measured[i];
        rows.push_back({formatNumber(cut.feedPerToothMm, 4), formatNumber(cut.depthMm, 4),
                        cut.radialDepthMm ? formatNumber(*cut.radialDepthMm, 4) : "-", formatNumber(cut.xN, 4),
                        formatNumber(fit.fitted[i].xN, 4), formatNumber(cut.yN, 4), formatNumber(fit.fitted[i].yN, 4)});
    }
    return resultOutput(request, {{"force", fieldsJson(fit.force)}, {"cuts", meanForcesJson(fit.measured, fit.fitted)}},
                        fieldsText(fit.force) + aligned(rows), fit.warnings);
}

}  // namespace lobewise
