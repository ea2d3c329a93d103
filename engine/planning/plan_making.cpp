#include "engine/planning/plan_making.h"

#include <algorithm>

#include "engine/planning/engagements.h"
#include "engine/planning/information.h"
#include "engine/planning/planner.h"
#include "engine/planning/planner_options.h"
#include "engine/planning/production.h"

namespace lobewise {
namespace {

constexpr std::size_t roughSpeeds = 16;

/// A rough map of each candidate, that with the highest expected gain first.
std::vector<EngagementMap> rankedEngagements(const Mapper& job, const std::vector<Engagement>& engagements,
                                             double bestRate, std::size_t speeds, const TaskControl& control) {
    // Whatever the user's bound, so that a new one needs no new maps.
    PlanSettings bold = job.settings;
    bold.maxRisk = plannerOptions.longShotRisk;
    std::vector<std::pair<double, EngagementMap>> ranked;
    for (const Engagement& engagement : engagements) {
        EngagementMap map = job.map(engagement, speeds, Detail::Rough, control.quiet());
        const double gain = bestTestOn(map, bold, bestRate).value_or(Proposal()).gainCm3Min;
        ranked.emplace_back(gain + 1e-3 * prospectCm3Min(map, bold, bestRate), std::move(map));
        control.report(static_cast<double>(ranked.size()) / static_cast<double>(engagements.size()));
    }
    std::ranges::stable_sort(ranked, std::greater(), &std::pair<double, EngagementMap>::first);
    std::vector<EngagementMap> maps;
    maps.reserve(ranked.size());
    for (auto& [gain, map] : ranked) maps.push_back(std::move(map));
    return maps;
}

/// Each kind of pass has its production cut, or else the test that would lead to one.
void addPasses(Plan& plan, const Mapper& job, const std::vector<EngagementMap>& ranked, const TaskControl& control) {
    const auto rateOf = [&](const Proposal& cut) { return job.project.removalRateCm3Min(cut, cut.engagement); };
    PlanSettings careful = job.settings;
    careful.maxRisk = 0.25;
    for (const PassKind kind : {PassKind::Slot, PassKind::SideRoughing, PassKind::LightDeep}) {
        Pass& pass = plan.passes.emplace_back(Pass{kind, productionCut(job, kind, control)});
        if (pass.cut && (!plan.production || rateOf(*pass.cut) > rateOf(*plan.production))) plan.production = pass.cut;
        const auto map = std::ranges::find(
            ranked, kind, [&](const EngagementMap& each) { return kindOfPass(job.project, each.view.engagement()); });
        const std::optional<Proposal> rough =
            pass.cut || map == ranked.end() ? std::nullopt : bestTestOn(*map, careful, 0);
        if (!rough) continue;
        Mapper atSpeed = job;
        atSpeed.givenRpm = {rough->speedRpm};
        pass.test = bestTestOn(atSpeed.map(rough->engagement, 1, Detail::Full, control), careful, 0);
    }
}

double worthwhileProspect(const Mapper& job) {
    const bool heard = job.project.hasHeardChatter() || std::ranges::any_of(job.rememberedCuts, [](const Cut& cut) {
                           return cut.chatterHz.has_value();
                       });
    return heard && job.project.job() != nullptr ? plannerOptions.worthwhileProspect : plannerOptions.patientProspect;
}

bool repeatsRememberedCut(const Mapper& job, double bestRate) {
    if (job.rememberedCuts.empty()) return false;
    Project earlier = job.project;
    earlier.cuts = job.rememberedCuts;
    const std::optional<BestCut> best = cutToBeat(earlier, job.settings, job.loads);
    return best && bestRate >= plannerOptions.repeatedShare * best->removalRateCm3Min;
}

void addCutsToRun(Plan& plan, const Mapper& job, const std::vector<EngagementMap>& ranked, const EngagementMap& map,
                  const TaskControl& control) {
    if (job.settings.varied().width)
        addPasses(plan, job, ranked, control);
    else
        plan.production = productionCut(job, std::nullopt, control);
    if (plan.goal == Goal::RemovalRate) addRememberedCut(plan, job, control);
    if (!plan.production && !plan.remembered) plan.startingCut = startingCut(job, map, control);
}

}  // namespace

void makePlan(Analysis& analysis, const Mapper& job, std::size_t mostSpeeds, const TaskControl& control) {
    Plan& plan = analysis.plan;
    const TaskControl quiet = control.quiet();
    plan.best = cutToBeat(job.project, job.settings, job.loads);
    const double bestRate = plan.best.value_or(BestCut()).removalRateCm3Min;

    std::vector<Engagement> engagements = candidateEngagements(job.project, job.settings, plan.best);
    std::vector<EngagementMap> ranked;
    if (engagements.size() > 2 || job.settings.varied().width) {
        ranked = rankedEngagements(job, engagements, bestRate, std::min(analysis.draft ? 4 : roughSpeeds, mostSpeeds),
                                   control.part(0, 0.3));
        engagements = {ranked[0].view.engagement(), ranked[1].view.engagement()};
    }
    // Another goal is about the map or the machine of the project's own cut.
    if (plan.goal != Goal::RemovalRate) engagements = {job.project.engagement()};
    if (analysis.draft) engagements.resize(1);

    std::vector<EngagementMap> maps = analysis.maps ? *analysis.maps : std::vector<EngagementMap>();
    for (std::size_t i = maps.size(); i < engagements.size(); ++i) {
        const double from = ranked.empty() ? 0 : i == 0 ? 0.3 : 0.6;
        EngagementMap& map = maps.emplace_back(job.map(engagements[i], mostSpeeds, Detail::Full,
                                                       control.part(from, i + 1 < engagements.size() ? 0.6 : 0.9)));
        map.information = plan.goal == Goal::Map ? mapInformation(map.probability, engagements[i], job.forecast, quiet)
                                                 : parameterInformation(map.probability, map.limits, quiet);
    }
    for (const EngagementMap& map : maps)
        plan.prospect = std::max(plan.prospect, plan.best ? prospectCm3Min(map, job.settings, bestRate) / bestRate : 0);
    const bool repeated = repeatsRememberedCut(job, bestRate);
    plan.worthwhileProspect = repeated ? plannerOptions.repeatedProspect : worthwhileProspect(job);
    plan.promising = !plan.best || plan.prospect >= plan.worthwhileProspect;

    if (!analysis.draft) addCutsToRun(plan, job, ranked, maps.front(), quiet);
    const auto mapAt = [&](const Engagement& engagement) -> const EngagementMap& {
        const auto found = std::ranges::find_if(
            maps, [&](const EngagementMap& map) { return map.view.engagement().sameArc(engagement); });
        if (found != maps.end()) return *found;
        maps.push_back(job.map(engagement, std::min(mostSpeeds, 2 * roughSpeeds), Detail::Full, quiet));
        maps.back().contends = false;
        return maps.back();
    };
    if (plan.production || plan.remembered)
        static_cast<void>(mapAt((plan.production ? plan.production : plan.startingCut)->engagement));
    if (!analysis.draft && plan.goal == Goal::RemovalRate && !plan.promising && !(repeated && plan.production)) {
        const Engagement best =
            runnableAs(job.project, job.settings.varied(), job.project.cuts[plan.best->index]).value();
        const double rate =
            plan.production ? job.project.removalRateCm3Min(*plan.production, plan.production->engagement) : 0;
        plan.confirmations = confirmingTests(job, mapAt(best), rate, quiet);
    }
    // The test of an untested pass is shown on its rough map.
    for (EngagementMap& rough : ranked) {
        const auto isOf = [&](const Engagement& engagement) { return engagement.sameArc(rough.view.engagement()); };
        rough.contends = false;
        if (std::ranges::any_of(plan.passes,
                                [&](const Pass& pass) { return pass.test && isOf(pass.test->engagement); }) &&
            std::ranges::none_of(maps, [&](const EngagementMap& map) { return isOf(map.view.engagement()); }))
            maps.push_back(rough);
    }
    analysis.maps = std::make_shared<std::vector<EngagementMap>>(std::move(maps));
    planTests(analysis);
}

}  // namespace lobewise
