#pragma once

#include "engine/model/project.h"

namespace lobewise {

// For a project or a mode that is known to be of milling.

[[nodiscard]] inline const Milling& millingOf(const Project& project) {
    return std::get<Milling>(project.setup);
}
[[nodiscard]] inline Milling& millingOf(Project& project) {
    return std::get<Milling>(project.setup);
}
[[nodiscard]] inline const MillingMode& millingOf(const Mode& mode) {
    return std::get<MillingMode>(mode.place);
}
[[nodiscard]] inline MillingMode& millingOf(Mode& mode) {
    return std::get<MillingMode>(mode.place);
}

/// For the map and for new cuts. Those in the log keep what they were made with.
void setEngagement(Project& project, const Engagement& other);

/// Of any project; null unless it has a milling job.
[[nodiscard]] const Job* jobOf(const Project& project);
[[nodiscard]] Job* jobOf(Project& project);

}  // namespace lobewise
