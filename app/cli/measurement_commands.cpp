#include "app/cli/measurement_commands.h"

#include "app/cli/measurement_runs.h"
#include "app/cli/milling/job_command.h"
#include "app/cli/option_makers.h"
#include "engine/io/speed_list.h"
#include "engine/model/validation.h"

namespace lobewise {

namespace {

/// The two sides of "LEFT=RIGHT".
std::pair<std::string, std::string> sidesOf(const std::string& option, const std::string& given, const char* example) {
    const std::size_t sign = given.find('=');
    if (sign == std::string::npos)
        throw InputError(option, translate("Engine", "must be like %1, not %2").arg(example).arg(excerpt(given)));
    return {std::string(trimmed(given.substr(0, sign))), std::string(trimmed(given.substr(sign + 1)))};
}

OptionSpec saveAsOption() {
    return text("--save-as", "FILE", "Write a copy of the project with the result in it",
                [](Request& r) -> auto& { return r.saveAs; });
}

OptionSpec targetOption() {
    return text("--project", "PROJECT", "The project that this is for",
                [](Request& r) -> auto& { return r.measurement.project; });
}

OptionSpecs tableOptions() {
    return {text("--sheet", "NAME", "Of a workbook (all that fit)",
                 [](Request& r) -> auto& { return r.measurement.table.sheet; }),
            {"--column", "N=KEY[:UNIT]",
             "What column N, from 1, holds, such as 2=depth_mm:in; N= leaves it out; repeatable",
             [](Request& request, const std::string& option, const std::string& given) {
                 const auto [index, meaning] = sidesOf(option, given, "2=depth_mm:in");
                 const std::size_t colon = std::min(meaning.find(':'), meaning.size());
                 request.measurement.table.columns[countOption(option, index, 1, 16384) - 1] = {
                     meaning.substr(0, colon), meaning.substr(std::min(colon + 1, meaning.size()))};
             }},
            text("--encoding", "NAME", "Of text that is not Unicode (windows-1252)",
                 [](Request& r) -> auto& { return r.measurement.table.encoding; }),
            saveAsOption()};
}

OptionSpecs fileOptions(const char* unitsHelp, const char* channelHelp) {
    return {
        text("--channel", "NAME|N", channelHelp, [](Request& r) -> auto& { return r.measurement.file.channel; }),
        {"--sensitivity", "VALUE", "Of a channel in volts, such as 10.2mV/g; for a hammer also one such as 2.25mV/N",
         [](Request& request, const std::string& /*option*/, const std::string& given) {
             request.measurement.file.sensitivities.push_back(readSensitivity(given));
         }},
        text("--units", "UNIT", unitsHelp, [](Request& r) -> auto& { return r.measurement.file.units; }),
        choice<ColumnLayout>("--layout", [](Request& r) -> auto& { return r.measurement.file.layout; }),
        number("--sample-rate", "HZ", "Of a record that has no times",
               [](Request& r) -> auto& { return r.measurement.file.sampleRateHz; })};
}

OptionSpec feedsOption() {
    return {"--feeds", "MM,...",
            "For each tooth, or in turning each turn: of the cuts in records that have no column of feeds",
            [](Request& request, const std::string& option, const std::string& given) {
                for (const std::string& feed : split(given, ','))
                    request.measurement.feedsMm.push_back(amountOption(option, feed, "MM"));
            }};
}

OptionSpecs cutsOptions() {
    const OptionSpec results{
        "--results", "CODE=RESULT,...", "What the codes of results mean, such as 0=stable,1=unstable",
        [](Request& request, const std::string& option, const std::string& given) {
            for (const std::string& pair : split(given, ','))
                request.measurement.table.results.insert(sidesOf(option, pair, "0=stable,1=unstable"));
        }};
    return OptionSpecs{results, targetOption()} + tableOptions();
}

OptionSpecs frfOptions() {
    const OptionSpec band{
        "--band", "LOW:HIGH", "Keep the modes between these frequencies",
        [](Request& request, const std::string& option, const std::string& given) {
            const std::vector<double> ends = readNumberParts(given, option);
            if (ends.size() != 2 || ends[0] < 0 || ends[1] <= ends[0])
                throw InputError(option,
                                 translate("Engine", "must be like %1, not %2").arg("500:3000").arg(excerpt(given)));
            request.measurement.fitting.bandHz = {ends[0], ends[1]};
        }};
    const OptionSpec peaks{"--peaks", "HZ,...", "Fit one mode near each of these, and no other",
                           [](Request& request, const std::string& option, const std::string& given) {
                               for (const std::string& hz : split(given, ','))
                                   request.measurement.fitting.peaksHz.push_back(readNumberAt(hz, option));
                           }};
    return fileOptions("Such as m/N, (m/s)/N or g/N (the file's)",
                       "The response in a hammer record, by name or from 1") +
           OptionSpecs{text("--force-channel", "NAME|N", "The hammer, likewise",
                            [](Request& r) -> auto& { return r.measurement.file.forceChannel; }),
                       count<std::size_t>("--curve", "Take only this curve, from 1", 1, 1e6,
                                          [](Request& r) -> auto& { return r.measurement.curve; }),
                       flag("--fit", "Fit modes", [](Request& r) -> auto& { return r.measurement.fit; }),
                       band,
                       peaks,
                       choice<Body>("--body", [](Request& r) -> auto& { return r.measurement.body; }),
                       choice<Axis>("--direction", [](Request& r) -> auto& { return r.measurement.file.direction; }),
                       number("--angle", "DEG", "Of the tap, for turning",
                              [](Request& r) -> auto& { return r.measurement.angleDeg; }),
                       targetOption(),
                       saveAsOption(),
                       flag("--lobes", "The project's zero-order lobes, straight from the curves",
                            [](Request& r) -> auto& { return r.measurement.lobes; }),
                       speedList()};
}

OptionSpec keepCutsOption() {
    return flag("--keep-cuts", "This corrects the job, so its cuts still hold",
                [](Request& r) -> auto& { return r.measurement.keepCuts; });
}

OptionSpecs flexureOptions() {
    const auto size = [](const char* name, const char* unit, const char* help, double LeafFlexure::* member) {
        return number(name, unit, help, [member](Request& r) -> auto& { return r.measurement.flexure.*member; });
    };
    return {required(size("--leaf-length", "MM", "Between the clamps", &LeafFlexure::lengthMm)),
            required(size("--leaf-width", "MM", "Of each of the two leaves", &LeafFlexure::widthMm)),
            required(size("--leaf-thickness", "MM", "Likewise", &LeafFlexure::thicknessMm)),
            required(size("--carried-kg", "KG", "The platform and the workpiece", &LeafFlexure::carriedKg)),
            size("--modulus-gpa", "GPA", "Of the leaves (200)", &LeafFlexure::modulusGpa),
            size("--density", "KG/M3", "Of the leaves (7800)", &LeafFlexure::densityKgM3),
            choice<Axis>("--direction", [](Request& r) -> auto& { return r.measurement.flexure.axis; }),
            saveAsOption()};
}

}  // namespace

OptionSpecs recordingOptions() {
    return fileOptions("Such as um, mm/s or g (the file's)", "By name, or from 1 (the one that vibrates most)");
}

std::vector<CommandSpec> measurementCommands() {
    return {
        {{}, "cuts", "TABLE", "Read a table of cuts, and print what was understood", runCuts, cutsOptions()},
        {{}, "modes", "TABLE", "Read a modal table", runModes, OptionSpecs{targetOption()} + tableOptions()},
        {{},
         "forces",
         "TABLE...",
         "Find the force coefficients from mean forces, or a dynamometer's records, at several feeds",
         runForces,
         OptionSpecs{
             required(targetOption()), depthOption(), feedsOption(),
             text("--width", "MM", "Of cuts for which the table gives none; a slot is 100%",
                  [](Request& r) -> auto& { return r.width; }),
             choice<MillingDirection>("--direction", [](Request& r) -> auto& { return r.measurement.direction; })} +
             tableOptions()},
        {{}, "frf", "FILE...", "Read FRFs or hammer records, and fit modes", runFrf, frfOptions()},
        listenCommand(),
        fixCommand(),
        {{},
         "material",
         "PROJECT",
         "Take the force coefficients from the material table",
         runMaterial,
         projectOptions() + OptionSpecs{required(text("--name", "NAME", "Of the material, or a part of it",
                                                      [](Request& r) -> auto& { return r.measurement.material; })),
                                        text("--table", "FILE", "Another table than the program's",
                                             [](Request& r) -> auto& { return r.measurement.materialTable; }),
                                        keepCutsOption(), saveAsOption()}},
        {{},
         "tool",
         "PROJECT",
         "Estimate the tool's modes from its dimensions",
         runTool,
         projectOptions() + assemblyOptions() + OptionSpecs{keepCutsOption(), saveAsOption()}},
        {{},
         "flexure",
         "PROJECT",
         "Estimate the mode of a platform on two leaves",
         runFlexure,
         projectOptions() + flexureOptions()},
    };
}

}  // namespace lobewise
