#include "engine/milling/service/finishing.h"

#include "engine/base/normal.h"
#include "engine/base/number_text.h"
#include "engine/milling/model/milling_project.h"
#include "engine/milling/service/wall_forecast.h"
#include "engine/model/cut_record.h"
#include "engine/model/units.h"
#include "engine/planning/gate.h"

namespace lobewise {
namespace {

constexpr double sureOfFinish = 0.9;
constexpr int wallHeights = 7;
constexpr std::ptrdiff_t enoughWalls = 3;

/// The walls of one cut by their two extremes, and the offset that centres them.
class WallSpread {
public:
    /// With `measured`, as they will be known once the foot of the wall has been.
    WallSpread(const WallForecast::Walls& walls, bool measured) {
        std::vector<double> middles;
        for (const WallForecast::Wall& wall : walls) {
            const auto [low, high] = std::ranges::minmax(wall.errors);
            const double known = measured ? wall.errors.front() : 0;
            m_walls.push_back(
                {{low - known, high - known}, measured ? std::sqrt(2.0) * WallForecast::scatterUm(known) : wall.sd});
            middles.push_back((low + high) / 2 - known);
        }
        m_offsetUm = std::round(percentile(middles, 0.5));
    }

    [[nodiscard]] double offsetUm() const { return m_offsetUm; }

    [[nodiscard]] double chanceWithin(double toleranceUm) const {
        double sum = 0;
        for (const auto& [errors, sd] : m_walls)
            sum += std::max(normalCdf((m_offsetUm + toleranceUm - errors.high) / sd) -
                                normalCdf((m_offsetUm - toleranceUm - errors.low) / sd),
                            0.0);
        return sum / static_cast<double>(m_walls.size());
    }

    [[nodiscard]] double sureToleranceUm() const {
        double toleranceUm = 1;
        while (toleranceUm < 1e4 && chanceWithin(toleranceUm) < 0.95) toleranceUm = std::ceil(1.15 * toleranceUm);
        return toleranceUm;
    }

private:
    std::vector<std::pair<Interval, double>> m_walls;
    double m_offsetUm;
};

class FinishPlanner {
public:
    FinishPlanner(const Analysis& analysis, const TaskControl& control)
        : m_analysis(analysis),
          m_project(analysis.asked),
          m_control(control),
          m_walls(analysis, analysis.draft ? 16 : 64, control),
          m_depthMm(analysis.settings.depthMm.value()),
          m_toleranceUm(analysis.settings.toleranceUm.value()) {
        const Engagement own = m_project.engagement();
        // The roughness grows with the square of the feed.
        m_feedMm =
            own.feedPerToothMm *
            std::min(std::sqrt(analysis.settings.roughnessUm.value_or(HUGE_VAL) / roughnessUm(own.feedPerToothMm)),
                     1.0);

        for (const double share : {1.0, 0.7, 0.5, 0.35}) {
            const double stepMm = roundStepMm(share * m_feedMm / 20, false);
            const double feedMm = share * m_feedMm == own.feedPerToothMm
                                      ? own.feedPerToothMm
                                      : roundToDigits(stepMm * std::floor(share * m_feedMm / stepMm), 6);
            add({own.direction, own.radialDepthMm, feedMm}, analysis.maps->front().probability.speedsRpm);
        }
        for (const Cut& cut : m_project.cuts) {
            const Engagement at{own.direction, own.radialDepthMm, m_project.engagementOf(cut).feedPerToothMm};
            if (supports(cut, {{cut.speedRpm, m_depthMm}, at}) && at.feedPerToothMm <= 1.001 * m_feedMm)
                add(at, {cut.speedRpm});
        }
        std::ranges::stable_sort(m_options, std::greater(), [this](const Option& each) { return rateOf(each.cut); });
    }

    /// The fastest that is sure, and that a stable test supports or not.
    [[nodiscard]] std::optional<Finish> sureCut(bool tested) const {
        for (const Option& each : m_options) {
            if (each.tested != tested || each.cut.pStable * each.cut.pWithin < sureOfFinish) continue;
            Finish cut = each.cut;

            cut.load = m_analysis.loads.of(cut, cut.engagement);
            cut.reason =
                (cut.offsetUm > 0   ? translate("Engine",
                                                "It leaves stock on the wall, so offset the tool by %1 towards that. The "
                                                  "wall is then %2 % likely within ±%3.")
                 : cut.offsetUm < 0 ? translate("Engine",
                                                "It takes too much from the wall, so offset the tool by %1 away from "
                                                "that. The wall is then %2 % likely within ±%3.")
                                    : translate("Engine", "It needs no offset. The wall is %2 % likely within ±%3."))
                    .length(std::abs(cut.offsetUm) / 1000)
                    .arg(std::min(std::floor(100 * cut.pWithin), 99.0))
                    .length(m_toleranceUm / 1000);
            return cut;
        }
        return std::nullopt;
    }

