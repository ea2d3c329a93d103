#pragma once

#include <nlohmann/json.hpp>
#include <string>

#include "engine/base/task_control.h"

namespace lobewise {

using Json = nlohmann::ordered_json;

/// Throws an InputError with the line and column of a syntax error, or with a key that stands twice.
[[nodiscard]] Json parseJson(const std::string& text);
/// Throws as parseJson() does, and builds nothing.
void requireJson(const std::string& text, std::size_t mostValues, const TaskControl& control);

/// An object for people to read and to compare: one line for each key, and for each object in a list.
[[nodiscard]] std::string formatJson(const Json& object);

}  // namespace lobewise
