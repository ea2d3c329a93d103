#include "engine/planning/planner.h"

#include "engine/planning/plan_making.h"
#include "engine/service/learn.h"
#include "tests/support/cases.h"
#include "tests/support/checks.h"
#include "tests/support/shop_jobs.h"

using namespace lobewise;
using namespace lobewise::testing;

namespace {

/// The limit lies evenly within an interval that depends on the speed alone.
class EvenForecast : public Forecast {
public:
    explicit EvenForecast(std::function<Interval(double)> limitMm) : m_limitMm(std::move(limitMm)) {}

    [[nodiscard]] std::vector<LimitSamples> limits(std::span<const LimitQuery> queries, Detail /*detail*/,
                                                   const TaskControl& /*control*/) const override {
        std::vector<LimitSamples> all(queries.size());
        for (std::size_t i = 0; i < all.size(); ++i) {
            const Interval limitMm = m_limitMm(queries[i].speedRpm);
            for (int j = 0; j < 8000; ++j)
                all[i].limits.push_back({static_cast<float>(limitMm.low + limitMm.width() * (j + 0.5) / 8000)});
        }
        return all;
    }

private:
    std::function<Interval(double)> m_limitMm;
};

/// At 3000 to 6000 rpm and up to 10 mm, where a cut removes speed times depth over 2000 cm3/min.
Plan planFor(const std::function<Interval(double)>& limitMm, const std::vector<Cut>& cuts,
             const PlanSettings& settings) {
    Project project = loadCase("flexure-prior", {"range.speed_rpm=3000,6000", "range.speed_points=31",
                                                 "range.depth_mm=0,10", "range.depth_points=101"});
    project.cuts = cuts;
    const EvenForecast forecast(limitMm);
    const Loads loads(project, std::nullopt);
    Analysis analysis{.project = project, .settings = settings, .loads = loads, .asked = project};
    makePlan(analysis, {project, forecast, loads, settings}, SIZE_MAX, {});
    return analysis.plan;
}

Interval anywhere(double /*speedRpm*/) {
    return {0, 8};
}

}  // namespace

/// The planner alone, on forecasts for which the right cut can be worked out by hand.
class PlannerTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void theNextCutHasTheHighestExpectedGain() {
        // (1 - b / 8) b peaks at 4 mm, and (1 - b / 8) (b - 1) at 4.5.
        const Plan first = planFor(anywhere, {}, {});
        QVERIFY((first.next.value() == CutPoint{6000, 4}));
        VERIFY_CLOSE(first.next.value().gainCm3Min, 6.0, 1e-9);
        const Plan second = planFor(anywhere, {makeCut({3000, 2}, CutResult::Stable)}, {});
        VERIFY_NEAR(second.next.value().depthMm, 4.5, 1e-9);
        QCOMPARE(second.next.value().gainCm3Min, std::ranges::max(second.gain.values));
        // The mean of the limit's excess over 1 mm is 49 / 16.
        VERIFY_CLOSE(second.prospect, 49.0 / 16, 0.02);
    }

    void theRiskBoundCutsTheDepthBackAndSaysSo() {
        const Proposal next = planFor(anywhere, {}, {.maxRisk = 0.25}).next.value();
        QVERIFY(next.speedRpm == 6000 && next.depthMm > 1.9 && next.depthMm <= 2 && next.pStable >= 0.75);
        VERIFY_HOLDS(next.reason.text().c_str(), "cut back from 4 mm");
    }

    void aLobeIsClimbedThoughNoSafeStepGainsAtOnce() {
        const auto lobe = [](double speedRpm) { return speedRpm == 4000 ? Interval{1, 10} : Interval{3, 3.2}; };
        const Plan plan = planFor(lobe, {makeCut({6000, 3}, CutResult::Stable)}, {.maxRisk = 0.25});
        QVERIFY(!plan.stop && plan.next.value().speedRpm == 4000 && plan.next.value().gainCm3Min == 0);
    }

    void noTestIsAsDeepAsOneThatChattered() {
        const Proposal next = planFor(anywhere, {makeCut({6000, 1}, CutResult::Unstable)}, {}).next.value();
        QVERIFY(next.speedRpm < 6000);
    }

    void itStopsOnceNoSpeedPromisesEnough() {
        const Plan plan = planFor([](double) { return Interval{4, 4.4}; }, {makeCut({6000, 4}, CutResult::Stable)}, {});
        QVERIFY(plan.stop);
        VERIFY_NEAR(plan.prospect, 0.05, 0.015);
        VERIFY_HOLDS(plan.stopReason.text().c_str(), "No speed is expected to add more than");
    }

    void productionLeavesTheWallOfALobeForItsMiddle() {
        const auto lobe = [](double speedRpm) {
            return speedRpm > 4400 && speedRpm < 5020 ? Interval{6, 6.2} : Interval{1, 1.1};
        };
        std::vector<Cut> cuts{makeCut({5000, 6}, CutResult::Stable)};
        const Plan onTheWall = planFor(lobe, cuts, {});
        QVERIFY(onTheWall.production.value().depthMm <= 1.1 && !onTheWall.stop);
        const Proposal last = onTheWall.next.value();
        VERIFY_HOLDS(last.reason.text().c_str(), "A last test");
        cuts.push_back(makeCut(last, CutResult::Stable));
        const Plan done = planFor(lobe, cuts, {});
        const Production cut = done.production.value();
        QVERIFY(done.stop && cut.speedRpm == 4900 && cut.depthMm > 5.5);
        QVERIFY(cut.speedWindowRpm.low < 4800 && cut.speedWindowRpm.high > 4940 && cut.speedWindowRpm.high < 5020);
    }

    void aDepthThatThePartFixesIsKept() {
        const auto lobe = [](double speedRpm) {
            return std::abs(speedRpm - 4500) < 260 ? Interval{4, 8} : Interval{1, 2};
        };
        const Proposal next = planFor(lobe, {}, {.depthMm = 4.25}).next.value();
        QVERIFY((next == CutPoint{4700, 4.25}));
        const Plan hopeless = planFor(lobe, {}, {.depthMm = 9});
        QVERIFY(hopeless.stop && !hopeless.next && !hopeless.startingCut);
        VERIFY_HOLDS(hopeless.stopReason.text().c_str(), "part's depth");
    }
};

QTEST_GUILESS_MAIN(PlannerTest)
#include "planner_test.moc"
