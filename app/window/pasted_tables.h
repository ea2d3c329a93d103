#pragma once

#include "engine/model/project.h"

namespace lobewise {

/// If the text has a header, adds its cuts to the project and returns the warnings.
std::optional<Messages> pasteCuts(Project& project, const std::string& text);
/// Whether it has the header of one.
[[nodiscard]] bool isModalTable(const std::string& text);

}  // namespace lobewise
