#pragma once

#include "engine/io/json_object.h"
#include "engine/model/project.h"

namespace lobewise {

// The parts of a project file that nothing is learned from: measurements, the paper, pinned limits and figures.

void readAttachments(JsonObject& json, Project& project);
void writeAttachments(const Project& project, Json& json);

[[nodiscard]] Json meanForcesJson(const std::vector<MeanForce>& measured, const std::vector<MeanForce>& fitted);

}  // namespace lobewise
