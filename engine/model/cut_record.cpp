#include "engine/model/cut_record.h"

#include <algorithm>
#include <cmath>
#include "engine/base/grid.h"
#include "engine/model/variation.h"

namespace lobewise {

bool ranStable(const Project& project, const Cut& cut) {
    return cut.enabled && cut.result == CutResult::Stable && std::ranges::none_of(project.cuts, [&](const Cut& other) {
               return other.enabled && other.result != CutResult::Stable && project.sameSetting(cut, other);
           });
}

std::optional<BestCut> bestCut(const Project& project) {
    std::optional<BestCut> best;
    for (const std::size_t index : project.enabledCuts()) {
        const Cut& cut = project.cuts[index];
        const double rate = project.removalRateCm3Min(cut, project.engagementOf(cut));
        if ((!best || rate > best->removalRateCm3Min) && ranStable(project, cut)) best = BestCut{index, rate};
    }
    return best;
}

double shallowestFailureMm(const Project& project, double speedRpm) {
    double depthMm = INFINITY;
    for (const Cut& cut : project.cuts) {
        if (cut.enabled && cut.result != CutResult::Stable &&
            std::abs(cut.speedRpm - speedRpm) <= speedError * std::max(cut.speedRpm, speedRpm) &&
            alike(project, project.engagementOf(cut), project.engagement()))
            depthMm = std::min(depthMm, cut.depthMm);
    }
    return depthMm;
}

Project withFewCuts(Project project, std::size_t most, std::size_t kept) {
    const std::vector<std::size_t> indices = project.indicesInOrder();
    if (indices.size() <= most) return project;
    for (const std::size_t index : indices) project.cuts[index].enabled = index == kept;
    for (const std::size_t place : spreadIndices(indices.size(), most - 1)) project.cuts[indices[place]].enabled = true;
    return project;
}

bool sameSpeed(double firstRpm, double secondRpm) {
    return std::abs(firstRpm / secondRpm - 1) < 0.002;
}

void noteStatedChances(Project& project, const Project& before,
                       const std::function<std::optional<double>(const Cut&)>& chanceOf) {
    if (project.cuts.size() < before.cuts.size()) return;
    for (std::size_t i = 0; i < before.cuts.size(); ++i) {
        const Cut& old = before.cuts[i];
        const bool same = static_cast<const CutPoint&>(old) == project.cuts[i] &&
                          before.engagementOf(old) == project.engagementOf(project.cuts[i]);
        project.cuts[i].statedChance = same ? old.statedChance : std::nullopt;
    }
    if (project.cuts.size() != before.cuts.size() + 1) return;
    if (const std::optional<double> chance = chanceOf(project.cuts.back()))
        project.cuts.back().statedChance = std::round(1000 * *chance) / 1000;
}

}  // namespace lobewise
