#include "engine/results/analysis.h"

#include <algorithm>

namespace lobewise {

double Analysis::chanceOf(const Cut& cut) const {
    for (const EngagementMap& map : *maps) {
        const auto column =
            std::ranges::find(map.probability.speedsRpm, cut.speedRpm) - map.probability.speedsRpm.begin();
        if (map.contends && map.view.engagement() == asked.engagementOf(cut) && column < std::ssize(map.limits))
            return map.limits[column].chanceAt(cut.depthMm);
    }
    return forecast->chances(conditionsOf(asked, {&cut, 1}), {}).front();
}

const EngagementMap* Analysis::mapAt(const Engagement& engagement) const {
    const auto found = std::ranges::find_if(
        *maps, [&](const EngagementMap& map) { return map.view.engagement().sameArc(engagement); });
    return found == maps->end() ? nullptr : &*found;
}

void Analysis::show(std::size_t map) {
    const EngagementMap& shown = maps->at(map);
    project = withEngagement(asked, shown.view.engagement());
    project.range = shown.view.range;
    probability = shown.probability;
    information = shown.information;
    plan.gain = gains.at(map);
    loads = shown.loads;
    mapUncertainty = uncertaintyOf(probability);
}

std::vector<CutConditions> conditionsOf(const Project& project, std::span<const Cut> cuts) {
    std::vector<CutConditions> all(cuts.size());
    std::ranges::transform(cuts, all.begin(),
                           [&](const Cut& cut) { return CutConditions{cut, project.engagementOf(cut)}; });
    return all;
}

double uncertaintyOf(const Grid& probability) {
    double mean = 0;
    for (const double p : probability.values)
        mean += std::min(p, 1 - p) / static_cast<double>(probability.values.size());
    return mean;
}

AnalysisPtr shownAt(const AnalysisPtr& analysis, const Engagement& engagement) {
    const EngagementMap* map = analysis ? analysis->mapAt(engagement) : nullptr;
    if (map == nullptr || map->view.engagement() == analysis->project.engagement()) return analysis;
    auto turned = std::make_shared<Analysis>(*analysis);
    turned->show(map - analysis->maps->data());
    return turned;
}

}  // namespace lobewise
