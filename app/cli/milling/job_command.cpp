#include "app/cli/milling/job_command.h"

#include "app/cli/milling/cam_commands.h"
#include "app/cli/option_makers.h"
#include "engine/milling/io/cam/tool_library.h"
#include "engine/model/validation.h"
#include "widgets/typed_amount.h"

namespace lobewise {
namespace {

template <class Value>
OptionSpec assemblySize(const char* name, const char* help, Value ToolAssembly::* member) {
    return {name, "MM", help, [member](Request& request, const std::string& option, const std::string& given) {
                request.measurement.assembly.emplace_back([=](ToolAssembly& assembly, double diameterMm) {
                    assembly.*member = amountOption(option, given, "MM", diameterMm);
                });
            }};
}

template <class Enum, class Value>
OptionSpec assemblyChoice(const char* name, Value ToolAssembly::* member) {
    return {name, "NAME", allNames<Enum>(),
            [member](Request& request, const std::string& option, const std::string& given) {
                request.measurement.assembly.emplace_back(
                    [member, value = choiceOption<Enum>(option, given)](ToolAssembly& assembly, double /*diameterMm*/) {
                        assembly.*member = value;
                    });
            }};
}

void takeTaper(Request& request, const std::string& option, const std::string& given) {
    const std::optional<NamedTaper> named = NamedTaper::of(given);
    if (!named)
        throw notOffered(option, "30, 40, 50, rigid, and names such as BT30, CAT40, HSK63A, R8, MT3 or ER20", given);
    request.kindOfTaper = named->kind;
    request.measurement.assembly.emplace_back(
        [named](ToolAssembly& assembly, double /*diameterMm*/) { assembly.taper = named->taper; });
}

OptionSpec wallOption() {
    return {"--wall", "THICKNESS:HEIGHT:LENGTH", "The part is a wall that is clamped along its length",
            [](Request& request, const std::string& option, const std::string& given) {
                const std::vector<double> mm = amountsOption(option, given, "MM");
                if (mm.size() != 3)
                    throw InputError(
                        option, translate("Engine", "must be like %1, not %2").arg("4:80:100").arg(excerpt(given)));
                request.answers.job.part = {PartKind::Wall, {mm[0], mm[1], mm[2]}};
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

/// The tool that the request names, or a blank one. Throws an InputError for a size that neither of them gives.
Parsed<CamTool> askedCamTool(const CamRequest& asked) {
    Parsed<CamTool> result;
    auto& [tool, warnings] = result;
    if (!asked.library.empty()) {
        const Parsed<ToolLibrary> library = readToolLibrary(asked.library);
        result = {toolNamed(library.value.tools, asked.toolName, "--tool-name"), library.warnings};
        if (tool.stickOutMm && !asked.stickOutGiven) warnings.push_back(tool.stickOutDoubt());
        if (!tool.material && !asked.materialGiven)
            warnings.push_back(
                translate("Engine", "The library does not say what the tool is made of. It is taken for carbide."));

    } else {
        tool.name = asked.toolName;
    }
    if (asked.diameterMm) tool.diameterMm = asked.diameterMm;
    if (asked.teeth) tool.teeth = asked.teeth;
    std::vector<std::string> missing;
    if (!tool.diameterMm) missing.emplace_back("--diameter");
    if (!tool.teeth) missing.emplace_back("--teeth");
    if (!tool.stickOutMm && !asked.stickOutGiven) missing.emplace_back("--stick-out");
    if (missing.empty()) return result;
    if (asked.library.empty())
        throw InputError({}, translate("Engine", "%1 (see --help)").arg(missing.front() + " is required"));
    throw InputError(
        join(missing, ", "),
        translate("Engine", "must be given, since the library has no value for %1").arg(excerpt(tool.name)));
}

/// As for `tool`, but a library may stand in for them.
OptionSpecs newAssemblyOptions() {
    OptionSpecs options = assemblyOptions();
    for (OptionSpec& option : options) {
        option.required = false;
        option.read = [read = option.read](Request& request, const std::string& name, const std::string& given) {
            request.cam.stickOutGiven |= name == "--stick-out";
            request.cam.materialGiven |= name == "--tool-material";
            read(request, name, given);
        };
    }
    return options;
}

std::string runNewJob(const Request& request) {
    const Parsed<CamTool> tool = askedCamTool(request.cam);
    return writeNewJob(request, [&](const JobBasics& basics) {
        const Parsed<ToolAssembly> assembly =
            askedAssembly(request, tool.value.fitted({}), tool.value.diameterMm.value());
        JobAnswers answers = request.answers;
        answers.job = {basics, assembly.value, answers.job.unevenPitch, answers.job.part};
        if (TypedAmount(QString::fromStdString(request.width), Measure::Length, {}).isShare())
            answers.job.widthShare = amountOption("--width", request.width, "MM", 1.0);
        else if (!request.width.empty())
            answers.widthMm = amountOption("--width", request.width, "MM");
        answers.job.toolName = tool.value.name;
        answers.tool.diameterMm = tool.value.diameterMm.value();
        answers.tool.teeth = tool.value.teeth.value();
        answers.tool.helixDeg = request.helixDeg.value_or(usualHelixDeg(assembly.value.material));
        answers.tool = tool.value.shaped(answers.tool);
        if (!request.cornerRadius.empty())
            answers.tool.cornerRadiusMm =
                amountOption("--corner-radius", request.cornerRadius == "ball" ? "50%" : request.cornerRadius, "MM",
                             answers.tool.diameterMm);
        answers.tool.leadAngleDeg = request.leadAngleDeg.value_or(answers.tool.leadAngleDeg);
        answers.deflectionUm = request.deflectionUm;
        Project planned;
        planned.plan = request.learn.plan;
        planned.plan.validate("--max-risk", "--depth");
        Parsed<Project> project = withAnswers(planned, answers);
        for (const Messages& more : {tool.warnings, assembly.warnings}) append(project.warnings, more);
        return project;
    });
}

}  // namespace

CommandSpec newJobCommand() {
    const OptionSpecs tool{
        machineOption(millPresets(),
                      [](Request& request, const MachinePreset& preset) { takeTaper(request, {}, preset.taper); }),
        toolLibraryOption(
            "A Fusion, FreeCAD or LinuxCNC library. Without one, give the diameter, the teeth and the stick-out"),
        toolNameOption(),
        number("--diameter", "MM", "Of the tool", [](Request& r) -> auto& { return r.cam.diameterMm; }),
        count<int>("--teeth", "Of the tool", limits::teeth.low, limits::teeth.high,
                   [](Request& r) -> auto& { return r.cam.teeth; }),
        number("--helix", "DEG", "Of the flutes (30; of inserts, 10)", [](Request& r) -> auto& { return r.helixDeg; }),
        text("--corner-radius", "MM", "Or ball (0)", [](Request& r) -> auto& { return r.cornerRadius; }),
        number("--lead-angle", "DEG", "Of the edge against the floor (90)",
               [](Request& r) -> auto& { return r.leadAngleDeg; }),
        pitchOption()};
    const OptionSpecs cut{
        choice<PartKind>("--part", [](Request& r) -> auto& { return r.answers.job.part.kind; }), wallOption(),
        text("--width", "MM", "Of the cut, or a share such as 40% (half of the diameter; a quarter of a wall)",
             [](Request& r) -> auto& { return r.width; }),
        choice<MillingDirection>("--direction", [](Request& r) -> auto& { return r.answers.direction; }),
        number("--feed", "MM", "Per tooth (the material's)", [](Request& r) -> auto& { return r.answers.feedMm; })};
    return {{},        "new",
            {},        "Start a milling job from a tool, a material and a machine",
            runNewJob, tool + newAssemblyOptions() + cut + jobOptions()};
}

OptionSpecs assemblyOptions() {
    return {
        required(assemblySize("--stick-out", "From the holder to the tip", &ToolAssembly::stickOutMm)),
        assemblyChoice<ToolMaterial>("--tool-material", &ToolAssembly::material),
        assemblySize("--flute-length", "Of the tool, or of an insert's edge (the project's, or one diameter)",
                     &ToolAssembly::fluteLengthMm),
        assemblySize("--shank-diameter", "Where the holder grips it (the diameter)", &ToolAssembly::shankDiameterMm),
        assemblySize("--neck-diameter", "Between the flutes and the shank (no neck)", &ToolAssembly::neckDiameterMm),
        assemblySize("--neck-length", "From the tip to the top of the neck (the stick-out)",
                     &ToolAssembly::neckLengthMm),
        assemblyChoice<HolderKind>("--holder", &ToolAssembly::holder),
        assemblySize("--holder-diameter", "Outside (as usual for its kind)", &ToolAssembly::holderDiameterMm),
        assemblySize("--holder-length", "From the spindle's nose (70)", &ToolAssembly::holderLengthMm),
        {"--taper", "NAME", "30, 40, 50, rigid, or such as BT30, CAT40, HSK63A, R8, MT3, ER20", takeTaper},
        text("--spindle", "FILE", "A tap test of the bare nose, in place of the taper",
             [](Request& r) -> auto& { return r.measurement.spindleFrf; }),
        text("--units", "UNIT", "Of that tap test (the file's)",
             [](Request& r) -> auto& { return r.measurement.file.units; })};
}

Parsed<ToolAssembly> askedAssembly(const Request& request, ToolAssembly assembly, double diameterMm) {
    const MeasurementRequest& asked = request.measurement;
    for (const auto& change : asked.assembly) change(assembly, diameterMm);
    if (asked.spindleFrf.empty()) return {assembly, {}};
    const Parsed<std::vector<FittedMode>> spindle = readFittedModes(asked.spindleFrf, asked.file);
    assembly.spindleModes = spindleModesOf(spindle.value);
    return {assembly, spindle.warnings};
}

}  // namespace lobewise
