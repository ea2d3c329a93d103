
#include "engine/io/fields_json.h"
#include "engine/io/process_format.h"
#include "engine/milling/io/job_json.h"
#include "engine/milling/model/milling_project.h"

namespace lobewise {

namespace {

Tool readTool(JsonObject& json) {
    Tool tool;
    tool.diameterMm = json.number("diameter_mm");
    tool.teeth = json.integer("teeth");
    tool.helixDeg = json.optionalNumber("helix_deg").value_or(0);
    tool.cornerRadiusMm = json.optionalNumber("corner_radius_mm").value_or(0);
    tool.leadAngleDeg = json.optionalNumber("lead_angle_deg").value_or(90);
    for (const char* key : {"tilt_deg", "tilt_angle_deg"}) {
        if (json.optionalNumber(key).value_or(0) != 0)
            throw InputError(json.pathOf(key),
                             translate("Engine", "a tilted tool is not modelled, only an upright one"));
    }
    if (json.has("runout_um")) tool.runoutUm = json.numbers("runout_um");
    if (json.has("pitch_deg")) tool.pitchDeg = json.numbers("pitch_deg");
    return tool;
}

Json toolJson(const Tool& tool) {
    Json json{{"diameter_mm", tool.diameterMm}, {"teeth", tool.teeth}};
    if (tool.helixDeg != 0) json["helix_deg"] = tool.helixDeg;
    if (tool.cornerRadiusMm != 0) json["corner_radius_mm"] = tool.cornerRadiusMm;
    if (tool.leadAngleDeg != 90) json["lead_angle_deg"] = tool.leadAngleDeg;
    if (!tool.runoutUm.empty()) json["runout_um"] = tool.runoutUm;
    if (!tool.pitchDeg.empty()) json["pitch_deg"] = tool.pitchDeg;
    return json;
}

class MillingFormat : public ProcessFormat {
public:
    [[nodiscard]] Setup readSetup(JsonObject& json) const override {
        Milling milling;
        json.object("tool", [&](JsonObject& tool) { milling.tool = readTool(tool); });
        json.object("cut", [&](JsonObject& cut) {
            milling.engagement = {cut.choice<MillingDirection>("direction"), cut.number("radial_depth_mm"),
                                  cut.number("feed_per_tooth_mm")};
        });
        milling.job = readJob(json);
        return milling;
    }
    void writeSetup(const Project& project, Json& json) const override {
        const auto& [tool, cut, job] = millingOf(project);
        json["tool"] = toolJson(tool);
        json["cut"] = {{"direction", nameOf(cut.direction)},
                       {"radial_depth_mm", cut.radialDepthMm},
                       {"feed_per_tooth_mm", cut.feedPerToothMm}};
        if (job) json["job"] = jobJson(*job);
    }
    [[nodiscard]] Mode readMode(JsonObject& json, const Project& project) const override {
        return {.place = MillingMode{json.choice<Body>("body"), json.choice<Axis>("direction"),
                                     json.optionalNumber("pivot_mm")},
                // Without a job, the key is a script's own.
                .estimated = millingOf(project).job && json.has("estimated") && json.flag("estimated")};
    }
    [[nodiscard]] Json modeJson(const Mode& mode) const override {
        const auto& [body, axis, pivotMm] = millingOf(mode);
        Json json = withFields({{"body", nameOf(body)}, {"direction", nameOf(axis)}}, mode);
        putIfGiven(json, "pivot_mm", pivotMm);
        if (mode.estimated) json["estimated"] = true;
        return json;
    }

    [[nodiscard]] const char* placeColumn() const override { return "direction"; }
    [[nodiscard]] Messages checkModeColumns(const Records& records) const override {
        records.requireColumn("direction");
        if (records.has("body")) return {};
        return {translate("Engine", "The table has no column for the body, so all modes are taken as the tool's.")};
    }
    [[nodiscard]] Mode modeOf(Records& records, std::size_t row) const override {
        static const std::map<std::string, Body> bodies{
            {"tool", Body::Tool}, {"workpiece", Body::Workpiece}, {"part", Body::Workpiece}};
        static const std::map<std::string, Axis> axes{{"x", Axis::X},  {"xx", Axis::X}, {"y", Axis::Y},
                                                      {"yy", Axis::Y}, {"z", Axis::Z},  {"zz", Axis::Z}};
        Mode mode;
        if (records.has("body")) millingOf(mode).body = records.choice(row, "body", bodies, allNames<Body>());
        millingOf(mode).axis = records.choice(row, "direction", axes, allNames<Axis>());
        // Fitting programs print both ways of giving a mode side by side.
        const bool byFrequency = records.filled(row, "frequency_hz") && records.filled(row, "damping_ratio");
        for (const Field field : millingModeFields) {
            const bool spare = byFrequency && (field == Field::Mass || field == Field::Damping);
            if (!spare && records.filled(row, fieldInfo(field).key))
                mode.quantities[field] = records.quantity(row, fieldInfo(field).key);
        }
        millingOf(mode).pivotMm = records.optionalNumber(row, "pivot_mm");
        return mode;
    }
};

}  // namespace

const ProcessFormat& formatFor(const Milling& /*setup*/) {
    static const MillingFormat format;
    return format;
}

}  // namespace lobewise
