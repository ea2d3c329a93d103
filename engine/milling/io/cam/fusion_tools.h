#pragma once

#include "engine/io/json_span.h"
#include "engine/milling/io/cam/cam_tool.h"

namespace lobewise {

/// The tools in the `data` of a Fusion library, without its holders. Throws an InputError.
[[nodiscard]] std::vector<CamTool> fusionTools(const JsonSpan& data, const TaskControl& control);

}  // namespace lobewise
