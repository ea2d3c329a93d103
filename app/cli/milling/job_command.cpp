#include "app/cli/milling/job_command.h"

#include "app/cli/option_makers.h"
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
    return writeNewJob(request, [&](const JobBasics& basics) {
        const Parsed<ToolAssembly> assembly = askedAssembly(request, {});
        JobAnswers answers = request.answers;
        answers.job = {basics, assembly.value, answers.job.unevenPitch};
        answers.tool.helixDeg = request.helixDeg.value_or(usualHelixDeg(assembly.value.material));
        answers.deflectionUm = request.deflectionUm;
        Parsed<Project> project = withAnswers({}, answers);
        append(project.warnings, assembly.warnings);
        return project;
    });
}

}  // namespace

CommandSpec newJobCommand() {
    const OptionSpecs tool{
        required(
            number("--diameter", "MM", "Of the tool", [](Request& r) -> auto& { return r.answers.tool.diameterMm; })),
        required(count<int>("--teeth", "Of the tool", limits::teeth.low, limits::teeth.high,
                            [](Request& r) -> auto& { return r.answers.tool.teeth; })),
        number("--helix", "DEG", "Of the flutes (30; of inserts, 10)", [](Request& r) -> auto& { return r.helixDeg; }),
        pitchOption()};
    const OptionSpecs cut{
        number("--width", "MM", "Of the cut (half of the diameter)",
               [](Request& r) -> auto& { return r.answers.widthMm; }),
        choice<MillingDirection>("--direction", [](Request& r) -> auto& { return r.answers.direction; }),
        number("--feed", "MM", "Per tooth (the material's)", [](Request& r) -> auto& { return r.answers.feedMm; })};
    return {{},        "new",
            {},        "Start a milling job from a tool, a material and a machine",
            runNewJob, tool + assemblyOptions() + cut + jobOptions()};
}

OptionSpecs assemblyOptions() {
    return {required(assemblySize("--stick-out", "From the holder to the tip", &ToolAssembly::stickOutMm)),
            assemblyChoice("--tool-material", &ToolAssembly::material),
            assemblySize("--flute-length", "Of the tool, or of an insert's edge (the project's, or as usual)",
                         &ToolAssembly::fluteLengthMm),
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

}  // namespace lobewise
