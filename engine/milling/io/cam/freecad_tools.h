#pragma once

#include "engine/io/json_span.h"
#include "engine/milling/io/cam/cam_tool.h"

namespace lobewise {

/// The tool of a .fctb file.
[[nodiscard]] CamTool freeCadTool(const JsonMembers& bit);

/// The tools in the files that the list of a .fctl file names. One that cannot be read is warned of; if none can, that
/// is an InputError. `path` is that of the .fctl file.
[[nodiscard]] Parsed<std::vector<CamTool>> freeCadTools(const JsonSpan& list, const std::string& path,
                                                        const TaskControl& control);

}  // namespace lobewise
