#pragma once

#include "engine/io/json_object.h"

// The `job` of a project file.

namespace lobewise {

/// Nothing where the project has none. Anything else under that key is a script's own, and stays unread.
[[nodiscard]] std::optional<Job> readJob(JsonObject& project);
[[nodiscard]] Json jobJson(const Job& job);

}  // namespace lobewise
