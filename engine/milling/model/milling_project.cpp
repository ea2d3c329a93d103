#include "engine/milling/model/milling_project.h"

namespace lobewise {

void setEngagement(Project& project, const Engagement& other) {
    const auto unless = [](auto made, auto shared) { return made == shared ? std::nullopt : std::optional(made); };
    for (Cut& cut : project.cuts) {
        const Engagement made = project.engagementOf(cut);
        cut.direction = unless(made.direction, other.direction);
        cut.radialDepthMm = unless(made.radialDepthMm, other.radialDepthMm);
        cut.feedPerToothMm = unless(made.feedPerToothMm, other.feedPerToothMm);
    }
    millingOf(project).engagement = other;
}

const Job* jobOf(const Project& project) {
    const auto* milling = std::get_if<Milling>(&project.setup);
    return milling != nullptr && milling->job ? &*milling->job : nullptr;
}

Job* jobOf(Project& project) {
    auto* milling = std::get_if<Milling>(&project.setup);
    return milling != nullptr && milling->job ? &*milling->job : nullptr;
}

}  // namespace lobewise
