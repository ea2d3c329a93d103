#include "engine/learning/cut_warnings.h"

#include <algorithm>

#include "engine/base/number_text.h"
#include "engine/base/text.h"
#include "engine/model/field_pairs.h"

namespace lobewise {
namespace {

using Indices = std::vector<std::size_t>;

void warnIfAny(Messages& warnings, const Message& message, const Indices& indices) {
    constexpr std::size_t mostNamed = 12;
    std::vector<std::string> numbers;
    for (std::size_t i = 0; i < std::min(indices.size(), mostNamed); ++i)
        numbers.push_back(std::to_string(indices[i] + 1));
    if (indices.size() > mostNamed) numbers.emplace_back("...");
    const Message words = numbers.size() == 1 ? translate("Engine", "cut %1") : translate("Engine", "cuts %1");
    if (!numbers.empty()) warnings.push_back(message.inner(words.arg(join(numbers, ", "))));
}

Indices cutsWhere(const Project& project, const std::function<bool(std::size_t)>& wanted) {
    Indices indices = project.enabledCuts();
    std::erase_if(indices, [&](std::size_t index) { return !wanted(index); });
    return indices;
}

bool surprises(const Cut& cut, double pModel) {
    return cut.result != CutResult::Marginal && (cut.result == CutResult::Stable ? pModel : 1 - pModel) < 0.15;
}

bool hasOppositeRepeat(const Project& project, const Cut& cut) {
    return cut.result != CutResult::Marginal && std::ranges::any_of(project.cuts, [&](const Cut& other) {
               return other.enabled && other.result != CutResult::Marginal && other.result != cut.result &&
                      project.sameSetting(cut, other);
           });
}

/// Chatter lies near a mode, or a few tooth frequencies beside one.
bool heardFarFromModes(const Project& project, const Cut& cut, std::optional<double> addedHz) {
    if (!cut.chatterHz || cut.result == CutResult::Stable) return false;
    if (addedHz && Interval{*addedHz / 1.5, *addedHz * 1.5}.contains(*cut.chatterHz)) return false;
    return std::ranges::none_of(project.modes, [&](const Mode& mode) {
        const Quantity hz = quantityOf(mode, Field::Frequency);
        const double spread = hz.hasSd() ? 3 * hz.sd : hz.uncertain() ? hz.nominal() : 0;
        return std::abs(*cut.chatterHz - hz.nominal()) <
               spread + 0.2 * hz.nominal() + 3 * project.passingHz(cut.speedRpm);
    });
}

Message beyondLimit(Limit limit) {
    switch (limit) {
        case Limit::Power:
            return translate("Engine", "May need more power than the machine has (%1).");
        case Limit::Torque:
            return translate("Engine", "May need more torque than the spindle has (%1).");
        case Limit::FluteLength:
            return translate("Engine", "Deeper than the flutes are long (%1).");
        case Limit::ToolStress:
            return translate("Engine", "May bend the tool enough to break it (%1).");
        case Limit::Deflection:
            return translate("Engine", "May deflect the tool more than is allowed (%1).");
        case Limit::SurfaceSpeed:
            return translate("Engine", "Above the highest surface speed (%1).");
        case Limit::Reach:
            return translate("Engine",
                             "So deep that the holder nears the stock, or deeper than the wall is high (%1).");
        case Limit::FeedRate:
            return translate("Engine", "Above the machine's highest feed (%1).");
        default:
            return translate("Engine", "At a speed that the spindle does not have (%1).");
    }
}

Message likelyCause(const Project& project, const Indices& tooBold, const Indices& tooCautious) {
    if (tooBold.size() + tooCautious.size() == 1)
        return translate("Engine",
                         "With only one such cut, its result, speed or depth may be logged wrongly. Repeat it.")
            .forShop(translate("Engine",
                               "One cut surprised Lobewise. Check that it is logged as you ran it, or run it again."));
    if (tooCautious.empty())
        return translate("Engine",
                         "Likely cause: the machine is weaker than the model. A mode may be missing, a clamp loose or "
                         "the tool worn.")
            .forShop(translate(
                "Engine",
                "The set-up is weaker than it should be. Check the clamping, the holder and the edges of the tool."));
    if (!tooBold.empty())
        return translate("Engine",
                         "Likely cause: the lobes lie at other speeds. A natural frequency may be outside its prior, "
                         "or a mode missing.");
    double lowestHz = INFINITY;
    for (const Mode& mode : project.modes) lowestHz = std::min(lowestHz, quantityOf(mode, Field::Frequency).nominal());
    const bool damped = std::ranges::count(project.process().forceKeys(), Field::ProcessDamping) > 0;
    const auto slow = [&](std::size_t index) { return project.passingHz(project.cuts[index].speedRpm) < lowestHz / 8; };
    if (damped && std::ranges::all_of(tooCautious, slow))
        return translate("Engine",
                         "Likely cause: process damping, since these are slow cuts. Give it a prior, or a wider one.");
    return translate(
        "Engine",
        "Likely cause: the machine is better damped or stiffer than the priors allow, or cuts with less force.");
}

/// Whether a milling job has chattered at a depth that nobody would rough with, and has no hope of much more at its
/// width. A cut that is narrow already would gain little from less width.
bool needsNarrowerCut(const Analysis& analysis) {
    const Project& project = analysis.asked;
    if (project.job() == nullptr || analysis.settings.varied().width) return false;
    const Engagement own = project.engagement();
    const double slotMm = project.process().widestCutMm(project).value();
    const double sliverMm = std::min(0.05 * slotMm, 0.6);
    const auto chattered = [&](const Cut& cut) {
        return cut.enabled && cut.result == CutResult::Unstable && cut.depthMm < sliverMm &&
               project.engagementOf(cut).sameArc(own);
    };
    const Plan& plan = analysis.plan;
    return own.radialDepthMm > 0.2 * slotMm && std::ranges::any_of(project.cuts, chattered) &&
           (!plan.next || plan.next->depthMm < sliverMm) &&
           (1 + plan.prospect) * plan.best.value_or(BestCut()).removalRateCm3Min <
               project.removalRateCm3Min({project.range.speedRpm.high, sliverMm}, own);
}

}  // namespace

Messages warnAboutRepeats(const Project& project) {
    Messages warnings;
    warnIfAny(
        warnings,
        translate("Engine", "The same cut is logged as both stable and chatter (%1). Check the log, or switch one off.")
            .forShop(translate(
                "Engine", "The same cut is logged as both stable and chatter (%1). Correct one, or strike it out.")),
        cutsWhere(project, [&](std::size_t i) { return hasOppositeRepeat(project, project.cuts[i]); }));
    return warnings;
}

Messages warnAboutLoads(const Analysis& analysis) {
    const Project& project = analysis.asked;
    std::map<Limit, Indices> beyond;
    for (const std::size_t index : project.enabledCuts()) {
        for (const Limit limit : analysis.loads.exceededBy(project.cuts[index])) beyond[limit].push_back(index);
    }
    Messages warnings;
    if (!analysis.loads.knowsAllLimits())
        warnings.push_back(translate("Engine",
                                     "Not all limits can be kept: they need force coefficients, the tool's stress "
                                     "needs a job, and turning needs the diameter and the feed."));
    for (const auto& [limit, indices] : beyond) warnIfAny(warnings, beyondLimit(limit).forShop(), indices);
    return warnings;
}

Messages warnAboutPlan(const Analysis& analysis, bool mayVary) {
    const Plan& plan = analysis.plan;
    Messages warnings;
    if (mayVary && needsNarrowerCut(analysis))
        warnings.push_back(translate("Engine",
                                     "At this width, chatter allows only very shallow cuts. Let the width vary too, "
                                     "shorten the stick-out, or hold the part more firmly.")
                               .forShop());
    if (plan.best && plan.production && plan.production->limitedBy == Limit::Range)
        warnings.push_back(
            translate("Engine", "The range of depths ends before chatter begins. Raise it to find more."));
    return warnings;
}

Messages warnAboutChips(const Analysis& analysis) {
    const Project& project = analysis.asked;
    if (!analysis.varies() || !analysis.plan.next) return {};
    const auto timesUsual = [&](const Engagement& at) {
        return at.feedPerToothMm / project.process().feedAtWidthMm(project, at.radialDepthMm);
    };
    const Engagement next = analysis.plan.next->engagement;
    if (timesUsual(next) < 1.25 * std::max(timesUsual(project.engagement()), 1.0)) return {};
    return {translate("Engine",
                      "At a width of %1 the feed gives a chip %2 times as thick as usual. Let the feed vary too, or "
                      "lower it.")
                .forShop()
                .length(next.radialDepthMm)
                .arg(roundToDigits(timesUsual(next), 2))};
}

Messages warnAboutDoubts(const Analysis& analysis) {
    Messages warnings;
    for (const std::size_t index :
         std::span(analysis.doubtedCuts).first(std::min<std::size_t>(analysis.doubtedCuts.size(), 3))) {
        const Cut& cut = analysis.asked.cuts[index];
        const bool possible =
            analysis.asked.job() == nullptr || cut.speedRpm <= analysis.asked.job()->machine.highestRpm;
        warnings.push_back(
            (possible ? translate("Engine",
                                  "Was cut %1 really stable at %2 and %3 rpm? That is so unlikely that nothing rests "
                                  "on it until another cut confirms it. If it is mistyped, correct it.")
                      : translate("Engine",
                                  "Was cut %1 really made at %2 and %3 rpm? The spindle cannot turn that fast, so "
                                  "nothing rests on it. Correct the cut, or the machine."))
                .forShop()
                .arg(static_cast<double>(index + 1))
                .length(cut.depthMm)
                .arg(cut.speedRpm));
    }
    return warnings;
}

std::optional<Message> describeDeparture(const Project& project, const Discrepancy::Departure& departure,
                                         std::span<const double> pModel) {
    const double factor = roundToDigits(std::exp(std::abs(departure.logFactor)), 1);
    // A lone surprise may be a slip in the log.
    const Indices surprising = cutsWhere(project, [&](std::size_t i) { return surprises(project.cuts[i], pModel[i]); });
    if ((departure.share < 0.6 && factor < 3) || surprising.size() < 2) return std::nullopt;
    if (factor < 2)
        return translate("Engine",
                         "The cuts do not follow the physics, so Lobewise now goes by them alone. Check the number of "
                         "teeth, uneven pitch and the clamping, and that all cuts had the same set-up.")
            .forShop();
    return (departure.logFactor > 0
                ? translate("Engine",
                            "The cuts go about %1 times deeper than the physics allows, so Lobewise now goes by them. "
                            "Check the stick-out, the material and the units of the depths.")
                : translate("Engine",
                            "Chatter starts about %1 times shallower than the physics says, so Lobewise now goes by "
                            "the cuts. Check the clamping of part and tool, the stick-out and the material."))
        .forShop()
        .arg(factor);
}

Messages warnAboutModel(const Analysis& analysis, std::span<const double> pModel, std::optional<double> partHz) {
    const Project& project = analysis.asked;
    const auto contradicted = [&](CutResult result) {
        return cutsWhere(project, [&](std::size_t i) {
            return project.cuts[i].result == result && std::ranges::count(analysis.doubtedCuts, i) == 0 &&
                   surprises(project.cuts[i], pModel[i]) && !hasOppositeRepeat(project, project.cuts[i]);
        });
    };
    const Indices tooBold = contradicted(CutResult::Unstable);
    const Indices tooCautious = contradicted(CutResult::Stable);
    Messages warnings;
    warnIfAny(
        warnings,
        translate("Engine", "The physics model says stable where the tool chattered (%1). Take care near them.")
            .forShop(translate("Engine", "Chatter came where none was expected (%1). Take care near those speeds.")),
        tooBold);
    warnIfAny(warnings, translate("Engine", "The physics model says chatter where the cut was stable (%1)."),
              tooCautious);
    if (!warnings.empty() && !analysis.departure) warnings.push_back(likelyCause(project, tooBold, tooCautious));
    warnIfAny(warnings,
              translate("Engine", "The chatter frequency is far from every mode (%1). A mode is probably missing.")
                  .forShop(translate("Engine",
                                     "It may be the part that chatters, and not the tool (%1). Check how it is held.")),
              cutsWhere(project, [&](std::size_t i) { return heardFarFromModes(project, project.cuts[i], partHz); }));
    if (partHz)
        warnings.push_back(
            translate("Engine",
                      "The tool does not explain the chatter near %1 Hz, so the map allows for a mode of the part or "
                      "the spindle there. A tap test would settle it.")
                .forShop(translate("Engine",
                                   "It may be the part or the spindle that chatters, near %1 Hz. Lobewise allows for "
                                   "that. Check how the part is held."))
                .arg(roundToDigits(*partHz, 2)));

    const std::vector<double> even = equalWeights(analysis.weights.size());
    for (const ParameterBelief& belief : analysis.parameters) {
        const std::vector<double> ends = quantiles(belief.prior, even, {0.005, 0.995});
        if (belief.derived || Interval{ends[0], ends[1]}.contains(belief.posteriorSummary.mean)) continue;
        warnings.push_back(translate("Engine",
                                     "The cuts contradict the prior of %1: they put it at %2, outside its central 99 "
                                     "%. Check it, or widen it.")
                               .arg(belief.id.path())
                               .arg(roundToDigits(belief.posteriorSummary.mean, 3)));
    }
    return warnings;
}

}  // namespace lobewise
