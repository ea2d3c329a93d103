#include "app/cli/milling/job_command.h"

#include "app/cli/console.h"
#include "app/cli/option_makers.h"
#include "engine/io/project_file.h"
#include "engine/io/table/material_table.h"
#include "engine/milling/model/milling_project.h"
#include "engine/milling/service/job_change.h"
#include "engine/model/validation.h"

namespace lobewise {
namespace {

template <class Value>
OptionSpec assemblySize(const char* name, const char* help, Value ToolAssembly::* member) {
    return {name, "MM", help, [member](Request& request, const std::string& option, const std::string& given) {
                request.measurement.assembly.emplace_back(
                    [member, mm = readNumberAt(given, option)](ToolAssembly& assembly) { assembly.*member = mm; });
            }};
}

template <class Enum>
OptionSpec assemblyChoice(const char* name, Enum ToolAssembly::* member) {
    return {name, "NAME", allNames<Enum>(),
            [member](Request& request, const std::string& option, const std::string& given) {
                request.measurement.assembly.emplace_back([member, value = choiceOption<Enum>(option, given)](
                                                              ToolAssembly& assembly) { assembly.*member = value; });
            }};
}

OptionSpec pitchOption() {
    return {"--pitch", "even|uneven|DEG,...", "The angles between the teeth, or uneven if they are not known (even)",
            [](Request& request, const std::string& option, const std::string& given) {
                request.answers.job.unevenPitch = given == "uneven";
                request.answers.tool.pitchDeg.clear();
                if (given == "even" || given == "uneven") return;
                for (const std::string& angle : split(given, ','))
                    request.answers.tool.pitchDeg.push_back(readNumberAt(angle, option));
            }};
}

std::string runNewJob(const Request& request) {
    Request reading = request;
    reading.inputs = {request.measurement.materialTable, request.measurement.spindleFrf};
    requireOutput(reading, request.output);
    JobAnswers answers = request.answers;
    auto [assembly, warnings] = askedAssembly(request, {});
    const Parsed<Material> named = askedMaterial(request, "--material");
    const Parsed<Material> material = withCuttingData(named.value, parseMaterials(builtInMaterials()).value);
    answers.job.assembly = assembly;
    answers.job.material = material.value;
    Parsed<Project> project;
    try {
        project = newJob(answers, ProgressLine().control());
    } catch (const InputError& error) {
        throw atJobOption(error);
    }
    for (const Messages& more : {named.warnings, material.warnings, project.warnings}) append(warnings, more);
    writeProject(project.value, request.output);
    warn(warnings);
    return writtenOutput(request, warnings);
}

}  // namespace

CommandSpec newJobCommand() {
    const OptionSpec speeds{"--speed-range", "LOW:HIGH", "In rpm, in place of the material's surface speeds",
                            [](Request& request, const std::string& option, const std::string& given) {
                                request.answers.job.speedsRpm = intervalOption(option, given);
                            }};
    const OptionSpecs tool{
        required(
            number("--diameter", "MM", "Of the tool", [](Request& r) -> auto& { return r.answers.tool.diameterMm; })),
        required(count<int>("--teeth", "Of the tool", limits::teeth.low, limits::teeth.high,
                            [](Request& r) -> auto& { return r.answers.tool.teeth; })),
        number("--helix", "DEG", "Of the flutes (30)", [](Request& r) -> auto& { return r.answers.tool.helixDeg; }),
        pitchOption(),
        choice<ToolCondition>("--tool-condition", [](Request& r) -> auto& { return r.answers.job.condition; })};
    const OptionSpecs rest{
        required(
            number("--max-rpm", "RPM", "Of the spindle", [](Request& r) -> auto& { return r.answers.job.highestRpm; })),
        number("--power-kw", "KW", "Of the spindle (no limit)",
               [](Request& r) -> auto& { return r.answers.job.powerKw; }),
        number("--torque-n-m", "NM", "Of the spindle (its power at an eighth of its highest speed)",
               [](Request& r) -> auto& { return r.answers.job.torqueNm; }),
        required(text("--material", "NAME", "From the material table, or a part of its name",
                      [](Request& r) -> auto& { return r.measurement.material; })),
        text("--table", "FILE", "Another table than the program's",
             [](Request& r) -> auto& { return r.measurement.materialTable; }),
        number("--width", "MM", "Of the cut (half of the diameter)",
               [](Request& r) -> auto& { return r.answers.widthMm; }),
        choice<MillingDirection>("--direction", [](Request& r) -> auto& { return r.answers.direction; }),
        number("--feed", "MM", "Per tooth (the material's)", [](Request& r) -> auto& { return r.answers.feedMm; }),
        number("--deflection-um", "UM", "The most that the tool may give (no limit)",
               [](Request& r) -> auto& { return r.answers.deflectionUm; }),
        speeds,
        required(outputOption("The project"))};
    return {
        {}, "new", {}, "Start a job from a tool, a material and a machine", runNewJob, tool + assemblyOptions() + rest};
}

OptionSpecs assemblyOptions() {
    return {
        required(assemblySize("--stick-out", "From the holder to the tip", &ToolAssembly::stickOutMm)),
        assemblyChoice("--tool-material", &ToolAssembly::material),
        assemblySize("--flute-length", "Of the tool (the project's, or 2.5 diameters)", &ToolAssembly::fluteLengthMm),
        assemblySize("--holder-diameter", "Outside (that of a collet chuck)", &ToolAssembly::holderDiameterMm),
        assemblySize("--holder-length", "From the spindle's nose (70)", &ToolAssembly::holderLengthMm),
        assemblyChoice("--taper", &ToolAssembly::taper),
        text("--spindle", "FILE", "A tap test of the bare nose, in place of the taper",
             [](Request& r) -> auto& { return r.measurement.spindleFrf; }),
        text("--units", "UNIT", "Of that tap test (the file's)",
             [](Request& r) -> auto& { return r.measurement.file.units; })};
}

Parsed<ToolAssembly> askedAssembly(const Request& request, ToolAssembly assembly) {
    const MeasurementRequest& asked = request.measurement;
    for (const auto& change : asked.assembly) change(assembly);
    if (asked.spindleFrf.empty()) return {assembly, {}};
    const Parsed<std::vector<FittedMode>> spindle = readFittedModes(asked.spindleFrf, asked.file);
    assembly.spindleModes = spindleModesOf(spindle.value);
    return {assembly, spindle.warnings};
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
    setEngagement(log, result.engagement());
    std::ranges::copy(log.cuts, std::back_inserter(result.cuts));
    for (Cut& cut : result.cuts) cut.enabled = false;
    if (!request.saveAs.empty() && putsEvidenceInDoubt(before.value, after))
        before.warnings.push_back(translate("Engine",
                                            "This is another job: its copy has the cuts switched off, and no tap test "
                                            "of another tool. If it only corrects the job, give --keep-cuts."));
    return result;
}

}  // namespace lobewise
