#include "app/cli/job_options.h"

#include "app/cli/console.h"
#include "app/cli/option_makers.h"
#include "engine/io/project_file.h"
#include "engine/io/table/material_table.h"
#include "engine/milling/model/milling_project.h"
#include "engine/service/job_change.h"
#include "engine/service/job_start.h"
#include "engine/service/learn.h"
#include "widgets/machine_lists.h"

namespace lobewise {

namespace {

OptionSpecs machineOptions() {
    const auto of = [](auto member) { return [member](Request& r) -> auto& { return r.job.machine.*member; }; };
    const auto list = [](const char* name, const char* value, const char* help, auto at, auto read) {
        return OptionSpec{name, value, help,
                          [=](Request& request, const std::string& option, const std::string& given) {
                              at(request) = atOption(option, [&] { return read(QString::fromStdString(given)); });
                          }};
    };
    return {
        text("--machine-name", "NAME", "As you call it; jobs on one machine learn from each other",
             of(&MachineTool::name)),
        choice<MachineKind>("--machine-kind",
                            [](Request& r) -> auto& {
                                r.kindGiven = true;
                                return r.job.machine.kind;
                            }),
        number("--max-rpm", "RPM", "Of the spindle; needed without --machine or --fixed-speeds",
               of(&MachineTool::highestRpm)),
        number("--min-rpm", "RPM", "Of the spindle (for a router, 30 % of its highest)", of(&MachineTool::lowestRpm)),
        list("--fixed-speeds", "LIST", "The only speeds that it has", of(&MachineTool::fixedSpeedsRpm),
             readFixedSpeeds),
        number("--power-kw", "KW", "Of the spindle (that of a weak machine of its kind)", of(&MachineTool::powerKw)),
        number("--torque-n-m", "NM", "Of the spindle (on the safe side for its power and speed)",
               of(&MachineTool::torqueNm)),
        list("--torque-curve", "RPM:NM,...", "Points of the maker's chart, ascending in speed",
             of(&MachineTool::torqueCurve), readTorqueCurve),
        number("--max-feed", "MM_MIN", "Of the axes (that of a slow machine of its kind)",
               of(&MachineTool::highestFeedMmMin)),
        number("--spin-up", "S", "To the highest speed (that of a slow drive)", of(&MachineTool::spinUpSeconds))};
}

MachineTool askedMachine(const Request& request) {
    MachineTool machine = request.job.machine;
    if (machine.highestRpm == 0 && machine.fixedSpeedsRpm.empty())
        throw InputError({}, translate("Engine", "%1 (see --help)").arg("--max-rpm is required"));
    if (machine.highestRpm == 0) machine.highestRpm = machine.fixedSpeedsRpm.back();
    validate(machine);
    if (!request.kindGiven) machine.kind = machine.likelyKind(request.kindOfTaper);
    return machine;
}

}  // namespace

OptionSpec machineOption(const std::vector<MachinePreset>& presets,
                         const std::function<void(Request&, const MachinePreset&)>& more) {
    std::vector<std::string> words(presets.size());
    std::ranges::transform(presets, words.begin(), &MachinePreset::word);
    return {"--machine", "NAME", join(words, ", "),
            [=](Request& request, const std::string& option, const std::string& given) {
                const auto found = std::ranges::find(words, given);
                if (found == words.end()) throw notOffered(option, join(words, ", "), given);
                const MachinePreset& preset = presets.at(found - words.begin());
                request.job.machine = preset.machine;
                request.job.machine.name = preset.title.text();
                request.kindGiven = true;
                if (more) more(request, preset);
            }};
}

OptionSpecs jobOptions() {
    return planOptions() + machineOptions() +
           OptionSpecs{
               flag("--inches", "Propose depths and widths that are round in inches (for a tool of an inch size)",
                    [](Request& r) -> auto& { return r.figure.inches; }),
               choice<ToolCondition>("--tool-condition", [](Request& r) -> auto& { return r.job.condition; }),
               choice<ToolLife>("--tool-life", [](Request& r) -> auto& { return r.job.toolLife; }),
               required(text("--material", "NAME", "From the material table, by its name or a grade, such as 304",
                             [](Request& r) -> auto& { return r.measurement.material; })),
               text("--table", "FILE", "Another table than the program's",
                    [](Request& r) -> auto& { return r.measurement.materialTable; }),
               number("--deflection-um", "UM",
                      "The most that the tool may give (250 on a light machine, a tenth of a wall, or no limit)",
                      [](Request& r) -> auto& { return r.deflectionUm; }),
               speedRangeOption("In rpm, in place of the material's surface speeds"),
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
        basics.machine = askedMachine(request);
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
        {"tool.corner_radius_mm", "--corner-radius"},
        {"tool.lead_angle_deg", "--lead-angle"},
        {"plan.tolerance_um", "--tolerance"},
        {"plan.roughness_um", "--roughness"},
        {"job.tool.stick_out_mm", "--stick-out"},
        {"job.tool.flute_length_mm", "--flute-length"},
        {"job.tool.shank_diameter_mm", "--shank-diameter"},
        {"job.tool.neck_diameter_mm", "--neck-diameter"},
        {"job.tool.neck_length_mm", "--neck-length"},
        {"job.tool.nose_radius_mm", "--nose-radius"},
        {"job.machine.min_rpm", "--min-rpm"},
        {"job.machine.fixed_speeds_rpm", "--fixed-speeds"},
        {"job.machine.torque_curve", "--torque-curve"},
        {"job.machine.max_feed_mm_min", "--max-feed"},
        {"job.machine.spin_up_s", "--spin-up"},
        {"job.part.support", "--support"},
        {"job.part.thickness_mm", "--wall, thickness"},
        {"job.part.height_mm", "--wall, height"},
        {"job.part.length_mm", "--wall or --part-length"},
        {"job.width_share", "--width"},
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
