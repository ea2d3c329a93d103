#pragma once

#include "engine/model/project.h"

namespace lobewise {

// If the text has a header, these read it into the project and return the warnings.

/// After the project's.
std::optional<Messages> pasteCuts(Project& project, const std::string& text);
/// In place of the project's.
std::optional<Messages> pasteModes(Project& project, const std::string& text);

}  // namespace lobewise
