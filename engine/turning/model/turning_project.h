#pragma once

#include "engine/model/project.h"

namespace lobewise {

// For a project or a mode that is known to be of turning.

[[nodiscard]] inline const Turning& turningOf(const Project& project) {
    return std::get<Turning>(project.setup);
}
[[nodiscard]] inline Turning& turningOf(Project& project) {
    return std::get<Turning>(project.setup);
}
[[nodiscard]] inline const TurningMode& turningOf(const Mode& mode) {
    return std::get<TurningMode>(mode.place);
}
[[nodiscard]] inline TurningMode& turningOf(Mode& mode) {
    return std::get<TurningMode>(mode.place);
}

/// Empty ones for an analysis that has none.
[[nodiscard]] inline const TurningFindings& turningOf(const Findings& findings) {
    static const TurningFindings none;
    return std::holds_alternative<TurningFindings>(findings) ? std::get<TurningFindings>(findings) : none;
}

}  // namespace lobewise
