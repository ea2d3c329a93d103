#include "engine/planning/shortlist.h"

#include <algorithm>
#include <map>
#include <numeric>

#include "engine/planning/allowed_cuts.h"
#include "engine/planning/engagements.h"

namespace lobewise {
namespace {

/// By choice, the mean worth of its two best speeds: one alone has too often been lucky.
std::vector<double> promiseOf(std::span<const Choice> choices, const Variation& vary) {
    std::map<Engagement, std::map<double, double>> worths;
    for (const Proposal& cut : weighedCuts(choices, {.vary = vary})) {
        double& worth = worths[cut.engagement][cut.speedRpm];
        worth = std::max(worth, cut.worth);
    }
    std::vector<double> promise;
    for (const Choice& choice : choices) {
        std::array<double, 2> best{};
        for (const auto& [speedRpm, worth] : worths[choice.project.engagement()])
            best = {std::max(best[0], worth), std::clamp(worth, best[1], std::max(best[0], best[1]))};
        promise.push_back((best[0] + best[1]) / 2);
    }
    return promise;
}

/// About the best that would come of it for production, before the margin.
std::optional<CutPoint> surestCutOf(const Choice& choice) {
    // What the map alone promises must also hold at speeds beside it, and may need a wider margin.
    const Project& project = choice.project;
    const double unproven = 0.85 * depthMargin / wideMarginOf(project, project.engagement()).value_or(depthMargin);
    const Grid& map = choice.outlook.probability;
    std::optional<CutPoint> best;
    for (std::size_t column = 0; column < map.speedsRpm.size(); ++column) {
        const double speedRpm = map.speedsRpm[column];
        const double allowedMm = choice.outlook.loads.deepestAt(speedRpm).depthMm;
        std::size_t row = 0;
        while (row < map.depthsMm.size() && map.at(column, row) >= sureChance) ++row;
        double depthMm = row == 0 ? 0 : unproven * std::min(map.depthsMm[row - 1], allowedMm);
        for (const Cut& cut : project.cuts) {
            if (cut.enabled && cut.result == CutResult::Stable && cut.speedRpm == speedRpm &&
                project.engagementOf(cut).sameArc(project.engagement()) &&
                map.interpolated(speedRpm, cut.depthMm / depthMargin) >= sureChance)
                depthMm = std::max(depthMm, std::min(cut.depthMm, depthMargin * allowedMm));
        }
        if (speedRpm * depthMm > (best ? best->speedRpm * best->depthMm : 0)) best = {speedRpm, depthMm};
    }
    return best;
}

/// Whether it is that of the best stable cut, and its map is not sure below that.
bool doubtsBestCut(const Choice& choice) {
    const Project& project = choice.project;
    const std::optional<BestCut> best = bestCut(project);
    if (!best || choice.outlook.probability.values.empty()) return false;
    const Cut& cut = project.cuts[best->index];
    return project.engagementOf(cut).sameArc(project.engagement()) &&
           choice.outlook.probability.interpolated(cut.speedRpm, cut.depthMm / depthMargin) < sureChance;
}

}  // namespace

Shortlist Shortlist::of(std::span<const Choice> choices, const PlanOptions& options) {
    Shortlist list{std::vector<std::size_t>(choices.size())};
    const std::vector<double> promise = promiseOf(choices, options.vary);
    std::iota(list.forTests.begin(), list.forTests.end(), 0);
    // Another goal is about the map or the machine of the project's own cut, which so stays first.
    const Goal goal = options.goal.value_or(Goal::RemovalRate);
    std::ranges::stable_sort(std::span(list.forTests).subspan(goal == Goal::RemovalRate ? 0 : 1), std::greater(),
                             [&](std::size_t i) { return promise[i]; });
    list.forTests.resize(goal != Goal::Map && choices.size() > 1 && promise[list.forTests[1]] > 0 ? 2 : 1);

    std::map<PassKind, std::pair<std::pair<int, double>, std::size_t>> leaders;
    for (std::size_t i = 0; i < choices.size(); ++i) {
        const Project& project = choices[i].project;
        const std::optional<CutPoint> cut = surestCutOf(choices[i]);
        if (!cut) continue;
        auto& leader = leaders[kindOfPass(project, project.engagement())];
        leader = std::max(leader, {standingOf(project, options.vary, *cut, project.engagement()), i});
    }
    for (const auto& [kind, leader] : leaders) list.forProduction.push_back(leader.second);
    for (std::size_t i = 0; i < choices.size(); ++i) {
        if (doubtsBestCut(choices[i]) && std::ranges::count(list.forProduction, i) == 0)
            list.forProduction.push_back(i);
    }
    return list;
}

std::vector<std::size_t> Shortlist::all() const {
    std::vector<std::size_t> indices = forTests;
    std::ranges::copy_if(forProduction, std::back_inserter(indices),
                         [&](std::size_t index) { return std::ranges::count(forTests, index) == 0; });
    return indices;
}

}  // namespace lobewise
