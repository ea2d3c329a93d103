#include "engine/model/variation.h"

#include <algorithm>

#include "engine/base/text.h"
#include "engine/model/job_data.h"

namespace lobewise {

Engagement engagementAt(const Project& project, const Variation& vary, double widthMm, MillingDirection side) {
    return {side, widthMm,
            vary.feed ? project.process().feedAtWidthMm(project, widthMm) : project.engagement().feedPerToothMm};
}

bool alike(const Project& project, const Engagement& first, const Engagement& second) {
    constexpr double nearly = 0.97;
    const auto [narrowMm, wideMm] = std::minmax(first.radialDepthMm, second.radialDepthMm);
    return narrowMm >= nearly * wideMm && (first.direction == second.direction ||
                                           narrowMm >= nearly * project.process().widestCutMm(project).value_or(0));
}

Project withEngagement(Project project, const Engagement& other) {
    std::optional<double>& highestMMin = project.machineLimits.surfaceSpeedMMin;
    const bool follows =
        highestMMin && project.job() != nullptr && highestMMin == limitsOfJob(project).surfaceSpeedMMin;
    project.process().setEngagement(project, other);
    if (follows) highestMMin = std::min(highestMMin, limitsOfJob(project).surfaceSpeedMMin);
    return project;
}

Cut cutAt(const Project& project, const CutPoint& point, const Engagement& engagement) {
    const Engagement usual = project.engagement();
    Cut cut = makeCut(point, CutResult::Stable);
    if (engagement.direction != usual.direction) cut.direction = engagement.direction;
    if (engagement.radialDepthMm != usual.radialDepthMm) cut.radialDepthMm = engagement.radialDepthMm;
    if (engagement.feedPerToothMm != usual.feedPerToothMm) cut.feedPerToothMm = engagement.feedPerToothMm;
    return cut;
}

}  // namespace lobewise
