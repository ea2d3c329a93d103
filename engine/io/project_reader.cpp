#include <algorithm>

#include "engine/base/input_error.h"
#include "engine/io/attachments_json.h"
#include "engine/io/fields_json.h"
#include "engine/io/files.h"
#include "engine/io/json_span.h"
#include "engine/io/process_format.h"
#include "engine/io/project_file.h"
#include "engine/io/project_override.h"
#include "engine/model/validation.h"

namespace lobewise {
namespace {

Mode readMode(JsonObject& json, const Project& project) {
    Mode mode = formatOf(project.process()).readMode(json, project);
    readFields(json, project.process().modeKeys(), mode);
    if (json.has("enabled")) mode.enabled = json.flag("enabled");
    mode.otherKeys = json.rest();
    return mode;
}

Range readRange(JsonObject& json) {
    Range range;
    range.speedRpm = readInterval(json, "speed_rpm");
    range.depthMm = readInterval(json, "depth_mm");
    if (json.has("speed_points")) range.speedPoints = json.integer("speed_points");
    if (json.has("depth_points")) range.depthPoints = json.integer("depth_points");
    return range;
}

MeasuredPole readPole(JsonObject& json) {
    return {json.number("frequency_hz"), json.number("damping_ratio"), json.optionalNumber("frequency_sd_hz"),
            json.optionalNumber("damping_sd"),
            json.has("repeats") ? std::optional(json.integer("repeats")) : std::nullopt};
}

CutSound readSound(JsonObject& json) {
    CutSound sound;
    if (json.has("channel")) sound.channel = json.text("channel");
    if (json.has("unit")) sound.unit = json.text("unit");
    sound.sampleRateHz = json.number("sample_rate_hz");
    sound.levelDb = json.number("level_db");
    sound.forcedDb = json.optionalNumber("forced_db");
    sound.bandsDb = json.numbers("bands_db");
    if (json.has("lines_hz")) sound.linesHz = json.numbers("lines_hz");
    if (json.has("lines_db")) sound.linesDb = json.numbers("lines_db");
    return sound;
}

Cut readCut(JsonObject& json, const Project& project) {
    Cut cut;
    cut.speedRpm = json.number("speed_rpm");
    cut.depthMm = json.number("depth_mm");
    cut.result = json.choice<CutResult>("result");
    if (json.has("enabled")) cut.enabled = json.flag("enabled");
    cut.chatterHz = json.optionalNumber("chatter_hz");
    cut.metricUm = json.optionalNumber("metric_um");
    cut.powerW = json.optionalNumber("power_w");
    cut.wallErrorUm = json.optionalNumber("wall_error_um");
    if (project.hasWidth()) {
        if (json.has("direction")) cut.direction = json.choice<MillingDirection>("direction");
        cut.radialDepthMm = json.optionalNumber("radial_depth_mm");
        cut.feedPerToothMm = json.optionalNumber("feed_per_tooth_mm");
    }
    if (project.process().takesPoles() && json.has("pole")) {
        json.object("pole", [&](JsonObject& pole) { cut.pole = readPole(pole); });
    }
    if (json.has("sound")) json.object("sound", [&](JsonObject& sound) { cut.sound = readSound(sound); });
    cut.statedChance = json.optionalNumber("stated_p_stable");
    if (json.has("note")) cut.note = json.text("note");
    cut.date = json.moment("date");
    cut.otherKeys = json.rest();
    return cut;
}

PlanSettings readPlan(JsonObject& json) {
    PlanSettings plan{.maxRisk = json.optionalNumber("max_risk"), .depthMm = json.optionalNumber("depth_mm")};
    plan.toleranceUm = json.optionalNumber("tolerance_um");
    plan.roughnessUm = json.optionalNumber("roughness_um");
    if (json.has("goal")) plan.goal = json.choice<Goal>("goal");
    if (json.has("vary")) plan.vary = Variation::named(json.words("vary"), json.pathOf("vary"));
    if (json.has("inches")) plan.inches = json.flag("inches");
    return plan;
}

ParameterId readParameter(JsonObject& json, const std::string& key) {
    const std::string path = json.text(key);
    if (const std::optional<ParameterId> id = ParameterId::fromPath(path)) return *id;
    throw InputError(json.pathOf(key),
                     translate("Engine", "%1 is no parameter, such as modes.0.frequency_hz").arg(excerpt(path)));
}

void checkFormat(JsonObject& json) {
    const int format = json.integer("format");
    if (format > projectFormat)
        throw InputError("format", translate("Engine", "%1 is from a newer Lobewise; this one reads format %2")
                                       .arg(format)
                                       .arg(projectFormat));
    if (format != projectFormat)
        throw InputError("format", translate("Engine", "must be %1, not %2").arg(projectFormat).arg(format));
}

const Process& readProcess(JsonObject& json) {
    std::vector<const char*> names;
    for (const Process* process : Processes::all()) names.push_back(process->name());
    return *Processes::all()[json.choiceOf("process", names)];
}

/// All but its memory.
Project readJobAlone(JsonObject& json) {
    checkFormat(json);
    Project project;
    const Process& process = readProcess(json);
    if (json.has("name")) project.name = json.text("name");
    project.setup = formatOf(process).readSetup(json);
    project.unfinishedModel = json.has("unfinished_model") && json.flag("unfinished_model");
    if (json.has("force"))
        json.object("force",
                    [&](JsonObject& force) { readFields(force, project.process().forceKeys(), project.force); });
    if (json.has("modes"))
        json.eachObject("modes", limits::modes,
                        [&](JsonObject& mode) { project.modes.push_back(readMode(mode, project)); });
    if (json.has("correlations"))
        json.eachObject("correlations", limits::correlations, [&](JsonObject& pair) {
            project.correlations.push_back(
                {readParameter(pair, "first"), readParameter(pair, "second"), pair.number("value"), pair.rest()});
        });
    if (json.has("limits")) {
        json.object("limits", [&](JsonObject& given) {
            for (const auto& [key, limit] : machineLimitKeys) project.machineLimits.*limit = given.optionalNumber(key);
        });
    }
    json.object("range", [&](JsonObject& range) { project.range = readRange(range); });
    if (json.has("plan")) json.object("plan", [&](JsonObject& plan) { project.plan = readPlan(plan); });
    if (json.has("cuts"))
        json.eachObject("cuts", limits::cuts, [&](JsonObject& cut) { project.cuts.push_back(readCut(cut, project)); });
    readAttachments(json, project);
    return project;
}

RememberedJob readRemembered(JsonObject& json) {
    RememberedJob job{json.text("file"), json.moment("date").value_or(Moment())};
    if (json.has("enabled")) job.enabled = json.flag("enabled");
    if (json.has("carried")) job.carried = json.choice<Carried>("carried");
    json.object("project", [&](JsonObject& other) { job.project = std::make_shared<Project>(readJobAlone(other)); });
    try {
        validate(*job.project);
    } catch (const InputError& error) {
        throw InputError(json.pathOf("project." + error.place()), error.cause());
    }
    return job;
}

Memory readMemory(JsonObject& json) {
    Memory memory{json.moment("date").value_or(Moment())};
    json.eachObject("jobs", Memory::mostJobs, [&](JsonObject& job) { memory.jobs.push_back(readRemembered(job)); });
    if (json.has("modes_from")) memory.modesFrom = json.text("modes_from");
    if (json.has("force_from")) memory.forceFrom = json.text("force_from");
    return memory;
}

Project readTop(JsonObject& json) {
    Project project = readJobAlone(json);
    if (json.has("shop_memory"))
        json.object("shop_memory", [&](JsonObject& memory) { project.memory = readMemory(memory); });
    project.forgotten = json.has("forgotten_by_shop") && json.flag("forgotten_by_shop");
    project.otherKeys = json.rest();
    return project;
}

/// A key in the file may be a script's own, so it is kept. One that was set by hand can only be a slip.
Messages reportUnknown(const std::vector<UnknownKey>& unknown, const std::vector<std::string>& overridden) {
    constexpr std::size_t mostWarnings = 8;
    Messages warnings;
    for (const UnknownKey& key : unknown) {
        if (std::ranges::any_of(overridden,
                                [&](const std::string& path) { return (path + ".").starts_with(key.path + "."); }))
            throw InputError(optionName("set") + " " + key.path,
                             key.likelyMeant.empty()
                                 ? translate("Engine", "is no key of a project")
                                 : translate("Engine", "is no key of a project; is %1 meant?").arg(key.likelyMeant));
        if (!key.likelyMeant.empty())
            warnings.insert(warnings.begin(), translate("Engine", "The key %1 has no effect. Is %2 meant?")
                                                  .arg(excerpt(key.path))
                                                  .arg(key.likelyMeant));
        else if (warnings.size() < mostWarnings)
            warnings.push_back(translate("Engine", "The key %1 is kept, but has no effect.").arg(excerpt(key.path)));
        warnings.resize(std::min(warnings.size(), mostWarnings));
    }
    return warnings;
}

}  // namespace

Parsed<Project> parseProject(const std::string& text, const std::vector<std::string>& overrides) {
    Json json = parseJson(text);
    std::vector<std::string> overridden;
    overridden.reserve(overrides.size());
    for (const std::string& assignment : overrides) overridden.push_back(applyOverride(json, assignment));

    Parsed<Project> parsed;
    std::vector<UnknownKey> unknown;
    JsonObject::read(json, {}, unknown, [&](JsonObject& top) { parsed.value = readTop(top); });
    parsed.warnings = reportUnknown(unknown, overridden);
    validate(parsed.value);
    return parsed;
}

Project parseOutline(const std::string& text) {
    const JsonSpan whole = JsonSpan::checked(text);
    if (!whole.isObject()) return parseProject(text).value;
    const JsonMembers members(whole);
    std::vector<std::string> wanted;
    for (const std::string key :
         {"format", "name", "process", "tool", "cut", "job", "force", "modes", "unfinished_model", "range", "limits",
          "cuts", "fitted_forces", "forgotten_by_shop"}) {
        if (const std::string_view value = members[key].source(); !value.empty())
            wanted.push_back(("\"" + key + "\":").append(value));
    }
    Json json = Json::parse("{" + join(wanted, ",") + "}");
    Project project;
    std::vector<UnknownKey> unknown;
    JsonObject::read(json, {}, unknown, [&](JsonObject& top) { project = readTop(top); });
    validate(project);
    return project;
}

Parsed<Project> readProject(const std::string& path, const std::vector<std::string>& overrides) {
    return parseFile(path, [&](const std::string& text) { return parseProject(text, overrides); });
}

}  // namespace lobewise
