#include "engine/service/whole_cut.h"

#include <algorithm>
#include <deque>
#include <map>
#include <set>

#include "engine/base/number_text.h"
#include "engine/learning/learner.h"
#include "engine/planning/allowed_cuts.h"
#include "engine/planning/engagements.h"
#include "engine/planning/shortlist.h"
#include "engine/service/cartographer.h"

namespace lobewise {
namespace {

/// Maps as the planner takes them. They must outlive it.
class Choices {
public:
    Choices(const Project& asked, const std::vector<EngagementMap>& maps) {
        for (const EngagementMap& map : maps) {
            if (map.contends)
                m_choices.push_back(
                    {m_views.emplace_back(map.viewOf(asked)), {map.probability, map.information, map.loads, {}}});
        }
    }
    Choices(const Choices&) = delete;
    Choices& operator=(const Choices&) = delete;

    [[nodiscard]] std::span<const Choice> all() const { return m_choices; }

private:
    std::deque<Project> m_views;
    std::vector<Choice> m_choices;
};

/// Glances at every width in one direction, and at the best of them in the other.
Shortlist lookAround(std::vector<EngagementMap>& glances, const Project& project, const Cartographer& cartographer,
                     const PlanOptions& options, const TaskControl& control) {
    const auto glanceAt = [&](const Engagement& engagement) {
        if (std::ranges::count(glances, engagement, &EngagementMap::engagement) == 0)
            glances.emplace_back(cartographer.glance(engagement)).contends = true;
    };
    const std::vector<Engagement> first = firstEngagements(project, options.vary);
    for (const Engagement& engagement : first) {
        glanceAt(engagement);
        control.report(static_cast<double>(glances.size()) / static_cast<double>(first.size()));
    }
    Shortlist list = Shortlist::of(Choices(project, glances).all(), options);
    for (const std::size_t index : list.all()) {
        if (const std::optional<Engagement> other = reversed(project, options.vary, glances[index].engagement))
            glanceAt(*other);
    }
    return glances.size() == first.size() ? list : Shortlist::of(Choices(project, glances).all(), options);
}

/// As for a single map: among many speeds with few machines each, the one that looks best has mostly been lucky.
void sharpenBestSpeeds(std::vector<EngagementMap>& maps, const Project& project, const Cartographer& cartographer,
                       const Variation& vary) {
    std::set<MapColumn> sharp;
    const Choices choices(project, maps);
    for (int round = 0; round < 3; ++round) {
        std::map<Engagement, std::vector<double>> due;
        for (const MapColumn& column : contendersOf(choices.all(), vary)) {
            if (sharp.insert(column).second) due[column.second].push_back(column.first);
        }
        if (due.empty()) return;
        for (EngagementMap& map : maps) {
            if (due.contains(map.engagement))
                cartographer.forecastFor(map, 2)->fill(map.probability, due[map.engagement]);
        }
    }
}

auto chancesOn(const EngagementMap& map, const Forecast& forecast) {
    return [&](const std::vector<CutPoint>& points) { return forecast.at(plannedAt(points, map.engagement)); };
}

/// A map that serves no test takes the exact chances at the speed of its cut.
std::optional<Production> productionOn(EngagementMap& map, const Project& project, const Cartographer& cartographer) {
    const std::unique_ptr<Forecast> forecast = cartographer.forecastFor(map, 1);
    const std::optional<double> wideMargin = wideMarginOf(project, map.engagement);
    std::optional<Production> cut = productionCut(map.viewOf(project), {map.probability, map.information, map.loads,
                                                                        chancesOn(map, *forecast), true, wideMargin});
    // Of the diameter. Where a guess has to be shallower than this to be sure, nothing is known.
    constexpr double shallowest = 0.002;
    if (!cut || (wideMargin && cut->depthMm < shallowest * project.process().widestCutMm(project).value()))
        return std::nullopt;
    cut->forecast = isForecast(project, map.engagement);
    if (!map.contends && std::ranges::binary_search(map.probability.speedsRpm, cut->speedRpm))
        forecast->fill(map.probability, {cut->speedRpm});
    return cut;
}

void keepIfBest(Plan& plan, const Project& project, const Variation& vary, const Production& cut) {
    const auto standing = [&](const Production& of) { return standingOf(project, vary, of, of.engagement); };
    const auto offer = [&](std::optional<Production>& best) {
        if (!best || standing(cut) > standing(*best)) best = cut;
    };
    offer(plan.production);
    if (!plan.passes.empty()) offer(plan.passes.at(static_cast<std::size_t>(kindOfPass(project, cut.engagement))).cut);
}

/// On the map of the best stable cut, once `analysis` has its maps and its cut for production.
std::optional<Proposal> confirmationOf(const Analysis& analysis, const Cartographer& cartographer) {
    const Project& project = analysis.asked();
    const std::optional<BestCut> best = bestCut(project);
    const EngagementMap* map = best ? analysis.mapAt(project.engagementOf(project.cuts[best->index])) : nullptr;
    if (map == nullptr) return std::nullopt;
    const std::unique_ptr<Forecast> forecast = cartographer.forecastFor(*map, 1);
    return confirmingCut(map->viewOf(project),
                         {map->probability, map->information, map->loads, chancesOn(*map, *forecast)},
                         analysis.plan.production);
}

/// A feed that suits a light cut overloads the edge in a wide one.
Messages warnAboutChips(const Project& project, const std::vector<EngagementMap>& maps) {
    const auto timesUsual = [&](const Engagement& at) {
        return at.feedPerToothMm / project.process().feedAtWidthMm(project, at.radialDepthMm);
    };
    const Engagement worst =
        std::ranges::max(maps, {}, [&](const EngagementMap& map) { return timesUsual(map.engagement); }).engagement;
    if (timesUsual(worst) < 1.25 * std::max(timesUsual(project.engagement()), 1.0)) return {};
    return {translate("Engine",
                      "At a width of %1 the feed gives a chip %2 times as thick as usual. Let the feed vary too, or "
                      "lower it.")
                .forShop()
                .length(worst.radialDepthMm)
                .arg(roundToDigits(timesUsual(worst), 2))};
}

}  // namespace

void planWholeCut(Analysis& analysis, const Forecast& forecast, const LearnOptions& options,
                  const TaskControl& control) {
    const Project& project = analysis.original.emplace(analysis.project);
    const Cartographer cartographer(analysis, forecast, options, control);
    std::vector<EngagementMap> glances;
    Shortlist list = lookAround(glances, project, cartographer, options.plan, control.part(0, 0.25));
    if (options.draft) list = {{list.forTests.front()}, {}};

    std::vector<EngagementMap> maps;
    const std::vector<std::size_t> charted = list.all();
    const double each = 0.55 / static_cast<double>(charted.size());
    for (const std::size_t index : charted) {
        const bool contends = maps.size() < list.forTests.size();
        const double share = maps.empty() ? 1 : contends ? 0.5 : 0.2;
        const double done = 0.25 + each * static_cast<double>(maps.size());
        maps.push_back(cartographer.chart(glances[index], share, control.part(done, done + each)));
        maps.back().contends = contends;
    }
    if (!options.draft && !options.samples) sharpenBestSpeeds(maps, project, cartographer, options.plan.vary);

    if (options.plan.vary.width)
        analysis.plan.passes = {{PassKind::Slot}, {PassKind::SideRoughing}, {PassKind::LightDeep}};
    for (std::size_t i = 0; i < maps.size(); ++i) {
        if (std::ranges::count(list.forProduction, charted[i]) == 0) continue;
        if (const std::optional<Production> cut = productionOn(maps[i], project, cartographer))
            keepIfBest(analysis.plan, project, options.plan.vary, *cut);
    }
    for (EngagementMap& map : maps) map.gain = gainOf(map.viewOf(project), map.probability);
    append(analysis.warnings, warnAboutChips(project, maps));
    analysis.maps = std::make_shared<std::vector<EngagementMap>>(std::move(maps));
    if (analysis.heedsCuts()) analysis.plan.confirmation = confirmationOf(analysis, cartographer);
    chooseTests(analysis);
}

void chooseTests(Analysis& analysis) {
    Plan plan = planTests(Choices(analysis.asked(), *analysis.maps).all(), analysis.planOptions);
    addProduction(plan, analysis.plan, analysis.asked(), analysis.planOptions);
    analysis.plan = plan;
    const std::optional<Proposal> shown = plan.next ? plan.next : std::optional<Proposal>(plan.production);
    analysis.show(shown ? *analysis.mapAt(shown->engagement) : analysis.maps->front());
}

}  // namespace lobewise