    /// Those that would be sure once their wall is measured, the best first, each safer than the one before.
    [[nodiscard]] std::vector<Proposal> tests(double toBeat) const {
        std::vector<std::pair<double, const Option*>> ranked;
        for (const Option& each : m_options) {
            const double within = measuring() ? each.pOnceMeasured : each.cut.pWithin;
            if (measuring() ? each.cut.measured : each.tested) continue;
            // Any wall teaches while there is no cut. The fewer are left to measure, the surer each must be.
            const double least = !measuring() ? sureOfFinish + 0.02 : toBeat > 0 ? 0.8 : 0.15;
            if (within > least && rateOf(each.cut) > 1.15 * toBeat)
                ranked.emplace_back(std::pow(each.cut.pStable, 2) *
                                        std::pow(within, toBeat > 0 ? 4 : 6 << m_measuredWalls) *
                                        (rateOf(each.cut) - toBeat),
                                    &each);
        }
        std::ranges::stable_sort(ranked, std::greater(), &std::pair<double, const Option*>::first);
        std::vector<Proposal> tests;
        double safest = 0;
        for (const auto& [value, each] : ranked) {
            if (each->cut.pStable <= safest + 0.02) continue;
            safest = each->cut.pStable;
            Proposal& test = tests.emplace_back(each->cut);

            test.gainCm3Min = test.pStable * each->pOnceMeasured * (rateOf(test) - toBeat);
            test.load = m_analysis.loads.of(test, test.engagement);
            test.reason =
                !measuring()
                    ? translate("Engine", "This cut is likely to hold the tolerance. A stable test confirms it.")
                    : translate("Engine",
                                "Cut this without an offset. If it is stable, measure the foot of its wall, and enter "
                                "the error with the cut.");
        }
        return tests;
    }

    /// Why there is no cut, and what would give one.
    [[nodiscard]] Message objection() const {
        if (m_options.empty())
            return translate("Engine",
                             "No cut of this depth and width is likely to run quietly within the limits. Leave less "
                             "stock, or take several passes.");
        const Option& best = *std::ranges::max_element(m_options, {}, &Option::pOnceMeasured);
        Engagement slowest = m_project.engagement();
        slowest.feedPerToothMm = std::ranges::min(m_options, {}, [](const Option& each) {
                                     return each.cut.engagement.feedPerToothMm;
                                 }).cut.engagement.feedPerToothMm;
        std::vector<double> speedsRpm{best.cut.speedRpm};
        for (const Option& each : m_options) {
            if (each.cut.engagement == slowest) speedsRpm.push_back(each.cut.speedRpm);
        }
        const auto heldUm = [&](double depthMm) {
            double least = HUGE_VAL;
            for (const WallForecast::Walls& walls : m_walls.at(slowest, depthMm, speedsRpm, wallHeights, m_control))
                least = std::min(least, WallSpread(walls, true).sureToleranceUm());
            return least;
        };
        const auto told = [&,
                           now = std::max(heldUm(m_depthMm), std::ceil(1.15 * m_toleranceUm))](const Message& message) {
            return message.length(m_toleranceUm / 1000).length(now / 1000);
        };
        for (const int passes : {2, 3, 5, 8}) {
            if (heldUm(m_depthMm / passes) <= m_toleranceUm)
                return told(translate("Engine",
                                      "No cut is likely to hold ±%1. A tolerance of ±%2 would hold, and so would this "
                                      "one in passes of %3."))
                    .length(roundToDigits(m_depthMm / passes, 2));
        }
        return told(translate(
            "Engine", "No cut is likely to hold ±%1, even in shallower passes. A tolerance of ±%2 would hold."));
    }

    [[nodiscard]] double rateOf(const Proposal& cut) const { return m_project.removalRateCm3Min(cut, cut.engagement); }

    [[nodiscard]] bool wasMade(const CutConditions& cut) const {
        return std::ranges::any_of(m_project.cuts, [&](const Cut& made) { return supports(made, cut); });
    }

    [[nodiscard]] bool measuring() const { return m_measuredWalls < enoughWalls; }

private:
    struct Option {
        Finish cut;
        double pOnceMeasured;
        bool tested;
    };

