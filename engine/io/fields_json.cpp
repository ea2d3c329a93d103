#include "engine/io/fields_json.h"

namespace lobewise {
namespace {

Quantity readPrior(JsonObject& json) {
    Quantity prior;
    prior.distribution = json.choice<Distribution>("distribution");
    if (prior.distribution != Distribution::Uniform) prior.mean = json.number("mean");
    if (prior.hasSd()) prior.sd = json.number("sd");
    if (prior.uncertain()) {
        prior.min = json.optionalNumber("min");
        prior.max = json.optionalNumber("max");
    }
    return prior;
}

Json quantityJson(const Quantity& quantity) {
    if (!quantity.uncertain()) return quantity.mean;
    Json json{{"distribution", nameOf(quantity.distribution)}};
    if (quantity.distribution != Distribution::Uniform) json["mean"] = quantity.mean;
    if (quantity.hasSd()) json["sd"] = quantity.sd;
    putIfGiven(json, "min", quantity.min);
    putIfGiven(json, "max", quantity.max);
    return json;
}

}  // namespace

void readFields(JsonObject& json, std::span<const Field> fields, FieldSet& set) {
    for (const Field field : fields) {
        const std::string key = fieldInfo(field).key;
        if (json.holdsObject(key))
            json.object(key, [&](JsonObject& prior) { set.quantities[field] = readPrior(prior); });
        else if (json.has(key))
            set.quantities[field] = Quantity::fixed(json.number(key));
    }
    if (!json.has("reference")) return;
    json.object("reference", [&](JsonObject& measured) {
        for (const Field field : fields) {
            if (const std::optional<double> value = measured.optionalNumber(fieldInfo(field).key))
                set.references[field] = *value;
        }
    });
}

Json withFields(Json json, const FieldSet& set) {
    for (const auto& [field, quantity] : set.quantities) json[fieldInfo(field).key] = quantityJson(quantity);
    for (const auto& [field, value] : set.references) json["reference"][fieldInfo(field).key] = value;
    return json;
}

Interval readInterval(JsonObject& json, const std::string& key) {
    const std::vector<double> ends = json.numbers(key);
    if (ends.size() != 2) throw InputError(json.pathOf(key), translate("Engine", "must be [low, high]"));
    return {ends[0], ends[1]};
}

}  // namespace lobewise
