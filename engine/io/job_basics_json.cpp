#include "engine/io/job_basics_json.h"

#include "engine/io/fields_json.h"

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

void readJobMaterial(JsonObject& json, Material& material) {
    material.name = json.text("name");
    json.object("force", [&](JsonObject& force) { readFields(force, forceFields, material.force); });
    material.chipExponent = json.optionalNumber("chip_exponent");
    material.surfaceSpeedMMin = intervalOrNone(json, "surface_speed_m_min");
    material.chipLoadPercent = json.optionalNumber("chip_load_percent");
    material.source = textOrNone(json, "source");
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

void readJobBasics(JsonObject& json, JobBasics& job, const JsonObject::Reader& tool,
                   const JsonObject::Reader& machine) {
    json.object("tool", [&](JsonObject& part) {
        job.toolName = textOrNone(part, "name");
        tool(part);
        if (part.has("condition")) job.condition = part.choice<ToolCondition>("condition");
    });
    json.object("machine", [&](JsonObject& part) {
        job.machineName = textOrNone(part, "name");
        machine(part);
        job.highestRpm = part.number("max_rpm");
        job.powerKw = part.optionalNumber("power_kw");
        job.torqueNm = part.optionalNumber("torque_n_m");
    });
    json.object("material", [&](JsonObject& material) { readJobMaterial(material, job.material); });
    job.surfaceSpeedMMin = json.optionalNumber("surface_speed_m_min");
    job.speedsRpm = intervalOrNone(json, "speed_rpm");
    job.tapTest = textOrNone(json, "tap_test");
    job.mapDepthMm = json.optionalNumber("map_depth_mm");
}

Json withJobBasics(Json own, const JobBasics& job) {
    putText(own["tool"], "name", job.toolName);
    own["tool"]["condition"] = nameOf(job.condition);
    putText(own["machine"], "name", job.machineName);
    own["machine"]["max_rpm"] = job.highestRpm;
    putIfGiven(own["machine"], "power_kw", job.powerKw);
    putIfGiven(own["machine"], "torque_n_m", job.torqueNm);
    own["material"] = jobMaterialJson(job.material);
    putIfGiven(own, "surface_speed_m_min", job.surfaceSpeedMMin);
    putInterval(own, "speed_rpm", job.speedsRpm);
    putText(own, "tap_test", job.tapTest);
    putIfGiven(own, "map_depth_mm", job.mapDepthMm);
    return own;
}

}  // namespace lobewise