    /// Ra of the arcs that the teeth leave. With runout, one tooth leaves them all.
    [[nodiscard]] double roughnessUm(double feedMm) const {
        const MillingGeometry geometry(millingOf(m_project).tool, m_project.engagement());
        const double stepMm =
            feedMm * (geometry.hasRunout() ? geometry.teeth()
                                           : std::ranges::max(geometry.pitch) * geometry.teeth() / units::turn);
        return 1000 * 0.0321 * stepMm * stepMm / (millingOf(m_project).tool.diameterMm / 2);
    }

    [[nodiscard]] bool supports(const Cut& made, const CutConditions& cut) const {
        const Engagement at = m_project.engagementOf(made);
        return sameSpeed(made.speedRpm, cut.speedRpm) && made.depthMm >= 0.99 * cut.depthMm &&
               alike(m_project, at, cut.engagement) &&
               std::abs(at.feedPerToothMm / cut.engagement.feedPerToothMm - 1) < 0.05 && ranStable(m_project, made);
    }

    void add(const Engagement& at, const std::vector<double>& speedsRpm) {
        // Edge forces make a thinner chip less stable, so each feed has its own chances.
        std::vector<CutConditions> cuts(speedsRpm.size());
        std::ranges::transform(speedsRpm, cuts.begin(),
                               [&](double speedRpm) { return CutConditions{{speedRpm, m_depthMm}, at}; });
        const std::vector<double> chances = m_analysis.forecast->chances(cuts, m_control);
        const Loads loads = m_analysis.loads.at(at);
        const Gate gate(m_project, loads, m_analysis.settings);
        const std::vector<WallForecast::Walls> walls = m_walls.at(at, m_depthMm, speedsRpm, wallHeights, m_control);
        for (std::size_t i = 0; i < speedsRpm.size(); ++i) {
            if (chances[i] < 0.2 || gate.deepestAt(speedsRpm[i]).depthMm < m_depthMm) continue;
            const WallSpread spread(walls[i], false);
            Option option{{{{{speedsRpm[i], m_depthMm}, at}, chances[i]},
                           spread.chanceWithin(m_toleranceUm),
                           spread.offsetUm(),
                           roughnessUm(at.feedPerToothMm)},
                          WallSpread(walls[i], true).chanceWithin(m_toleranceUm),
                          false};
            for (const Cut& made : m_project.cuts) {
                if (!supports(made, option.cut)) continue;
                option.tested = true;
                option.cut.measured = option.cut.measured || (made.wallErrorUm && made.depthMm < 1.05 * m_depthMm);
            }
            m_options.push_back(option);
        }
    }

    const Analysis& m_analysis;
    const Project& m_project;
    const TaskControl& m_control;
    WallForecast m_walls;
    double m_depthMm;
    double m_toleranceUm;
    double m_feedMm = 0;
    std::ptrdiff_t m_measuredWalls =
        std::min(std::ranges::count_if(m_project.cuts, [](const Cut& cut) { return cut.enabled && cut.wallErrorUm; }),
                 enoughWalls);
    std::vector<Option> m_options;  ///< The fastest first.
};

}  // namespace

void planFinishing(Analysis& analysis, const TaskControl& control) {
    Plan& plan = analysis.plan;
    const FinishPlanner planner(analysis, control);
    const std::optional<Finish> tested = planner.sureCut(true);
    plan.finish = tested ? tested : planner.sureCut(false);
    plan.production.reset();
    plan.startingCut.reset();
    if (const std::optional<Finish>& cut = plan.finish) {
        const Production sure{*cut,
                              Limit::Tolerance,
                              {cut->speedRpm, cut->speedRpm},
                              cut->pStable,
                              tested ? std::optional(cut->depthMm) : std::nullopt};
        (tested ? plan.production : plan.startingCut) = sure;
    }
    plan.confirmations =
        tested && !planner.measuring() ? std::vector<Proposal>() : planner.tests(tested ? planner.rateOf(*tested) : 0);
    plan.remembered = false;
    plan.finishReason = translate("Engine", "No faster cut is worth measuring another wall for.");
    if (!plan.confirmations.empty() && planner.wasMade(plan.confirmations.front())) {
        plan.finishReason = translate("Engine",
                                      "Measure the foot of the wall that was cut at %1 rpm, and enter its error in the "
                                      "cut log of the full view.")
                                .arg(plan.confirmations.front().speedRpm);
        plan.confirmations.clear();
        return;
    }
    if (plan.finish || !plan.confirmations.empty()) return;
    plan.finishReason = planner.objection();
    analysis.warnings.push_back(plan.finishReason.forShop());
}

}  // namespace lobewise
