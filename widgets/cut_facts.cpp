#include "widgets/cut_facts.h"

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
    if (project.hasWidth()) facts << fact(tr("Width"), at.radialDepthMm, Measure::Length);
    return facts;
}

QStringList CutFacts::remarks(const Project& project, const Cut& cut) {
    const Engagement at = project.engagementOf(cut);
    QStringList phrases;
    if (project.hasWidth()) phrases << Wording::of(at.direction);
    if (const std::optional<double> speed = project.surfaceSpeedMMin(cut.speedRpm))
        phrases << tr("surface speed %1").arg(ShownUnits::amount(*speed, Measure::SurfaceSpeed, 3));
    if (project.knowsRemovalRate())
        phrases << tr("removes %1").arg(Wording::removalRate(project, project.removalRateCm3Min(cut, at)));
    return phrases;
}

QStringList CutFacts::load(const Load& load) {
    if (!load.powerW || !load.torqueNm) return {};
    return {
        tr("up to %1 kW and %2 N·m").arg(Wording::number(*load.powerW / 1000, 2), Wording::number(*load.torqueNm, 2))};
}

QStringList CutFacts::bending(const Load& load) {
    if (!load.toolStressMpa || !load.deflectionUm) return {};
    return {tr("bends %1 µm, at %2 MPa")
                .arg(Wording::number(*load.deflectionUm, 2), Wording::number(*load.toolStressMpa, 2))};
}

QString CutFacts::limitOf(const Production& cut) {
    return tr("Limited by: %1.").arg(nameOfLimit(cut.limitedBy));
}

QString CutFacts::beyondLimits(const Loads& loads, const Cut& cut) {
    QStringList names;
    for (const Limit limit : loads.exceededBy(cut)) names << nameOfLimit(limit);
    return names.empty() ? QString() : tr("This cut is beyond a limit: %1.").arg(names.join(", "));
}

QString CutFacts::nameOfLimit(Limit limit) {
    return QStringList{tr("chatter"),
                       tr("spindle power"),
                       tr("spindle torque"),
                       tr("flute length"),
                       tr("the tool's strength"),
                       tr("deflection"),
                       tr("the range of depths"),
                       tr("surface speed"),
                       tr("spindle speed")}
        .at(static_cast<int>(limit));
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
