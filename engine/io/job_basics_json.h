#pragma once

#include <functional>

#include "engine/io/json_object.h"
#include "engine/model/job_basics.h"

namespace lobewise {

// The `job` of a project file, as far as all processes have it.

/// From that object. `tool` and `machine` read what a process adds to those two.
void readJobBasics(JsonObject& json, JobBasics& job, const JsonObject::Reader& tool, const JsonObject::Reader& machine);
/// `own` is that object with the keys that a process adds.
[[nodiscard]] Json withJobBasics(Json own, const JobBasics& job);

}  // namespace lobewise
