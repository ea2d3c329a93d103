#include "engine/planning/planner.h"

#include <algorithm>
#include <cmath>

#include "engine/planning/allowed_cuts.h"
#include "engine/planning/climb.h"
#include "engine/planning/engagements.h"

namespace lobewise {
namespace {

/// Testing stops below these: a share of the best removal rate, a fall in the map's uncertainty, and bits.
constexpr double worthwhileGain = 0.02;
constexpr double worthwhileMapGain = 0.002;
constexpr double worthwhileBits = 0.1;

using Score = double Proposal::*;

double riskOf(const Project& project, const PlanOptions& options) {
    return options.maxRisk.value_or(project.process().usualRisk(project).value_or(1));
}

void addCandidates(std::vector<Proposal>& candidates, const Choice& choice, const PlanOptions& options) {
    const Project& project = choice.project;
    const Outlook& outlook = choice.outlook;
    const Grid gain = gainOf(project, outlook.probability);
    const Engagement engagement = project.engagement();
    for (std::size_t column = 0; column < gain.speedsRpm.size(); ++column) {
        const double speedRpm = gain.speedsRpm[column];
        const double deepestMm = std::min(outlook.loads.deepestAt(speedRpm).depthMm,
                                          options.mayRepeat ? INFINITY : 0.99 * shallowestFailureMm(project, speedRpm));
        std::vector<Cut> made;
        std::ranges::copy_if(project.cuts, std::back_inserter(made), [&](const Cut& cut) {
            return !options.mayRepeat && cut.enabled && sameSpeed(cut.speedRpm, speedRpm);
        });
        // Nobody should be sent to test less than has just run quietly.
        double provenMm = 0;
        for (const Cut& cut : made) {
            if (cut.result == CutResult::Stable && project.engagementOf(cut) == project.engagement())
                provenMm = std::max(provenMm, cut.depthMm);
        }
        for (std::size_t row = 0; row < gain.depthsMm.size() && gain.depthsMm[row] <= deepestMm; ++row) {
            const Proposal cut{{speedRpm, gain.depthsMm[row]},
                               outlook.probability.at(column, row),
                               gain.at(column, row),
                               gain.at(column, row),
                               outlook.information.at(column, row),
                               {},
                               engagement};
            const auto repeats = [&](const Cut& other) {
                return project.sameSetting(other, makeCut(cut, other.result));
            };
            if (cut.depthMm > provenMm && std::ranges::none_of(made, repeats)) candidates.push_back(cut);
        }
    }
}

std::optional<Proposal> bestBy(const std::vector<Proposal>& candidates, Score score, const Message& reason,
                               const std::function<bool(const Proposal&)>& wanted = {}) {
    constexpr double tie = 1e-12;
    const Proposal* best = nullptr;
    for (const Proposal& cut : candidates) {
        if (cut.*score > (best != nullptr ? best->*score + tie : 1e-9) && (!wanted || wanted(cut))) best = &cut;
    }
    if (best == nullptr) return std::nullopt;
    Proposal chosen = *best;
    chosen.reason = reason;
    return chosen;
}

std::vector<Proposal> alternativesTo(const Proposal& next, const std::vector<Proposal>& candidates, Score score,
                                     double speedsRpm) {
    const bool forRate = score == &Proposal::worth;
    const double halfRisk = (1 + next.pStable) / 2;
    const auto elsewhere = [&](const Proposal& cut) {
        return std::abs(cut.speedRpm - next.speedRpm) > 0.12 * speedsRpm;
    };
    std::vector<Proposal> found;
    for (const std::optional<Proposal>& cut :
         {next.pStable < 0.9 ? bestBy(
                                   candidates, score, translate("Engine", "Safer: at most half the chance of chatter."),
                                   [&](const Proposal& other) { return other.pStable >= halfRisk; })
                             : std::nullopt,
          bestBy(candidates, score, translate("Engine", "The best at a clearly different speed."), elsewhere),
          bestBy(
              candidates, score, translate("Engine", "The best at another width or direction."),
              [&](const Proposal& other) { return !other.engagement.sameArc(next.engagement); }),
          forRate ? bestBy(candidates, &Proposal::information, translate("Engine", "Teaches most about the machine."))
                  : bestBy(candidates, &Proposal::worth,
                           translate("Engine", "Expected to raise the removal rate most."))}) {
        const auto same = [&](const Proposal& other) {
            return other == static_cast<const CutPoint&>(*cut) && other.engagement == cut->engagement;
        };
        if (cut && !same(next) && std::ranges::none_of(found, same)) found.push_back(*cut);
    }
    return found;
}

/// As the last test if there is no other, and else as an alternative.
void offerConfirmation(Plan& plan, double maxRisk) {
    if (!plan.confirmation || plan.goal != Goal::RemovalRate || !withinRisk(*plan.confirmation, maxRisk)) return;
    if (plan.stop)
        plan.next = plan.confirmation;
    else
        plan.alternatives.push_back(*plan.confirmation);
    plan.stop = false;
}

}  // namespace

Grid gainOf(const Project& project, const Grid& probability) {
    const double bestRate = bestCut(project).value_or(BestCut()).removalRateCm3Min;
    Grid gain = probability;
    gain.fill([&](double speedRpm, double depthMm) {
        return std::max(project.removalRateCm3Min({speedRpm, depthMm}, project.engagement()) - bestRate, 0.0);
    });
    std::ranges::transform(gain.values, probability.values, gain.values.begin(), std::multiplies());
    return gain;
}

std::vector<Proposal> weighedCuts(std::span<const Choice> choices, const PlanOptions& options) {
    const Project& project = choices.front().project;
    std::vector<Proposal> all;
    for (const Choice& choice : choices) addCandidates(all, choice, options);
    std::ranges::stable_sort(all, {}, &Proposal::depthMm);
    if (project.job() != nullptr) weighByProspect(all, project, options.vary, riskOf(project, options));
    if (options.vary.direction && leadingDirection(project) == MillingDirection::Down) {
        // Shops climb unless it fails them, and the direction that has not been tried always looks promising.
        for (Proposal& cut : all) cut.worth *= cut.engagement.direction == MillingDirection::Up ? 0.7 : 1;
    }
    return all;
}

std::vector<Proposal> weighedCuts(const Project& project, const Outlook& outlook, const PlanOptions& options) {
    return weighedCuts(std::array{Choice{project, outlook}}, options);
}

std::set<MapColumn> contendersOf(std::span<const Choice> choices, const Variation& vary) {
    constexpr std::size_t each = 3;
    std::set<MapColumn> all;
    for (const double maxRisk : {1.0, 0.5}) {
        std::vector<Proposal> cuts = weighedCuts(choices, {.maxRisk = maxRisk, .vary = vary});
        std::erase_if(cuts, [&](const Proposal& cut) { return cut.worth <= 0 || !withinRisk(cut, maxRisk); });
        std::ranges::stable_sort(cuts, std::greater(), &Proposal::worth);
        std::set<MapColumn> best;
        for (auto cut = cuts.begin(); cut != cuts.end() && best.size() < each; ++cut) best.insert(columnOf(*cut));
        all.merge(best);
    }
    return all;
}

Plan makePlan(const Project& project, const Outlook& outlook, const PlanOptions& options) {
    Plan plan = planTests(std::array{Choice{project, outlook}}, options);
    plan.gain = gainOf(project, outlook.probability);
    plan.production = productionCut(project, outlook);
    if (outlook.heedsCuts) plan.confirmation = confirmingCut(project, outlook, plan.production);
    offerConfirmation(plan, riskOf(project, options));
    return plan;
}

void addProduction(Plan& plan, const Plan& known, const Project& project, const PlanOptions& options) {
    plan.production = known.production;
    plan.passes = known.passes;
    plan.confirmation = known.confirmation;
    offerConfirmation(plan, riskOf(project, options));
}

Plan planTests(std::span<const Choice> choices, const PlanOptions& options) {
    const Project& project = choices.front().project;
    Plan plan{.goal = options.goal.value_or(Goal::RemovalRate), .best = bestCut(project)};
    const double bestRate = plan.best ? plan.best->removalRateCm3Min : 0;

    const std::vector<Proposal> all = weighedCuts(choices, options);
    for (const Proposal& cut : all) {
        if (cut.pStable >= 0.25)
            plan.hopeCm3Min = std::max(plan.hopeCm3Min, project.removalRateCm3Min(cut, cut.engagement));
    }
    const bool job = project.job() != nullptr;
    const double maxRisk = riskOf(project, options);
    std::vector<Proposal> candidates;
    std::ranges::copy_if(all, std::back_inserter(candidates),
                         [&](const Proposal& cut) { return withinRisk(cut, maxRisk); });
    const auto goal = static_cast<std::size_t>(plan.goal);
    const Score score = plan.goal == Goal::RemovalRate ? &Proposal::worth : &Proposal::information;
    const std::array reasons{translate("Engine", "Expected to raise the removal rate most."),
                             translate("Engine", "Settles most of the map."),
                             translate("Engine", "Teaches most about the machine.")};
    const double worthwhileRate = (job ? worthwhileProspect(project, options.vary) : worthwhileGain) * bestRate;
    plan.next = bestBy(candidates, score, reasons.at(goal));
    plan.stop =
        !plan.next || *plan.next.*score < std::array{worthwhileRate, worthwhileMapGain, worthwhileBits}.at(goal);
    if (plan.stop && plan.goal == Goal::RemovalRate && plan.best && !job) {
        const std::optional<Proposal> stone = steppingStone(all, maxRisk, worthwhileRate);
        plan.stop = !stone;
        if (stone) plan.next = stone;
    }
    if (plan.next && plan.goal == Goal::RemovalRate && !plan.stop && plan.next->gainCm3Min < worthwhileGain * bestRate)
        plan.next->reason = translate("Engine", "A step towards a deeper cut at this speed.");
    if (plan.next && !plan.stop)
        plan.alternatives = alternativesTo(*plan.next, candidates, score, project.range.speedRpm.width());
    const auto complete = [&](Proposal& cut) {
        cut.load = choices.front().outlook.loads.of(cut, cut.engagement);
        cut.forecast = options.vary.any() && isForecast(project, cut.engagement);
    };
    if (plan.next) complete(*plan.next);
    std::ranges::for_each(plan.alternatives, complete);
    return plan;
}

}  // namespace lobewise
