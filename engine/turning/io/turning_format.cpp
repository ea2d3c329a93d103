
#include "engine/io/fields_json.h"
#include "engine/io/process_format.h"
#include "engine/turning/model/turning_project.h"

namespace lobewise {

namespace {

class TurningFormat : public ProcessFormat {
public:
    [[nodiscard]] Setup readSetup(JsonObject& json) const override {
        Turning turning;
        if (json.has("cut"))
            json.object("cut", [&](JsonObject& cut) {
                turning = {cut.optionalNumber("workpiece_diameter_mm"), cut.optionalNumber("feed_per_rev_mm")};
            });
        return turning;
    }
    void writeSetup(const Project& project, Json& json) const override {
        Json cut;
        putIfGiven(cut, "workpiece_diameter_mm", turningOf(project).workpieceDiameterMm);
        putIfGiven(cut, "feed_per_rev_mm", turningOf(project).feedPerRevMm);
        if (!cut.empty()) json["cut"] = cut;
    }
    [[nodiscard]] Mode readMode(JsonObject& json, const Project& /*project*/) const override {
        TurningMode place;
        if (json.has("shape"))
            json.object("shape",
                        [&](JsonObject& shape) { place.shape = {shape.number("feed"), shape.number("cutting")}; });
        return {.place = place};
    }
    [[nodiscard]] Json modeJson(const Mode& mode) const override {
        Json json = withFields(Json::object(), mode);
        if (const std::optional<ModeShape>& shape = turningOf(mode).shape)
            json["shape"] = {{"feed", shape->feed}, {"cutting", shape->cutting}};
        return json;
    }

    [[nodiscard]] const char* placeColumn() const override { return "angle_deg"; }
    [[nodiscard]] Mode modeOf(Records& records, std::size_t row) const override {
        Mode mode{.place = TurningMode()};
        if (records.filled(row, "shape_feed"))
            turningOf(mode).shape = {records.number(row, "shape_feed"), records.number(row, "shape_cutting")};
        for (const Field field : turningModeFields) {
            const bool spare = turningOf(mode).shape && (field == Field::Stiffness || field == Field::Angle);
            if (!spare && records.filled(row, fieldInfo(field).key))
                mode.quantities[field] = records.quantity(row, fieldInfo(field).key);
        }
        return mode;
    }
};

}  // namespace

const ProcessFormat& formatFor(const Turning& /*setup*/) {
    static const TurningFormat format;
    return format;
}

}  // namespace lobewise
