#include "app/cli/job_options.h"

#include "app/cli/console.h"
#include "app/cli/option_makers.h"
#include "engine/io/project_file.h"
#include "engine/io/table/material_table.h"
#include "engine/milling/model/milling_project.h"
#include "engine/service/job_change.h"
#include "engine/service/job_start.h"
#include "engine/service/learn.h"

namespace lobewise {

OptionSpecs jobOptions() {
    return planOptions() +
           OptionSpecs{
               flag("--inches", "Propose depths and widths that are round in inches (for a tool of an inch size)",
                    [](Request& r) -> auto& { return r.figure.inches; }),
               choice<ToolCondition>("--tool-condition", [](Request& r) -> auto& { return r.job.condition; }),
               required(
                   number("--max-rpm", "RPM", "Of the spindle", [](Request& r) -> auto& { return r.job.highestRpm; })),
               number("--power-kw", "KW", "Of the spindle (no limit)",
                      [](Request& r) -> auto& { return r.job.powerKw; }),
               number("--torque-n-m", "NM", "Of the spindle (its power at an eighth of its highest speed)",
                      [](Request& r) -> auto& { return r.job.torqueNm; }),
               required(text("--material", "NAME", "From the material table, or a part of its name",
                             [](Request& r) -> auto& { return r.measurement.material; })),
               text("--table", "FILE", "Another table than the program's",
                    [](Request& r) -> auto& { return r.measurement.materialTable; }),
               number("--deflection-um", "UM", "The most that the tool may give (no limit)",
                      [](Request& r) -> auto& { return r.deflectionUm; }),
               {"--speed-range", "LOW:HIGH", "In rpm, in place of the material's surface speeds",
                [](Request& request, const std::string& option, const std::string& given) {
                    request.job.speedsRpm = intervalOption(option, given);
                }},
               required(outputOption("The project"))};
}

std::string writeNewJob(const Request& request, const std::function<Parsed<Project>(const JobBasics&)>& answered) {
    Request reading = request;
    reading.inputs = {request.measurement.materialTable, request.measurement.spindleFrf, request.cam.library};
    requireOutput(reading, request.output);

    const Parsed<Material> named = askedMaterial(request, "--material");
    const Parsed<Material> material = withCuttingData(named.value, parseMaterials(builtInMaterials()).value);
    JobBasics basics = request.job;
    basics.material = material.value;
    Parsed<Project> project;
    try {
        project = answered(basics);
        request.learn.plan.validate("--max-risk", "--depth");
        project.value.plan = request.learn.plan;
        if (request.figure.inches) project.value.plan.inches = true;
        project.value = completeJob(project.value, ProgressLine().control());
        if (const std::optional<Message> objection = objectionToVarying(project.value, {});
            objection && request.learn.plan.varied().any())
            throw InputError("--vary", *objection);
    } catch (const InputError& error) {
        throw atJobOption(error);
    }
    for (const Messages& more : {named.warnings, material.warnings}) append(project.warnings, more);
    writeProject(project.value, request.output);
    warn(project.warnings);
    return writtenOutput(request, project.warnings);
}

Parsed<Material> askedMaterial(const Request& request, const std::string& option) {
    const MeasurementRequest& asked = request.measurement;
    const Parsed<std::vector<Material>> table = asked.materialTable.empty()
                                                    ? parseMaterials(builtInMaterials())
                                                    : parseFile(asked.materialTable, parseMaterials);
    return {materialNamed(table.value, asked.material, option), table.warnings};
}

InputError atJobOption(const InputError& error) {
    static const std::vector<std::pair<std::string, std::string>> options{
        {"tool.diameter_mm", "--diameter"},
        {"tool.helix_deg", "--helix"},
        {"tool.pitch_deg", "--pitch"},
        {"job.tool.stick_out_mm", "--stick-out"},
        {"job.tool.flute_length_mm", "--flute-length"},
        {"job.holder.diameter_mm", "--holder-diameter"},
        {"job.holder.length_mm", "--holder-length"},
        {"job.machine.max_rpm", "--max-rpm"},
        {"job.machine.power_kw", "--power-kw"},
        {"job.machine.torque_n_m", "--torque-n-m"},
        {"job.speed_rpm", "--speed-range"},
        {"cut.radial_depth_mm", "--width"},
        {"cut.feed_per_tooth_mm", "--feed"},
        {"job.tool.diameter_mm", "--diameter"},
        {"job.tool.overhang_mm", "--overhang"},
        {"job.tool.edge_length_mm", "--edge-length"},
        {"cut.workpiece_diameter_mm", "--part-diameter"},
        {"cut.feed_per_rev_mm", "--feed"},
        {"limits.deflection_um", "--deflection-um"}};
    for (const auto& [key, option] : options) {
        if (error.place().starts_with(key)) return {option, error.cause()};
    }
    return error;
}

Project changedJob(const Request& request, Parsed<Project>& before, const Project& after) {
    if (request.measurement.keepCuts || !isAnotherJob(before.value, after)) return correctJob(before.value, after);
    Project result = beginAnotherJob(before.value, after);
    Project log = before.value;
    if (log.hasWidth()) setEngagement(log, result.engagement());
    std::ranges::copy(log.cuts, std::back_inserter(result.cuts));
    for (Cut& cut : result.cuts) cut.enabled = false;
    if (!request.saveAs.empty() && putsEvidenceInDoubt(before.value, after))
        before.warnings.push_back(translate("Engine",
                                            "This is another job: its copy has the cuts switched off, and no tap test "
                                            "of another tool. If it only corrects the job, give --keep-cuts."));
    return result;
}

}  // namespace lobewise
