#include "engine/io/attachments_json.h"
#include "engine/io/fields_json.h"
#include "engine/io/files.h"
#include "engine/io/json_text.h"
#include "engine/io/process_format.h"
#include "engine/io/project_file.h"
#include "engine/model/names.h"

namespace lobewise {
namespace {

Json withOtherKeys(Json json, const std::string& otherKeys) {
    restoreKeys(json, otherKeys);
    return json;
}

Json toJson(const Range& range) {
    Json json{{"speed_rpm", {range.speedRpm.low, range.speedRpm.high}},
              {"depth_mm", {range.depthMm.low, range.depthMm.high}}};
    putIfGiven(json, "speed_points", range.speedPoints);
    putIfGiven(json, "depth_points", range.depthPoints);
    return json;
}

Json toJson(const PlanSettings& plan) {
    Json json = Json::object();
    if (plan.vary) {
        json["vary"] = Json::array();
        for (const auto& [word, varies] : variationKeys) {
            if (*plan.vary.*varies) json["vary"].push_back(word);
        }
    }
    putIfGiven(json, "depth_mm", plan.depthMm);
    putIfGiven(json, "tolerance_um", plan.toleranceUm);
    putIfGiven(json, "roughness_um", plan.roughnessUm);
    putIfGiven(json, "max_risk", plan.maxRisk);
    if (plan.goal) json["goal"] = nameOf(*plan.goal);
    putIfGiven(json, "inches", plan.inches);
    return json;
}

Json toJson(const Mode& mode) {
    Json json = formatOf(mode.process()).modeJson(mode);
    if (!mode.enabled) json["enabled"] = false;
    return withOtherKeys(json, mode.otherKeys);
}

Json toJson(const MeasuredPole& pole) {
    Json json{{"frequency_hz", pole.frequencyHz}, {"damping_ratio", pole.dampingRatio}};
    putIfGiven(json, "frequency_sd_hz", pole.frequencySdHz);
    putIfGiven(json, "damping_sd", pole.dampingSd);
    putIfGiven(json, "repeats", pole.repeats);
    return json;
}

Json toJson(const CutSound& sound) {
    Json json = Json::object();
    if (!sound.channel.empty()) json["channel"] = sound.channel;
    if (!sound.unit.empty()) json["unit"] = sound.unit;
    json["sample_rate_hz"] = sound.sampleRateHz;
    json["level_db"] = sound.levelDb;
    putIfGiven(json, "forced_db", sound.forcedDb);
    json["bands_db"] = sound.bandsDb;
    if (!sound.linesHz.empty()) json.update({{"lines_hz", sound.linesHz}, {"lines_db", sound.linesDb}});
    return json;
}

Json toJson(const Cut& cut) {
    Json json{{"speed_rpm", cut.speedRpm}, {"depth_mm", cut.depthMm}, {"result", nameOf(cut.result)}};
    if (!cut.enabled) json["enabled"] = false;
    putIfGiven(json, "chatter_hz", cut.chatterHz);
    putIfGiven(json, "metric_um", cut.metricUm);
    putIfGiven(json, "power_w", cut.powerW);
    putIfGiven(json, "wall_error_um", cut.wallErrorUm);
    if (cut.direction) json["direction"] = nameOf(*cut.direction);
    putIfGiven(json, "radial_depth_mm", cut.radialDepthMm);
    putIfGiven(json, "feed_per_tooth_mm", cut.feedPerToothMm);
    if (cut.pole) json["pole"] = toJson(*cut.pole);
    if (cut.sound) json["sound"] = toJson(*cut.sound);
    putIfGiven(json, "stated_p_stable", cut.statedChance);
    if (cut.date) json["date"] = cut.date->text;
    if (!cut.note.empty()) json["note"] = cut.note;
    return withOtherKeys(json, cut.otherKeys);
}

template <class T>
Json listOf(const std::vector<T>& items) {
    Json list = Json::array();
    for (const T& item : items) list.push_back(toJson(item));
    return list;
}

Json projectJson(const Project& project);

Json memoryJson(const Memory& memory) {
    Json json = Json::object();
    if (!memory.date.text.empty()) json["date"] = memory.date.text;
    putIfGiven(json, "modes_from", memory.modesFrom);
    putIfGiven(json, "force_from", memory.forceFrom);
    json["jobs"] = Json::array();
    for (const RememberedJob& job : memory.jobs) {
        Json& entry = json["jobs"].emplace_back(Json{{"file", job.file}});
        if (!job.date.text.empty()) entry["date"] = job.date.text;
        if (!job.enabled) entry["enabled"] = false;
        if (job.carried) entry["carried"] = nameOf(*job.carried);
        entry["project"] = projectJson(*job.project);
    }
    return json;
}

Json projectJson(const Project& project) {
    Json json{{"format", projectFormat}, {"name", project.name}, {"process", project.process().name()}};
    formatOf(project.process()).writeSetup(project, json);
    if (!project.force.quantities.empty()) json["force"] = fieldsJson(project.force);
    if (!project.modes.empty()) json["modes"] = listOf(project.modes);
    if (project.unfinishedModel && !project.hasModel()) json["unfinished_model"] = true;
    json["range"] = toJson(project.range);
    for (const Correlation& pair : project.correlations)
        json["correlations"].push_back(withOtherKeys(
            {{"first", pair.first.path()}, {"second", pair.second.path()}, {"value", pair.value}}, pair.otherKeys));
    for (const auto& [key, limit] : machineLimitKeys) {
        if (project.machineLimits.*limit) json["limits"][key] = *(project.machineLimits.*limit);
    }
    if (project.plan != PlanSettings()) json["plan"] = toJson(project.plan);

    json["cuts"] = listOf(project.cuts);
    writeAttachments(project, json);
    if (project.forgotten) json["forgotten_by_shop"] = true;
    if (project.memory != Memory()) json["shop_memory"] = memoryJson(project.memory);
    return withOtherKeys(json, project.otherKeys);
}

}  // namespace

std::string formatProject(const Project& project) {
    return formatJson(projectJson(project));
}

std::string formatCuts(const Parsed<std::vector<Cut>>& cuts) {
    return formatJson({{"cuts", listOf(cuts.value)}, {"warnings", textsOf(cuts.warnings)}});
}

Json modesJson(const std::vector<Mode>& modes) {
    return listOf(modes);
}

Json fieldsJson(const FieldSet& set) {
    return withFields(Json::object(), set);
}

void writeProject(const Project& project, const std::string& path) {
    writeFileAtomically(path, formatProject(project));
}

}  // namespace lobewise
