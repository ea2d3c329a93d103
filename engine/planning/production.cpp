#include "engine/planning/production.h"

#include <algorithm>
#include <numeric>

#include "engine/base/number_text.h"
#include "engine/planning/engagements.h"
#include "engine/planning/gate.h"
#include "engine/planning/planner_options.h"

namespace lobewise {
namespace {

/// Joint samples at a speed, and a little below and above it.
struct Surroundings {
    Surroundings(const Mapper& job, const LimitQuery& at, const TaskControl& control) {
        const std::array queries{at, LimitQuery{(1 - speedError) * at.speedRpm, at.engagement},
                                 LimitQuery{(1 + speedError) * at.speedRpm, at.engagement}};
        const std::vector<LimitSamples> all = job.forecast.limits(queries, Detail::Joint, control);
        own = all[0];
        // A test at the part's own depth can show no margin.
        const auto margin = static_cast<float>(job.settings.depthMm ? 1 : plannerOptions.depthMargin);
        for (std::size_t i = 0; i < own.limits.size(); ++i)
            sure.limits.push_back(
                {std::min({own.limits[i].depthMm / margin, all[1].limits[i].depthMm, all[2].limits[i].depthMm})});
    }

    LimitSamples own;
    LimitSamples sure;  ///< The depth to which each sample is stable with all margins.
};

std::optional<Production> sureCut(const Gate& gate, const Surroundings& around, double speedRpm, double mostMm) {
    const double sureMm = around.sure.depthWithChanceMm(plannerOptions.sureChance);
    const std::optional<Proposal> cut = gate.admissible(speedRpm, std::min(sureMm, mostMm), around.own);
    if (!cut) return std::nullopt;
    const Loads::Bound bound = gate.deepestAt(speedRpm);
    return Production{gate.loaded(*cut),
                      bound.depthMm < 1.06 * std::min(sureMm, mostMm) ? bound.limit : Limit::Chatter};
}

/// From 1 % on either side, outwards for as long as the whole of it stays nearly as sure, and within the limits.
void addWindow(Production& cut, const Mapper& job, const TaskControl& control) {
    constexpr int mostSteps = 5;
    constexpr double allowance = 0.03;
    const Project view = viewAt(job.project, cut.engagement);
    const Loads loads = job.loads.at(cut.engagement);
    const Gate gate(view, loads, job.settings);
    std::vector<bool> stable;
    const auto chanceWith = [&](int step) {
        const std::array queries{LimitQuery{cut.speedRpm, cut.engagement},
                                 LimitQuery{cut.speedRpm * (1 + step * speedError), cut.engagement}};
        const std::vector<LimitSamples> both = job.forecast.limits(queries, Detail::Joint, control);
        std::vector<bool> still = stable;
        still.resize(both[0].limits.size(), true);
        for (std::size_t i = 0; i < still.size(); ++i)
            still[i] = still[i] && cut.depthMm < std::min(both[0].limits[i].depthMm, both[1].limits[i].depthMm);
        const double chance = static_cast<double>(std::ranges::count(still, true)) / static_cast<double>(still.size());
        if (std::abs(step) > 1 && chance < plannerOptions.sureChance - allowance) return false;
        stable = std::move(still);
        cut.pWindow = chance;
        return true;
    };
    std::array endsRpm{cut.speedRpm, cut.speedRpm};
    std::array open{true, true};
    for (int step = 1; step <= mostSteps; ++step) {
        for (const std::size_t side : {0, 1}) {
            const int signedStep = side == 0 ? -step : step;
            const double speedRpm = cut.speedRpm * (1 + signedStep * speedError);
            const bool allowed = gate.deepestAt(speedRpm).depthMm >= cut.depthMm;
            open.at(side) = open.at(side) && (allowed || step == 1) && chanceWith(signedStep) && allowed;
            if (open.at(side)) endsRpm.at(side) = speedRpm;
        }
    }
    cut.speedWindowRpm = {std::min(std::ceil(endsRpm[0] - 1e-6), cut.speedRpm),
                          std::max(std::floor(endsRpm[1] + 1e-6), cut.speedRpm)};
}

/// The few speeds of a map at which the depth that has this chance removes most.
std::vector<double> leadingSpeeds(const EngagementMap& map, const Gate& gate, const PlanSettings& settings,
                                  double chance, std::size_t count) {
    std::vector<std::pair<double, double>> rates;
    for (std::size_t i = 0; i < map.limits.size(); ++i) {
        const double speedRpm = map.probability.speedsRpm[i];
        const double depthMm = std::min(map.limits[i].depthWithChanceMm(chance), gate.deepestAt(speedRpm).depthMm);
        if (depthMm >= settings.depthMm.value_or(0))
            rates.emplace_back(speedRpm * settings.depthMm.value_or(depthMm), speedRpm);
    }
    std::ranges::sort(rates, std::greater());
    std::vector<double> speedsRpm;
    for (const auto& [rate, speedRpm] : std::span(rates).first(std::min(count, rates.size())))
        speedsRpm.push_back(speedRpm);
    return speedsRpm;
}

/// The deepest stable test at each speed and engagement that may be run now: the few that remove most, in that order.
std::vector<CutConditions> leadingTests(const Project& project, const PlanSettings& settings,
                                        std::optional<PassKind> kind) {
    std::map<LimitQuery, double> deepestMm;
    for (const Cut& cut : project.cuts) {
        const std::optional<Engagement> now = runnableAs(project, settings.varied(), cut);
        if (!now || (kind && kindOfPass(project, *now) != kind) || !ranStable(project, cut)) continue;
        double& depthMm = deepestMm[{cut.speedRpm, *now}];
        depthMm = std::max(depthMm, cut.depthMm);
    }
    std::vector<CutConditions> tests;
    tests.reserve(deepestMm.size());
    for (const auto& [at, depthMm] : deepestMm) tests.push_back({{at.speedRpm, depthMm}, at.engagement});
    std::ranges::stable_sort(tests, std::greater(),
                             [&](const CutConditions& cut) { return project.removalRateCm3Min(cut, cut.engagement); });
    constexpr std::size_t mostTries = 12;
    tests.resize(std::min(tests.size(), mostTries));
    return tests;
}

/// The production cut that a test would give if it were stable.
std::optional<Production> sureCutAfter(const Gate& gate, Surroundings around, const Proposal& test) {
    LimitSamples sureIfStable;
    for (std::size_t i = 0; i < around.own.limits.size(); ++i) {
        if (around.own.limits[i].stableAt(test.depthMm)) sureIfStable.limits.push_back(around.sure.limits[i]);
    }
    if (sureIfStable.limits.empty()) return std::nullopt;
    around.sure = sureIfStable;
    return sureCut(gate, around, test.speedRpm, test.depthMm);
}

std::vector<Proposal> bestFirst(std::vector<std::pair<double, Proposal>> tests) {
    std::ranges::stable_sort(tests, std::greater(), &std::pair<double, Proposal>::first);
    std::vector<Proposal> ordered(tests.size());
    std::ranges::transform(tests, ordered.begin(), &std::pair<double, Proposal>::second);
    return ordered;
}

}  // namespace

std::optional<Production> productionCut(const Mapper& job, std::optional<PassKind> kind, const TaskControl& control) {
    const Project& project = job.project;
    const auto rateOf = [&](const CutConditions& cut) { return project.removalRateCm3Min(cut, cut.engagement); };
    std::optional<Production> best;
    for (const CutConditions& test : leadingTests(project, job.settings, kind)) {
        if (best && rateOf(test) <= rateOf(*best)) break;
        const Project view = viewAt(project, test.engagement);
        const Loads loads = job.loads.at(test.engagement);
        const std::optional<Production> cut = sureCut(
            {view, loads, job.settings}, {job, {test.speedRpm, test.engagement}, control}, test.speedRpm, test.depthMm);
        if (!cut || (best && rateOf(*cut) <= rateOf(*best))) continue;
        best = cut;
        best->testedMm = test.depthMm;
        best->reason = translate("Engine", "A cut of %1 was stable at this speed.").length(test.depthMm);
    }
    if (best) addWindow(*best, job, control);
    return best;
}

std::optional<Production> startingCut(const Mapper& job, const EngagementMap& map, const TaskControl& control) {
    if (restsOnPlaceholders(job.project)) return std::nullopt;
    const Gate gate(map.view, map.loads, job.settings);
    std::optional<Production> best;
    for (const double speedRpm : leadingSpeeds(map, gate, job.settings, plannerOptions.sureChance, 4)) {
        const std::optional<Production> cut =
            sureCut(gate, {job, {speedRpm, map.view.engagement()}, control}, speedRpm, INFINITY);
        if (cut && (!best || cut->speedRpm * cut->depthMm > best->speedRpm * best->depthMm)) best = cut;
    }
    if (!best) return best;
    best->reason =
        translate("Engine", "An estimate that no test supports yet. Run it as a test, and be ready to stop.");
    addWindow(*best, job, control);
    return best;
}

void addRememberedCut(Plan& plan, const Mapper& job, const TaskControl& control) {
    if (job.rememberedCuts.empty() || !job.project.enabledCuts().empty()) return;
    Project earlier = job.project;
    earlier.cuts = job.rememberedCuts;
    const auto rateOf = [&](const CutConditions& cut) { return earlier.removalRateCm3Min(cut, cut.engagement); };
    std::vector<std::pair<double, Proposal>> tests;
    double most = 0;
    for (const CutConditions& made : leadingTests(earlier, job.settings, std::nullopt)) {
        if (rateOf(made) <= most) break;
        const Project view = viewAt(earlier, made.engagement);
        const Loads loads = job.loads.at(made.engagement);
        const Gate gate(view, loads, job.settings);
        const Surroundings around(job, {made.speedRpm, made.engagement}, control);
        for (const double share : {1.0, 0.9, 0.8, 0.65}) {
            std::optional<Proposal> test = gate.admissible(made.speedRpm, share * made.depthMm, around.own);
            const std::optional<Production> after = test ? sureCutAfter(gate, around, *test) : std::nullopt;
            if (!after) continue;
            test->reason =
                translate("Engine",
                          "When this job was done before, %1 ran quietly at this speed. One test confirms it here.")
                    .length(made.depthMm);
            if (tests.emplace_back(test->pStable * rateOf(*after), gate.loaded(*test)).first <= most) continue;
            most = tests.back().first;
            plan.startingCut = after;
            plan.startingCut->reason = translate(
                "Engine", "Remembered from when this job was done before. Run it as a test, and be ready to stop.");
        }
    }
    plan.remembered = !tests.empty();
    plan.confirmations = bestFirst(tests);
    if (plan.remembered) addWindow(*plan.startingCut, job, control);
}

std::vector<Proposal> confirmingTests(const Mapper& job, const EngagementMap& map, double productionRate,
                                      const TaskControl& control) {
    const Gate gate(map.view, map.loads, job.settings);
    const auto rateOf = [&](const Proposal& cut) { return map.view.removalRateCm3Min(cut, cut.engagement); };
    std::vector<std::pair<double, Proposal>> tests;
    for (const double speedRpm : leadingSpeeds(map, gate, job.settings, 0.75, 5)) {
        const Surroundings around(job, {speedRpm, map.view.engagement()}, control);
        for (const double chance : {0.9, 0.75, 0.5}) {
            std::optional<Proposal> test = gate.admissible(speedRpm, around.own.depthWithChanceMm(chance), around.own);
            if (!test || test->depthMm < plannerOptions.leastStep * gate.provenMm(speedRpm)) continue;
            const std::optional<Production> after = sureCutAfter(gate, around, *test);
            const double gain = after ? test->pStable * (rateOf(*after) - productionRate) : 0;
            if (gain <= plannerOptions.worthwhileConfirmation * productionRate) continue;
            test->reason = translate(
                "Engine",
                "A last test: if it is stable, it gives a better production cut, with room in speed on both sides.");
            tests.emplace_back(gain, gate.loaded(*test));
        }
    }
    return bestFirst(tests);
}

}  // namespace lobewise
