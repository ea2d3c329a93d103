#pragma once

#include "engine/base/task_control.h"
#include "engine/model/project.h"

namespace lobewise {

/// The project with all that a job leaves unsaid, as further modes after its own: a part that may be flexible, and the
/// tool's estimated modes if its tap test is implausible. A warning names such a test for as long as it is there.
[[nodiscard]] Parsed<Project> withUnmentionedModes(Project project, const TaskControl& control);

}  // namespace lobewise
