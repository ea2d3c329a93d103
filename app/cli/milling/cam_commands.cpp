#include "app/cli/milling/cam_commands.h"

#include <cmath>

#include "app/cli/console.h"
#include "app/cli/json_output.h"
#include "app/cli/option_makers.h"
#include "engine/base/number_text.h"
#include "engine/io/files.h"
#include "engine/milling/io/cam/fusion_presets.h"
#include "engine/model/validation.h"
#include "engine/service/learn.h"

namespace lobewise {
namespace {

template <class Value>
Json givenOrNull(const std::optional<Value>& value) {
    return value ? Json(*value) : Json();
}

Json camToolJson(const CamTool& tool, std::size_t index) {
    const auto textOrNull = [](const std::string& text) { return text.empty() ? Json() : Json(text); };
    Json holder;
    if (tool.holder)
        holder = {{"name", textOrNull(tool.holder->name)},
                  {"diameter_mm", tool.holder->diameterMm(tool.stickOutMm.value_or(0))},
                  {"length_mm", tool.holder->lengthMm}};
    return {{"index", index + 1},
            {"name", tool.name},
            {"shape", tool.shape},
            {"diameter_mm", givenOrNull(tool.diameterMm)},
            {"teeth", givenOrNull(tool.teeth)},
            {"flute_length_mm", givenOrNull(tool.fluteLengthMm)},
            {"stick_out_mm", givenOrNull(tool.stickOutMm)},
            {"shank_diameter_mm", givenOrNull(tool.shankMm)},
            {"usable", tool.usable()},
            {"reason", tool.objection ? Json(tool.objection->text()) : Json()},
            {"corner_radius_mm", givenOrNull(tool.cornerRadiusMm)},
            {"material", tool.material ? Json(nameOf(*tool.material)) : Json()},
            {"holder", holder},
            {"vendor", textOrNull(tool.vendor)},
            {"product_id", textOrNull(tool.productId)},
            {"tool_number", givenOrNull(tool.number)}};
}

std::string camToolText(const CamTool& tool, std::size_t index) {
    const auto size = [](const std::optional<double>& mm) { return mm ? formatNumber(*mm, 5) + " mm" : "not given"; };
    return "#" + std::to_string(index + 1) + " " + tool.name + "\n    " +
           (tool.objection ? "Not usable. " + tool.objection->text()
                           : tool.shape + " of " + size(tool.diameterMm) + "; teeth " +
                                 (tool.teeth ? std::to_string(*tool.teeth) : "not given") + "; flute length " +
                                 size(tool.fluteLengthMm) + "; stick-out " + size(tool.stickOutMm)) +
           "\n";
}

std::string runTools(const Request& request) {
    const auto [library, warnings] = readToolLibrary(request.input(), ProgressLine().control());
    const std::vector<std::size_t> found = searchTools(library.tools, request.cam.search);
    Json json{{"tools", Json::array()}, {"warnings", textsOf(warnings)}};
    Json& list = json["tools"];
    std::string text;
    for (const std::size_t i : found) {
        if (request.json)
            list.push_back(camToolJson(library.tools[i], i));
        else
            text += camToolText(library.tools[i], i);
    }
    warn(warnings);
    return request.json ? formatJson(json) : found.empty() ? "No tool has all of these words.\n" : text;
}

const CamTool& toolForPresets(const Request& request, const ToolLibrary& library, const Project& project) {
    if (!request.cam.toolName.empty() || library.tools.size() == 1)
        return toolNamed(library.tools, request.cam.toolName, "--tool-name");
    if (const std::optional<std::size_t> index = toolOfProject(library, project)) return library.tools[*index];
    throw InputError("--tool-name", translate("Engine", "is needed, since no single tool of the library is the job's"));
}

std::string runPresets(const Request& request) {
    Request reading = request;
    reading.inputs.push_back(request.cam.library);
    requireOutput(reading, request.output);
    const Parsed<ToolLibrary> library = readToolLibrary(request.cam.library);
    const CamTool* tool = nullptr;
    const Analysis analysis = solve(request, [&](const Project& project, const TaskControl& control) {
        requireProcess(project, Milling::process());
        tool = &toolForPresets(request, library.value, project);
        const Messages doubts =
            inFile(request.cam.library, [&] { return checkPresetTool(library.value, *tool, project); });
        Analysis result = learn(project, learnOptionsFor(request, project), control);
        for (const Messages& more : {library.warnings, doubts}) append(result.warnings, more);
        return result;
    });
    const std::vector<CutPreset> presets = inFile(request.input(), [&] { return productionPresets(analysis); });
    writeFileAtomically(request.output,
                        libraryWithPresets(library.value, *tool, analysis.project, presets, request.output));

    Json list = Json::array();
    std::string text = "Wrote " + request.output + ", in which " + excerpt(tool->name) + " has these presets:\n";
    for (const CutPreset& preset : presets) {
        list.push_back({{"name", preset.name},
                        {"speed_rpm", std::round(preset.point.speedRpm)},
                        {"depth_mm", rounded(preset.point.depthMm)},
                        {"direction", nameOf(preset.engagement.direction)},
                        {"radial_depth_mm", preset.engagement.radialDepthMm},
                        {"feed_per_tooth_mm", preset.engagement.feedPerToothMm},
                        {"p_stable", rounded(preset.pStable)}});
        text += "  " + preset.name + ": " + formatNumber(std::round(preset.point.speedRpm)) + " rpm, " +
                nameOf(preset.engagement.direction) + " milling\n";
    }
    text +=
        "Fusion takes the speed and the feed from a preset. Set the depth and the width in the operation yourself.\n";
    return request.json ? formatJson({{"file", request.output},
                                      {"tool", tool->name},
                                      {"presets", list},
                                      {"warnings", textsOf(analysis.warnings)}})
                        : text;
}

}  // namespace

CommandSpec toolsCommand() {
    return {{},
            "tools",
            "FILE",
            "List the tools of a Fusion, FreeCAD or LinuxCNC library",
            runTools,
            {text("--search", "WORDS", "Only those that have all of these",
                  [](Request& r) -> auto& { return r.cam.search; })}};
}

CommandSpec presetsCommand() {
    return {{},
            "presets",
            "PROJECT",
            "Write the production cuts as presets into a copy of a Fusion library",
            runPresets,
            learningOptions() + OptionSpecs{required(toolLibraryOption("The Fusion library")), toolNameOption(),
                                            required(outputOption("The copy, as .tools or .json"))}};
}

OptionSpec toolLibraryOption(const char* help) {
    return text("--tool", "FILE", help, [](Request& r) -> auto& { return r.cam.library; });
}

OptionSpec toolNameOption() {
    return text("--tool-name", "NAME",
                "A tool of that library: its name, its product number, or #N as `tools` lists it. Without a library, "
                "your name for the tool",
                [](Request& r) -> auto& { return r.cam.toolName; });
}

}  // namespace lobewise
