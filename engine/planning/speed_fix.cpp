#include "engine/planning/speed_fix.h"

#include "engine/base/number_text.h"
#include "engine/model/cut_record.h"
#include "engine/model/variation.h"
#include "engine/planning/planner_options.h"

namespace lobewise {
namespace {

/// Of those that no cut so deep has chattered at.
std::vector<LimitQuery> speedsToTry(const Project& project, const Loads& loads, const CutConditions& cut,
                                    double programmedRpm, Interval range) {
    std::vector<double> speedsRpm =
        project.job() != nullptr ? project.job()->machine.fixedSpeedsRpm : std::vector<double>();
    if (speedsRpm.empty()) {
        constexpr double mostSpeeds = 120;
        const double step = programmedRpm / 100 * std::ceil(100 * range.width() / programmedRpm / mostSpeeds);
        for (auto i = std::lround(std::ceil((range.low - programmedRpm) / step));
             programmedRpm + static_cast<double>(i) * step <= range.high; ++i)
            speedsRpm.push_back(std::round(programmedRpm + static_cast<double>(i) * step));
    }
    const std::vector<Limit> passed = loads.exceededBy(cutAt(project, cut, cut.engagement));
    std::vector<LimitQuery> queries;
    for (const double speedRpm : speedsRpm) {
        const auto worse = [&](Limit limit) {
            return limit == Limit::SpindleSpeed || std::ranges::count(passed, limit) == 0 ||
                   (speedRpm > cut.speedRpm &&
                    (limit == Limit::Power || limit == Limit::SurfaceSpeed || limit == Limit::FeedRate));
        };
        const auto chattered = [&](const Cut& other) {
            return other.enabled && other.result == CutResult::Unstable && other.depthMm <= cut.depthMm &&
                   std::abs(other.speedRpm / speedRpm - 1) < 0.005 &&
                   project.engagementOf(other).sameArc(cut.engagement);
        };
        if (range.contains(speedRpm) && std::ranges::none_of(project.cuts, chattered) &&
            std::ranges::none_of(loads.exceededBy(cutAt(project, {speedRpm, cut.depthMm}, cut.engagement)), worse))
            queries.push_back({speedRpm, cut.engagement});
    }
    return queries;
}

/// Each is the likeliest where those before it chatter, also with the spindle a per cent off. Of speeds that are about
/// as likely, the faster wins.
std::vector<CutConditions> likeliestInTurn(std::span<const LimitQuery> queries, std::span<const LimitSamples> limits,
                                           double depthMm) {
    std::vector<CutConditions> chosen;
    std::vector<bool> open(limits.front().limits.size(), true);
    while (chosen.size() < 3) {
        std::vector<double> counts(queries.size());
        for (std::size_t i = 0; i < queries.size(); ++i) {
            for (std::size_t sample = 0; sample < open.size(); ++sample)
                counts[i] += open[sample] && limits[i].limits[sample].stableAt(depthMm) ? 1 : 0;
        }
        double most = 0;
        std::size_t best = 0;
        for (std::size_t i = 0; i < queries.size(); ++i) {
            const auto next = [&](std::size_t other) {
                return counts[other < queries.size() &&
                                      std::abs(queries[other].speedRpm / queries[i].speedRpm - 1) < 0.025
                                  ? other
                                  : i];
            };
            const double stable = counts[i] > 0 ? 2 * counts[i] + next(i - 1) + next(i + 1) : 0;
            const auto beside = [&](const CutConditions& other) {
                return std::abs(other.speedRpm / queries[i].speedRpm - 1) < 0.015;
            };
            const double value = stable * std::pow(queries[i].speedRpm, plannerOptions.fixSpeedExponent);
            if (value > most && std::ranges::none_of(chosen, beside)) std::tie(most, best) = std::pair(value, i);
        }
        if (most == 0) break;
        chosen.push_back({{queries[best].speedRpm, depthMm}, queries[best].engagement});
        for (std::size_t sample = 0; sample < open.size(); ++sample)
            open[sample] = open[sample] && !limits[best].limits[sample].stableAt(depthMm);
    }
    return chosen;
}

void addLighterCuts(ChatterFix& fix, const Project& project, const Forecast& forecast, const CutConditions& cut,
                    std::span<const LimitQuery> queries, std::span<const LimitSamples> limits,
                    const TaskControl& control) {
    CutConditions best{{cut.speedRpm, 0}, cut.engagement};
    for (std::size_t i = 0; i < queries.size(); ++i) {
        const double depthMm =
            std::min(limits[i].depthWithChanceMm(plannerOptions.fixLighterChance), 0.9 * cut.depthMm);
        if (depthMm * queries[i].speedRpm > best.depthMm * best.speedRpm)
            best = {{queries[i].speedRpm, roundToDigits(depthMm, 2)}, cut.engagement};
    }
    fix.warnings.push_back(translate("Engine", "No speed is likely to end the chatter by itself.").forShop());
    if (best.depthMm >= project.process().shallowestCutMm(project)) {
        fix.shallower = best;
        fix.warnings.push_back(translate("Engine", "A depth of %1 is likely to run quietly at %2 rpm.")
                                   .length(best.depthMm)
                                   .arg(best.speedRpm)
                                   .forShop());
    }
    if (!project.hasWidth()) return;
    std::vector<CutConditions> narrower;
    for (const double share : {0.7, 0.5, 0.35, 0.25, 0.15, 0.1})
        narrower.emplace_back(CutConditions{{best.speedRpm, cut.depthMm}, cut.engagement}).engagement.radialDepthMm =
            roundToDigits(share * cut.engagement.radialDepthMm, 2);
    const std::vector<double> chances = forecast.chances(narrower, control);
    const auto likely =
        std::ranges::find_if(chances, [](double chance) { return chance >= plannerOptions.fixLighterChance; });
    if (likely == chances.end()) return;
    fix.narrower = narrower[likely - chances.begin()];
    fix.warnings.push_back(translate("Engine", "A width of %1 is likely to run quietly at the full depth and %2 rpm.")
                               .length(fix.narrower->engagement.radialDepthMm)
                               .arg(best.speedRpm)
                               .forShop());
}

}  // namespace

ChatterFix planFix(const Project& project, const Forecast& forecast, const Loads& loads, const CutConditions& cut,
                   double programmedRpm, Interval range, const TaskControl& control) {
    std::vector<LimitQuery> queries = speedsToTry(project, loads, cut, programmedRpm, range);
    // The first query sets the number of samples.
    std::ranges::reverse(queries);
    const bool others = !queries.empty();
    if (!others) queries = {{cut.speedRpm, cut.engagement}};
    const std::vector<LimitSamples> limits = forecast.limits(queries, Detail::Joint, control);
    const std::vector<CutConditions> chosen =
        others ? likeliestInTurn(queries, limits, cut.depthMm) : std::vector<CutConditions>();
    const std::vector<double> chances = forecast.chances(chosen, control.quiet());
    ChatterFix fix;
    for (std::size_t i = 0; i < chosen.size(); ++i)
        fix.speeds.push_back(
            {chosen[i].speedRpm, std::round(1000 * chosen[i].speedRpm / programmedRpm) / 10, chances[i]});
    std::ranges::stable_sort(fix.speeds, std::greater(), &SpeedTry::pStable);
    if (fix.speeds.empty() || fix.speeds.front().pStable < 0.5)
        addLighterCuts(fix, project, forecast, cut, queries, limits, control.quiet());
    return fix;
}

}  // namespace lobewise
