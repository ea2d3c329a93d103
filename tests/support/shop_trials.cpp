#include "tests/support/shop_trials.h"

#include <map>
#include <numeric>

#include "engine/base/density.h"
#include "engine/base/statistics.h"
#include "engine/milling/model/milling_project.h"
#include "engine/planning/planner.h"
#include "engine/service/learn.h"
#include "engine/service/rehearsal.h"

namespace lobewise::testing {
namespace {

Forecasts forecast(const Project& all, const std::function<bool(std::size_t)>& known) {
    Project project = all;
    project.cuts.clear();
    project.range.speedPoints = 2;  // The map is not looked at.
    LearnOptions options;
    for (std::size_t i = 0; i < all.cuts.size(); ++i) (known(i) ? project.cuts : options.at).push_back(all.cuts[i]);
    std::erase_if(options.at, [](const Cut& cut) { return cut.result == CutResult::Marginal; });
    Forecasts result{learn(project, options).atProbability, {}};
    for (const Cut& cut : options.at) result.stable.push_back(cut.result == CutResult::Stable);
    return result;
}

std::vector<std::size_t> randomRanks(std::size_t count, std::uint64_t seed) {
    std::vector<std::size_t> ranks(count);
    std::iota(ranks.begin(), ranks.end(), 0);
    return shuffled(ranks, seed);
}

}  // namespace

double Forecasts::brier() const {
    double sum = 0;
    for (std::size_t i = 0; i < chances.size(); ++i) sum += std::pow(chances[i] - (stable[i] ? 1 : 0), 2);
    return sum / static_cast<double>(chances.size());
}

std::array<double, 2> Forecasts::sure() const {
    std::array<double, 2> counts{};
    for (std::size_t i = 0; i < chances.size(); ++i) {
        counts[0] += chances[i] >= 0.95 ? 1 : 0;
        counts[1] += chances[i] >= 0.95 && !stable[i] ? 1 : 0;
    }
    return counts;
}

void Forecasts::add(const Forecasts& more) {
    chances.insert(chances.end(), more.chances.begin(), more.chances.end());
    stable.insert(stable.end(), more.stable.begin(), more.stable.end());
}

Forecasts beforeAnyCut(const Project& all) {
    return forecast(all, [](std::size_t) { return false; });
}

Forecasts inFiveFolds(const Project& all) {
    std::map<std::tuple<double, double, double, MillingDirection>, std::size_t> settings;
    std::vector<std::size_t> settingOf;
    for (const Cut& cut : all.cuts) {
        const Engagement at = all.engagementOf(cut);
        settingOf.push_back(
            settings.try_emplace({cut.speedRpm, cut.depthMm, at.radialDepthMm, at.direction}, settings.size())
                .first->second);
    }
    const std::vector<std::size_t> ranks = randomRanks(settings.size(), 1);
    Forecasts result;
    for (std::size_t fold = 0; fold < 5; ++fold)
        result.add(forecast(all, [&](std::size_t cut) { return ranks[settingOf[cut]] % 5 != fold; }));
    return result;
}

Forecasts afterTenCuts(const Project& all, std::uint64_t seed) {
    Forecasts result;
    for (std::uint64_t draw = 0; draw < 4; ++draw) {
        const std::vector<std::size_t> ranks = randomRanks(all.cuts.size(), 4 * seed + draw);
        result.add(forecast(all, [&](std::size_t cut) { return ranks[cut] < 10; }));
    }
    return result;
}

Shortfall Shortfall::of(const Project& project, int samples) {
    const Analysis usual = learn(project, {});
    const Analysis thorough = learn(project, {.solver = SolverKind::Floquet, .seed = 2, .samples = samples});
    std::vector<double> errors;
    Grid(thorough.probability).fill([&](double speedRpm, double depthMm) {
        return errors.emplace_back(std::abs(usual.probability.interpolated(speedRpm, depthMm) -
                                            thorough.probability.interpolated(speedRpm, depthMm)));
    });
    const std::vector<double> weights = equalWeights(errors.size());
    const Proposal& ours = usual.plan.next.value();
    const double gain = ours.gainCm3Min / ours.pStable * thorough.chanceOf(ours.cutIn(project));
    return {summarise(errors, weights).mean, quantiles(errors, weights, {0.99}).front(),
            gain / thorough.plan.next.value().gainCm3Min};
}

double ShopTrial::shareAfter(std::size_t count) const {
    return shares.empty() ? 0 : shares[std::min(count, shares.size()) - 1];
}

ShopTrial tryShop(const SimulatedShop& shop, double maxRisk, bool listening, std::size_t mostCuts,
                  const Variation& vary) {
    const SimulatedMachine machine(shop.truth, {});
    const double possible = machine.bestRemovalRate(vary, {});
    Project project = shop.job;
    ShopTrial trial{.possibleCm3Min = possible};
    Plan plan;
    for (;;) {
        const Analysis analysis = learn(project, {.plan = {.maxRisk = maxRisk, .vary = vary}});
        plan = analysis.plan;
        if (!project.cuts.empty()) {
            trial.productionShares.push_back(
                plan.production ? project.removalRateCm3Min(*plan.production, plan.production->engagement) / possible
                                : 0);
            trial.trust.push_back(analysis.trustInMemory.value_or(1));
        }
        if (plan.stop || !plan.next || project.cuts.size() == mostCuts) break;
        project.cuts.push_back(machine.cut(*plan.next, plan.next->engagement, listening));
        trial.statedChances.push_back(plan.next->pStable);
        trial.shares.push_back(std::min(bestCut(project).value_or(BestCut()).removalRateCm3Min / possible, 1.0));
    }
    trial.cuts = project.cuts;
    trial.production = plan.production;
    if (!trial.production) return trial;
    const Loads loads(shop.truth, ParameterSpace(shop.truth).nominalSample());
    const auto outcomeOf = [&](const Production& cut) {
        return ShopTrial::Outcome{cut, machine.cut(cut, cut.engagement, false).result != CutResult::Stable,
                                  !loads.at(cut.engagement).exceededBy(cut.cutIn(shop.truth)).empty()};
    };
    trial.productionShare = project.removalRateCm3Min(*trial.production, trial.production->engagement) / possible;
    trial.productionChatters = outcomeOf(*trial.production).chatters;
    for (const double factor : {0.99, 1.01}) {
        Production beside = *trial.production;
        beside.speedRpm *= factor;
        trial.productionChattersBeside |= outcomeOf(beside).chatters;
    }
    for (const Pass& pass : plan.passes) {
        if (pass.cut) trial.passes.push_back(outcomeOf(*pass.cut));
    }
    return trial;
}

}  // namespace lobewise::testing
