#include "engine/milling/model/cutting_data.h"

#include <cmath>

#include "engine/base/number_text.h"
#include "engine/milling/model/milling_project.h"
#include "engine/model/job_data.h"
#include "engine/model/units.h"

namespace lobewise {
namespace {

// By ToolMaterial.

constexpr std::array feedFactors{1.0, 0.7, 1.0};
/// About a third of the strength in bending, for fatigue and for the notches of the flutes.
constexpr std::array allowedStressesMpa{1200.0, 900.0, 500.0};

/// From 0 for the lightest cut to 0.5 for one whose chip gets as thick as the feed.
double immersionOf(const Project& project, double widthMm) {
    return std::min(widthMm / millingOf(project).tool.diameterMm, 0.5);
}

/// The share of the feed that the thickest chip is taken to have.
double thinningAt(const Project& project, double widthMm) {
    const double immersion = immersionOf(project, widthMm);
    const double radial = std::max(2 * std::sqrt(immersion * (1 - immersion)), 0.5);
    return std::max(radial * chipThinningOf(project), 1.0 / 3);
}

std::size_t toolMaterialOf(const Project& project) {
    return static_cast<std::size_t>(millingOf(project).job.value().assembly.material);
}

}  // namespace

std::optional<double> widthOfShareMm(const Project& project) {
    const std::optional<double> share = jobOf(project)->widthShare;
    const double diameterMm = millingOf(project).tool.diameterMm;
    return share ? std::optional(std::min(roundToDigits(*share * diameterMm, 9), diameterMm)) : std::nullopt;
}

double usualFeedMm(const Project& project) {
    return thinnedFeedMm(project, project.engagement().radialDepthMm);
}

double thinnedFeedMm(const Project& project, double widthMm) {
    const Engagement own = project.engagement();
    if (jobOf(project) == nullptr && widthMm == own.radialDepthMm) return own.feedPerToothMm;
    const double chipMm = jobOf(project) != nullptr ? usualChipMm(project, millingOf(project).tool.diameterMm) *
                                                          feedFactors.at(toolMaterialOf(project))
                                                    : own.feedPerToothMm * thinningAt(project, own.radialDepthMm);
    const double feedMm = roundToDigits(chipMm / thinningAt(project, widthMm), 2);
    return jobOf(project) != nullptr ? reachableFeedMm(project, feedMm) : feedMm;
}

double coolingOfCutter(const Project& project) {
    return std::min(std::pow(0.5 / immersionOf(project, project.engagement().radialDepthMm), 0.25), 1.8);
}

MachineLimits limitsOfCutter(const Project& project) {
    const MilledPart& part = jobOf(project)->part;
    return {.fluteLengthMm = jobOf(project)->assembly.flutesMm(millingOf(project).tool.diameterMm),
            .toolStressMpa = allowedStressesMpa.at(toolMaterialOf(project)),
            // A tenth of its thickness, which leaves it far from a lasting bend.
            .deflectionUm = part.kind == PartKind::Wall ? std::optional(100 * part.wall.thicknessMm) : std::nullopt};
}

double reachOfCutterMm(const Project& project) {
    const Job& job = *jobOf(project);
    const double clearanceMm = std::clamp(0.1 * job.assembly.stickOutMm, 0.6, 2.0);
    return std::min(job.assembly.stickOutMm - clearanceMm,
                    job.part.kind == PartKind::Wall ? job.part.wall.heightMm : INFINITY);
}

double chipThinningOf(const Project& project) {
    return CuttingEdge(millingOf(project).tool).thinningAt(project.plan.depthMm.value_or(HUGE_VAL) * units::mm);
}

}  // namespace lobewise
