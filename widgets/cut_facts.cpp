#include "widgets/cut_facts.h"

#include "engine/planning/plan.h"
#include "widgets/wording.h"

namespace lobewise {

QList<CutFact> CutFacts::settings(const Project& project, const Cut& cut) {
    const auto fact = [](const QString& name, double value, Measure measure) {
        return CutFact{name, ShownUnits::number(value, measure, 4), ShownUnits::unit(measure)};
    };
    const Engagement at = project.engagementOf(cut);
    QList<CutFact> facts{{tr("Speed"), Wording::number(cut.speedRpm, 6), tr("rpm")}};
    if (const double feed = project.feedRateMmMin(cut.speedRpm, at); feed > 0)
        facts << fact(tr("Feed"), feed, Measure::FeedRate);
    facts << fact(tr("Depth"), cut.depthMm, Measure::Length);
    if (!project.turning()) facts << fact(tr("Width"), at.radialDepthMm, Measure::Length);
    return facts;
}

QStringList CutFacts::remarks(const Project& project, const Cut& cut) {
    const Engagement at = project.engagementOf(cut);
    QStringList phrases;
    if (!project.turning()) phrases << Wording::of(at.direction);
    if (const std::optional<double> speed = project.surfaceSpeedMMin(cut.speedRpm))
        phrases << tr("surface speed %1").arg(ShownUnits::amount(*speed, Measure::SurfaceSpeed, 3));
    if (project.knowsRemovalRate())
        phrases << tr("removes %1").arg(Wording::removalRate(project, project.removalRateCm3Min(cut, at)));
    return phrases;
}

QString CutFacts::gain(const Project& project) {
    const std::optional<BestCut> best = bestCut(project);
    if (!best) return tr("No stable cut so far.");
    const Cut& first = *std::ranges::find_if(
        project.cuts, [](const Cut& cut) { return cut.enabled && cut.result == CutResult::Stable; });
    const int percent =
        qRound(100 * (best->removalRateCm3Min / project.removalRateCm3Min(first, project.engagementOf(first)) - 1));
    const QString rate = Wording::removalRate(project, best->removalRateCm3Min);
    const QString cut = Wording::of(project.cuts[best->index]) + (rate.isEmpty() ? rate : ", " + rate);
    return percent > 0 ? tr("Best so far: %1. That removes %2 % more than your first stable cut.")
                             .arg(cut, QString::number(percent))
                       : tr("Best so far: %1.").arg(cut);
}

}  // namespace lobewise
