#include "engine/planning/planner.h"

#include <algorithm>

#include "engine/base/number_text.h"
#include "engine/planning/gate.h"
#include "engine/planning/planner_options.h"

namespace lobewise {
namespace {

double riskOf(const Project& project, const PlanSettings& settings) {
    return settings.maxRisk.value_or(defaultRisk(project));
}

double rateOf(const Project& project, const CutConditions& cut) {
    return project.removalRateCm3Min(cut, cut.engagement);
}

/// Hands `take` the admissible cuts at one speed of a map, from the shallowest, with their expected gain.
template <class Take>
void forEachCut(const EngagementMap& map, const Gate& gate, const PlanSettings& settings, std::size_t column,
                double bestRate, const Take& take) {
    const double speedRpm = map.probability.speedsRpm[column];
    const double ratePerMm = map.view.removalRateCm3Min({speedRpm, 1}, map.view.engagement());
    const auto offer = [&](std::size_t row, double depthMm, double chance) {
        take(row, depthMm, chance, chance * std::max(ratePerMm * depthMm - bestRate, 0.0));
    };
    const std::vector<double>& depthsMm = map.probability.depthsMm;
    const Interval allowedMm{gate.shallowestMm(), gate.deepestAt(speedRpm).depthMm};
    if (settings.depthMm) {
        const std::size_t row =
            std::ranges::lower_bound(depthsMm.begin(), depthsMm.end() - 1, *settings.depthMm) - depthsMm.begin();
        if (*settings.depthMm <= allowedMm.high)
            offer(row, *settings.depthMm, map.limits[column].chanceAt(*settings.depthMm));
        return;
    }
    for (std::size_t row = 0; row < depthsMm.size(); ++row) {
        if (allowedMm.contains(depthsMm[row])) offer(row, depthsMm[row], map.probability.at(column, row));
    }
}

/// Of the cuts that have a gain. The planner must see beyond the user's bound, or it never finds the lobes that take a
/// few steps to climb.
double leastChanceOf(const EngagementMap& map, const Gate& gate, const PlanSettings& settings, double bestRate) {
    const double usual = 1 - std::max(riskOf(map.view, settings), plannerOptions.longShotRisk);
    double most = 0;
    for (std::size_t column = 0; column < map.limits.size(); ++column)
        forEachCut(map, gate, settings, column, bestRate, [&](std::size_t, double, double chance, double gain) {
            most = std::max(most, chance >= usual ? gain : 0);
        });
    return most < plannerOptions.spentGain * bestRate ? std::min(usual, 1 - plannerOptions.hopelessRisk) : usual;
}

/// A test, and the value by which it was chosen.
struct Candidate {
    Proposal cut;
    double value = 0;
    std::size_t map = 0;
    double peakMm = 0;  ///< Where that value lies, before the cut was cut back.
};

/// One for each speed that has any.
std::vector<Candidate> candidatesForRate(const EngagementMap& map, const PlanSettings& settings, double bestRate,
                                         double maxRisk) {
    const Gate gate(map.view, map.loads, settings);
    const double leastChance = leastChanceOf(map, gate, settings, bestRate);
    std::vector<Candidate> all;
    for (std::size_t column = 0; column < map.limits.size(); ++column) {
        const double speedRpm = map.probability.speedsRpm[column];
        Candidate peak{.value = 1e-9};
        forEachCut(map, gate, settings, column, bestRate, [&](std::size_t, double depthMm, double chance, double gain) {
            if (chance >= leastChance && gain > peak.value)
                peak = {{{{speedRpm, depthMm}, map.view.engagement()}, chance}, gain, 0, depthMm};
        });
        if (peak.peakMm == 0) continue;
        if (1 - peak.cut.pStable > maxRisk) {
            const LimitSamples& limits = map.limits[column];
            const std::optional<Proposal> safe =
                gate.admissible(speedRpm, std::min(peak.peakMm, limits.depthWithChanceMm(1 - maxRisk)), limits);
            if (!safe || safe->depthMm < plannerOptions.leastStep * gate.provenMm(speedRpm)) continue;
            peak.cut = *safe;
        } else if (settings.inches.value_or(false) && !settings.depthMm) {
            // The rows of a map are finer than anybody sets a depth in inches.
            const std::optional<Proposal> round = gate.admissible(speedRpm, 1.02 * peak.peakMm, map.limits[column]);
            if (round && 1 - round->pStable <= maxRisk &&
                rateOf(map.view, *round) > plannerOptions.leastStep * bestRate) {
                peak.cut = *round;
                peak.peakMm = round->depthMm;
            }
        }
        peak.cut.gainCm3Min = peak.cut.pStable * std::max(rateOf(map.view, peak.cut) - bestRate, 0.0);
        peak.cut.information = map.information.interpolated(speedRpm, peak.cut.depthMm);
        all.push_back(peak);
    }
    return all;
}

/// Likewise. Nobody should be sent to test less than has run quietly.
std::vector<Candidate> candidatesForInformation(const Analysis& analysis, const EngagementMap& map, double bestRate,
                                                double maxRisk) {
    const Project unaware = analysis.mayRepeat ? withoutCuts(map.view) : Project();
    const Gate gate(analysis.mayRepeat ? unaware : map.view, map.loads, analysis.settings);
    std::vector<Candidate> all;
    for (std::size_t column = 0; column < map.limits.size(); ++column) {
        const double speedRpm = map.probability.speedsRpm[column];
        const double provenMm = 1.005 * gate.provenMm(speedRpm);
        Candidate peak{.value = 1e-9};
        forEachCut(map, gate, analysis.settings, column, bestRate,
                   [&](std::size_t row, double depthMm, double chance, double gain) {
                       const double information = map.information.at(column, row);
                       if (depthMm > provenMm && 1 - chance <= maxRisk && information > peak.value + 1e-12)
                           peak = {{{{speedRpm, depthMm}, map.view.engagement()}, chance, gain, information},
                                   information,
                                   0,
                                   depthMm};
                   });
        if (peak.peakMm > 0) all.push_back(peak);
    }
    return all;
}

/// Ties go to the shallower cut, and then to the slower one.
std::optional<Candidate> bestOf(const std::vector<Candidate>& all,
                                const std::function<bool(const Proposal&)>& wanted = {}) {
    std::optional<Candidate> best;
    for (const Candidate& each : all) {
        const bool better = !best || each.value > best->value + 1e-12 ||
                            (each.value > best->value - 1e-12 && each.cut.depthMm < best->cut.depthMm);
        if (better && (!wanted || wanted(each.cut))) best = each;
    }
    return best;
}

/// From all maps that contend.
std::vector<Candidate> candidatesOf(const Analysis& analysis, bool forRate, double maxRisk) {
    const double bestRate = analysis.plan.best.value_or(BestCut()).removalRateCm3Min;
    std::vector<Candidate> all;
    for (std::size_t index = 0; index < analysis.maps->size(); ++index) {
        const EngagementMap& map = (*analysis.maps)[index];
        if (!map.contends) continue;
        for (Candidate& each : forRate ? candidatesForRate(map, analysis.settings, bestRate, maxRisk)
                                       : candidatesForInformation(analysis, map, bestRate, maxRisk)) {
            each.map = index;
            all.push_back(std::move(each));
        }
    }
    return all;
}

Proposal proposalOf(const Analysis& analysis, const Candidate& chosen, const Message& reason) {
    const EngagementMap& map = (*analysis.maps)[chosen.map];
    Proposal cut = Gate(map.view, map.loads, analysis.settings).loaded(chosen.cut);
    cut.reason = reason;
    return cut;
}

Message reasonFor(const Analysis& analysis, const Candidate& next, double maxRisk) {
    const Plan& plan = analysis.plan;
    if (plan.goal == Goal::Map) return translate("Engine", "Settles most of the map.");
    if (plan.goal == Goal::Parameters) return translate("Engine", "Teaches most about the machine.");
    const double percent = std::round(100 * maxRisk);
    if (next.cut.depthMm < next.peakMm)
        return translate("Engine", "The most promising speed, cut back from %1 to keep the risk within %2 %.")
            .length(next.peakMm)
            .arg(percent);
    const double peak = std::ranges::max(analysis.gains[next.map].values);
    if (analysis.settings.depthMm)
        return translate("Engine", "The most promising cut at the part's depth, with a risk within %1 %.").arg(percent);
    if (next.value < peak)
        return translate("Engine",
                         "The most promising cut with a risk within %1 %. The peak of the gain lies beyond that.")
            .arg(percent);
    if (!plan.best) return translate("Engine", "The most promising cut, by its removal rate and its chance.");
    return translate("Engine", "The most promising cut: it would remove %1 % more than the best so far.")
        .arg(roundToDigits(100 * (rateOf(analysis.asked, next.cut) / plan.best->removalRateCm3Min - 1), 2));
}

void addAlternatives(Analysis& analysis, const std::vector<Candidate>& candidates, double maxRisk) {
    Plan& plan = analysis.plan;
    const Proposal& next = *plan.next;
    const bool forRate = plan.goal == Goal::RemovalRate;
    const auto add = [&](const std::optional<Candidate>& found, const Message& reason) {
        const auto same = [&](const Proposal& other) {
            return other == static_cast<const CutPoint&>(found->cut) && other.engagement == found->cut.engagement;
        };
        if (found && !same(next) && std::ranges::none_of(plan.alternatives, same))
            plan.alternatives.push_back(proposalOf(analysis, *found, reason));
    };
    if (next.pStable < 0.9)
        add(bestOf(candidatesOf(analysis, forRate, (1 - next.pStable) / 2),
                   [&](const Proposal& cut) { return !forRate || cut.gainCm3Min > 0; }),
            translate("Engine", "Safer: at most half the chance of chatter."));
    add(bestOf(candidates,
               [&](const Proposal& cut) {
                   return std::abs(cut.speedRpm - next.speedRpm) > 0.12 * analysis.asked.range.speedRpm.width();
               }),
        translate("Engine", "The best at a clearly different speed."));
    add(bestOf(candidates, [&](const Proposal& cut) { return !cut.engagement.sameArc(next.engagement); }),
        translate("Engine", "The best at another width or direction."));
    add(bestOf(candidatesOf(analysis, !forRate, maxRisk)),
        forRate ? translate("Engine", "Teaches most about the machine.")
                : translate("Engine", "Expected to raise the removal rate most."));
}

bool mostlyMarginal(const Project& project) {
    const std::vector<Cut> cuts = project.cutsInOrder();
    const auto marginal = std::ranges::count(cuts, CutResult::Marginal, &Cut::result);
    return marginal >= plannerOptions.mostMarginalCuts && 2 * marginal > std::ssize(cuts);
}

/// Nothing while testing goes on.
std::optional<Message> whyStop(const Analysis& analysis, double value, double maxRisk) {
    const Plan& plan = analysis.plan;
    if (restsOnPlaceholders(analysis.asked))
        return translate("Engine",
                         "The modes are the placeholders of a blank project, so no cut can be advised. Replace them, "
                         "or start a new job.");
    if (mostlyMarginal(analysis.asked))
        return translate("Engine",
                         "Most cuts were marginal, so the noise is probably not chatter. Check the runout, the edges "
                         "and the clamping.");
    if (plan.goal != Goal::RemovalRate) {
        if (value >= (plan.goal == Goal::Map ? plannerOptions.worthwhileMapGain : plannerOptions.worthwhileBits))
            return std::nullopt;
        return translate("Engine", "Further tests would teach too little.");
    }
    if (!plan.promising) {
        if (!plan.next && plan.production && plan.production->limitedBy != Limit::Chatter)
            return translate(
                "Engine",
                "The best cut has reached a limit of the machine, the tool or the range, so no test can gain more.");
        return translate("Engine",
                         "No speed is expected to add more than %1 % to the best cut. Testing stops below %2 %.")
            .arg(std::max(std::floor(100 * plan.prospect), 1.0))
            .arg(std::round(100 * plan.worthwhileProspect));
    }
    if (plan.next) return std::nullopt;
    if (maxRisk < plannerOptions.longShotRisk && !candidatesOf(analysis, true, 1).empty())
        return translate("Engine",
                         "Every better cut is more likely to chatter than you allow. Allow more risk to go on.");
    if (plan.best) return translate("Engine", "Every better cut is a long shot, or is beyond a limit.");
    if (analysis.settings.depthMm)
        return translate("Engine",
                         "No cut of the part's depth is likely to run quietly within the limits. Let the width vary, "
                         "or take several passes.");
    return translate("Engine",
                     "This set-up cannot do it: it is likely to chatter even in the shallowest cut that an edge can "
                     "take. Shorten the tool, take a thicker one, or cut less wide.");
}

}  // namespace

Grid expectedGain(const EngagementMap& map, const PlanSettings& settings, double bestRate) {
    PlanSettings anyDepth = settings;
    anyDepth.depthMm.reset();
    const Gate gate(map.view, map.loads, anyDepth);
    const double leastChance = leastChanceOf(map, gate, anyDepth, bestRate);
    Grid gains(map.probability.speedsRpm, map.probability.depthsMm);
    for (std::size_t column = 0; column < map.limits.size(); ++column)
        forEachCut(map, gate, anyDepth, column, bestRate, [&](std::size_t row, double, double chance, double gain) {
            gains.at(column, row) = chance >= leastChance ? gain : 0;
        });
    return gains;
}

std::optional<Proposal> bestTestOn(const EngagementMap& map, const PlanSettings& settings, double bestRate) {
    const std::optional<Candidate> best =
        bestOf(candidatesForRate(map, settings, bestRate, riskOf(map.view, settings)));
    return best ? std::optional(Gate(map.view, map.loads, settings).loaded(best->cut)) : std::nullopt;
}

double prospectCm3Min(const EngagementMap& map, const PlanSettings& settings, double bestRate) {
    const Gate gate(map.view, map.loads, settings);
    double most = 0;
    for (std::size_t column = 0; column < map.limits.size(); ++column) {
        double sum = 0;
        double reached = 0;
        forEachCut(map, gate, settings, column, bestRate, [&](std::size_t, double, double chance, double gain) {
            if (chance > 0) sum += gain - chance * std::exchange(reached, gain / chance);
        });
        most = std::max(most, sum);
    }
    return most;
}

void planTests(Analysis& analysis) {
    Plan& plan = analysis.plan;
    const double bestRate = plan.best.value_or(BestCut()).removalRateCm3Min;
    const double maxRisk = riskOf(analysis.asked, analysis.settings);
    analysis.gains.clear();
    for (const EngagementMap& map : *analysis.maps)
        analysis.gains.push_back(expectedGain(map, analysis.settings, bestRate));

    const auto last =
        std::ranges::find_if(plan.confirmations, [&](const Proposal& cut) { return 1 - cut.pStable <= maxRisk; });
    if (analysis.settings.toleranceUm) {
        plan.stop = last == plan.confirmations.end();
        plan.next = plan.stop ? std::nullopt : std::optional(*last);
        plan.stopReason =
            !plan.stop ? Message()
            : plan.confirmations.empty()
                ? plan.finishReason
                : translate("Engine",
                            "Every better cut is more likely to chatter than you allow. Allow more risk to go on.");
        analysis.show(0);
        return;
    }
    const std::vector<Candidate> candidates = candidatesOf(analysis, plan.goal == Goal::RemovalRate, maxRisk);
    const std::optional<Candidate> next = restsOnPlaceholders(analysis.asked) ? std::nullopt : bestOf(candidates);
    plan.next = next ? std::optional(proposalOf(analysis, *next, reasonFor(analysis, *next, maxRisk))) : std::nullopt;
    const std::optional<Message> reason = whyStop(analysis, next ? next->value : 0, maxRisk);
    plan.stop = reason.has_value();
    plan.stopReason = reason.value_or(Message());
    plan.alternatives.clear();
    if (!plan.stop) addAlternatives(analysis, candidates, maxRisk);
    if ((plan.stop || plan.remembered) && last != plan.confirmations.end() && !mostlyMarginal(analysis.asked)) {
        plan.next = *last;
        plan.stop = false;
        plan.stopReason = {};
    }
    const std::optional<Proposal> shown =
        plan.stop && plan.production ? std::optional<Proposal>(plan.production) : plan.next;
    const EngagementMap* map = shown ? analysis.mapAt(shown->engagement) : nullptr;
    analysis.show(map != nullptr ? map - analysis.maps->data() : 0);
}

}  // namespace lobewise
