#pragma once

#include "engine/io/json_object.h"
#include "engine/model/fields.h"

// Values that several parts of a project file have.

namespace lobewise {

/// Numbers or priors, and their references.
void readFields(JsonObject& json, std::span<const Field> fields, FieldSet& set);
[[nodiscard]] Json withFields(Json json, const FieldSet& set);

[[nodiscard]] Interval readInterval(JsonObject& json, const std::string& key);

template <class T>
void putIfGiven(Json& json, const char* key, const std::optional<T>& value) {
    if (value) json[key] = *value;
}

}  // namespace lobewise
