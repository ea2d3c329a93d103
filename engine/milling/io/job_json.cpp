#include "engine/milling/io/job_json.h"

#include "engine/io/fields_json.h"
#include "engine/model/validation.h"

namespace lobewise {
namespace {

std::string textOrNone(JsonObject& json, const std::string& key) {
    return json.has(key) ? json.text(key) : std::string();
}

void putText(Json& json, const char* key, const std::string& text) {
    if (!text.empty()) json[key] = text;
}

std::optional<Interval> intervalOrNone(JsonObject& json, const std::string& key) {
    return json.has(key) ? std::optional(readInterval(json, key)) : std::nullopt;
}

void putInterval(Json& json, const char* key, const std::optional<Interval>& interval) {
    if (interval) json[key] = {interval->low, interval->high};
}

void readJobTool(JsonObject& json, Job& job) {
    job.toolName = textOrNone(json, "name");
    job.assembly.stickOutMm = json.number("stick_out_mm");
    job.assembly.fluteLengthMm = json.optionalNumber("flute_length_mm");
    if (json.has("material")) job.assembly.material = json.choice<ToolMaterial>("material");
    if (json.has("condition")) job.condition = json.choice<ToolCondition>("condition");
    job.unevenPitch = json.has("uneven_pitch") && json.flag("uneven_pitch");
}

void readJobMachine(JsonObject& json, Job& job) {
    job.machineName = textOrNone(json, "name");
    job.assembly.taper = json.choice<Taper>("taper");
    job.highestRpm = json.number("max_rpm");
    job.powerKw = json.optionalNumber("power_kw");
    job.torqueNm = json.optionalNumber("torque_n_m");
    if (!json.has("spindle_modes")) return;
    json.eachObject("spindle_modes", limits::modes, [&](JsonObject& mode) {
        job.assembly.spindleModes.push_back(
            {mode.number("frequency_hz"), mode.number("stiffness_n_um"), mode.number("damping_ratio")});
    });
}

void readJobMaterial(JsonObject& json, Material& material) {
    material.name = json.text("name");
    json.object("force", [&](JsonObject& force) { readFields(force, forceFields, material.force); });
    material.chipExponent = json.optionalNumber("chip_exponent");
    material.surfaceSpeedMMin = intervalOrNone(json, "surface_speed_m_min");
    material.chipLoadPercent = json.optionalNumber("chip_load_percent");
    material.source = textOrNone(json, "source");
}

Json jobToolJson(const Job& job) {
    Json json;
    putText(json, "name", job.toolName);
    json["stick_out_mm"] = job.assembly.stickOutMm;
    putIfGiven(json, "flute_length_mm", job.assembly.fluteLengthMm);
    json["material"] = nameOf(job.assembly.material);
    json["condition"] = nameOf(job.condition);
    if (job.unevenPitch) json["uneven_pitch"] = true;
    return json;
}

Json jobMachineJson(const Job& job) {
    Json json;
    putText(json, "name", job.machineName);
    json["taper"] = nameOf(job.assembly.taper);
    json["max_rpm"] = job.highestRpm;
    putIfGiven(json, "power_kw", job.powerKw);
    putIfGiven(json, "torque_n_m", job.torqueNm);
    for (const SpindleMode& mode : job.assembly.spindleModes)
        json["spindle_modes"].push_back({{"frequency_hz", mode.frequencyHz},
                                         {"stiffness_n_um", mode.stiffnessNUm},
                                         {"damping_ratio", mode.dampingRatio}});
    return json;
}

Json jobMaterialJson(const Material& material) {
    Json json{{"name", material.name}, {"force", withFields(Json::object(), material.force)}};
    putIfGiven(json, "chip_exponent", material.chipExponent);
    putInterval(json, "surface_speed_m_min", material.surfaceSpeedMMin);
    putIfGiven(json, "chip_load_percent", material.chipLoadPercent);
    putText(json, "source", material.source);
    return json;
}

}  // namespace

std::optional<Job> readJob(JsonObject& project) {
    if (!project.holds("/job/tool/stick_out_mm")) return std::nullopt;
    Job job;
    project.object("job", [&](JsonObject& json) {
        json.object("tool", [&](JsonObject& tool) { readJobTool(tool, job); });
        json.object("holder", [&](JsonObject& holder) {
            job.assembly.holderDiameterMm = holder.optionalNumber("diameter_mm");
            job.assembly.holderLengthMm = holder.number("length_mm");
        });
        json.object("machine", [&](JsonObject& machine) { readJobMachine(machine, job); });
        json.object("material", [&](JsonObject& material) { readJobMaterial(material, job.material); });
        job.surfaceSpeedMMin = json.optionalNumber("surface_speed_m_min");
        job.speedsRpm = intervalOrNone(json, "speed_rpm");
        job.tapTest = textOrNone(json, "tap_test");
        job.mapDepthMm = json.optionalNumber("map_depth_mm");
    });
    return job;
}

Json jobJson(const Job& job) {
    Json json{{"tool", jobToolJson(job)},
              {"holder", {{"length_mm", job.assembly.holderLengthMm}}},
              {"machine", jobMachineJson(job)},
              {"material", jobMaterialJson(job.material)}};
    putIfGiven(json["holder"], "diameter_mm", job.assembly.holderDiameterMm);
    putIfGiven(json, "surface_speed_m_min", job.surfaceSpeedMMin);
    putInterval(json, "speed_rpm", job.speedsRpm);
    putText(json, "tap_test", job.tapTest);
    putIfGiven(json, "map_depth_mm", job.mapDepthMm);
    return json;
}

}  // namespace lobewise
