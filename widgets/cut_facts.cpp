#include "widgets/cut_facts.h"

#include "engine/model/variation.h"
#include "widgets/wording.h"

namespace lobewise {
namespace {

QString lengthToSet(double mm) {
    return ShownUnits::setting(mm, Measure::Length) + "\u00A0" + ShownUnits::unit(Measure::Length);
}

}  // namespace

QString CutFacts::name(const Project& project, const Cut& cut) {
    const bool widths = cut.radialDepthMm || std::ranges::any_of(project.cuts, [](const Cut& other) {
                            return other.radialDepthMm.has_value();
                        });
    const Engagement at = project.engagementOf(cut);
    QStringList parts{Wording::of(cut)};
    if (widths) parts << tr("%1 wide").arg(lengthToSet(at.radialDepthMm));
    if (cut.direction) parts << Wording::of(at.direction);
    return parts.join(", ");
}

QString CutFacts::arc(const Engagement& engagement) {
    return tr("%1 wide").arg(lengthToSet(engagement.radialDepthMm)) + ", " + Wording::of(engagement.direction);
}

QString CutFacts::name(PassKind kind) {
    return QStringList{tr("Slot"), tr("Side roughing"), tr("Light deep pass")}.at(static_cast<int>(kind));
}

QString CutFacts::window(const Production& cut) {
    if (cut.speedWindowRpm.width() == 0)
        return tr("Keep the speed at %1 rpm.").arg(ShownUnits::setting(cut.speedRpm, Measure::Speed));
    return tr("Keep the speed between %1 and %2 rpm.")
        .arg(ShownUnits::setting(cut.speedWindowRpm.low, Measure::Speed),
             ShownUnits::setting(cut.speedWindowRpm.high, Measure::Speed));
}

QList<CutFact> CutFacts::settings(const Project& project, const Cut& cut) {
    const auto fact = [](const QString& name, double value, Measure measure) {
        return CutFact{name, ShownUnits::setting(value, measure), ShownUnits::unit(measure)};
    };
    const Engagement at = project.engagementOf(cut);
    QList<CutFact> facts{fact(tr("Speed"), cut.speedRpm, Measure::Speed)};
    const double feed = project.feedRateMmMin(cut.speedRpm, at);
    if (feed > 0 && project.hasWidth()) facts << fact(tr("Feed"), feed, Measure::FeedRate);
    // A lathe takes its feed by the turn.
    if (feed > 0 && !project.hasWidth()) facts << fact(tr("Feed per turn"), feed / cut.speedRpm, Measure::Length);
    facts << fact(tr("Depth"), cut.depthMm, Measure::Length);
    if (project.hasWidth()) facts << fact(tr("Width"), at.radialDepthMm, Measure::Length);
    return facts;
}

QStringList CutFacts::remarks(const Project& project, const Cut& cut) {
    const Engagement at = project.engagementOf(cut);
    QStringList phrases;
    if (project.hasWidth())
        phrases << Wording::of(at.direction) << tr("chip load %1").arg(lengthToSet(at.feedPerToothMm));
    if (const std::optional<double> speed = project.surfaceSpeedMMin(cut.speedRpm))
        phrases << tr("surface speed %1").arg(ShownUnits::amount(*speed, Measure::SurfaceSpeed, 3));
    if (project.knowsRemovalRate())
        phrases << tr("removes %1").arg(Wording::removalRate(project, project.removalRateCm3Min(cut, at)));
    return phrases;
}

QStringList CutFacts::load(const Load& load) {
    if (!load.powerW || !load.torqueNm) return {};
    return {tr("up to %1 and %2")
                .arg(ShownUnits::amount(*load.powerW / 1000, Measure::Power, 2),
                     ShownUnits::amount(*load.torqueNm, Measure::Torque, 2))};
}

QStringList CutFacts::bending(const Load& load) {
    if (!load.toolStressMpa || !load.deflectionUm) return {};
    return {tr("bends %1, at %2")
                .arg(ShownUnits::amount(*load.deflectionUm, Measure::Deflection, 2),
                     ShownUnits::amount(*load.toolStressMpa, Measure::Stress, 2))};
}

QString CutFacts::limitOf(const Production& cut) {
    return tr("Limited by: %1.").arg(nameOfLimit(cut.limitedBy));
}

QString CutFacts::beyondLimits(const Loads& loads, const Cut& cut) {
    QStringList names;
    for (const Limit limit : loads.exceededBy(cut)) names << nameOfLimit(limit);
    return names.empty() ? QString() : tr("This cut is beyond a limit: %1.").arg(names.join(", "));
}

QString CutFacts::readOut(const Analysis& analysis, const CutPoint& point) {
    const Project& project = analysis.project;
    const Cut cut = cutAt(analysis.asked, point, project.engagement());
    QStringList first{tr("%1:  %2 likely stable").arg(Wording::of(point), Wording::chance(analysis.chanceOf(cut)))};
    if (project.knowsRemovalRate())
        first << Wording::removalRate(project, project.removalRateCm3Min(point, project.engagement()))
              << tr("expected gain %1")
                     .arg(ShownUnits::amount(analysis.plan.gain.interpolated(point.speedRpm, point.depthMm),
                                             Measure::RemovalRate, 2));
    const Load asked = analysis.loads.of(point, project.engagement());
    QStringList second = QStringList{beyondLimits(analysis.loads, cut)} + load(asked) + bending(asked);
    second.removeAll(QString());
    return (first.join("  ·  ") + "\n" + second.join("  ·  ")).trimmed();
}

QString CutFacts::nameOfLimit(Limit limit) {
    return QStringList{tr("chatter"),          tr("spindle power"),       tr("spindle torque"),
                       tr("the flute length"), tr("the tool's strength"), tr("deflection"),
                       tr("the tool's reach"), tr("the range of depths"), tr("the tolerance"),
                       tr("surface speed"),    tr("spindle speed"),       tr("the machine's highest feed")}
        .at(static_cast<int>(limit));
}

QString CutFacts::left(const Analysis& analysis) {
    const Plan& plan = analysis.plan;
    if (!plan.best || plan.stop || !plan.promising) return {};
    return tr("The best speed is expected to add about %1\u00A0%.")
        .arg(Wording::number(100 * plan.prospect, plan.prospect < 0.1 ? 1 : 2));
}

QStringList CutFacts::shopWarnings(const Analysis& analysis) {
    QStringList texts;
    if (analysis.departure) texts << Wording::of(*analysis.departure);
    for (const Message& warning : analysis.warnings) {
        if (const std::optional<Message> plain = warning.inShopWords()) texts << Wording::of(*plain);
    }
    texts.removeDuplicates();
    return texts;
}

QString CutFacts::gain(const Project& project, const std::optional<BestCut>& best) {
    if (!best) return tr("No stable cut so far.");
    const Cut& first = *std::ranges::find_if(
        project.cuts, [](const Cut& cut) { return cut.enabled && cut.result == CutResult::Stable; });
    const int percent =
        qRound(100 * (best->removalRateCm3Min / project.removalRateCm3Min(first, project.engagementOf(first)) - 1));
    const QString rate = Wording::removalRate(project, best->removalRateCm3Min);
    const QString cut = name(project, project.cuts[best->index]) + (rate.isEmpty() ? rate : ", " + rate);
    if (percent >= 200)
        return tr("Best so far: %1. That removes %2 times as much as your first stable cut.")
            .arg(cut, Wording::number(1 + percent / 100.0, 2));
    return percent > 0 ? tr("Best so far: %1. That removes %2 % more than your first stable cut.")
                             .arg(cut, QString::number(percent))
                       : tr("Best so far: %1.").arg(cut);
}

}  // namespace lobewise
