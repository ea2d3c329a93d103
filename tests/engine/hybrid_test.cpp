#include "engine/base/density.h"
#include "engine/base/text.h"
#include "engine/inference/result_likelihood.h"
#include "engine/io/project_file.h"
#include "engine/milling/model/milling_project.h"
#include "engine/service/carry_over.h"
#include "engine/service/learn.h"
#include "engine/service/rehearsal.h"
#include "tests/support/cases.h"
#include "tests/support/checks.h"
#include "tests/support/scratch_files.h"

using namespace lobewise;
using namespace lobewise::testing;

namespace {

Project flexure(const std::string& cuts = {}, int speeds = 3) {
    Project project = cuts.empty() ? loadCase("flexure-prior") : loadCaseWithCuts("flexure-prior", cuts);
    project.range.speedPoints = speeds;
    return project;
}

const Summary& posteriorOf(const Analysis& analysis, Field field) {
    return std::ranges::find(analysis.parameters, field, [](const ParameterBelief& belief) { return belief.id.field; })
        ->posteriorSummary;
}

}  // namespace

class HybridTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void aReadingsDerivativesAreThoseOfItsLikelihood() {
        const ResultLikelihood reading{0.05, 0.4, -1, 0.1, 0.5, 0.2};
        const auto logAt = [&](double mean) { return std::log(reading.over(mean, 0.03).likelihood); };
        for (const double mean : {-0.4, 0.0, 0.15, 0.6}) {
            VERIFY_NEAR(reading.over(mean, 0.03).slope, (logAt(mean + 1e-4) - logAt(mean - 1e-4)) / 2e-4, 1e-4);
            VERIFY_NEAR(reading.over(mean, 0.03).bend,
                        (logAt(mean + 1e-4) - 2 * logAt(mean) + logAt(mean - 1e-4)) / 1e-8, 1e-3);
        }
    }

    void aShiftRaisesTheMarginEverywhere() {
        const StabilityLimit limit{2, 3, 6};
        for (const double shift : {-0.5, -0.1, 0.1, 0.5}) {
            for (const double depth : evenlySpaced({0.77, 9.1}, 60))
                QCOMPARE(limit.raisedBy(shift).stableAt(depth), limit.logMargin(depth) + shift > 0);
        }
    }

    void everyRealCutShowsAsItWasSeen() {
        const Analysis analysis = learn(flexure("flexure-cuts-all"), {});
        for (std::size_t i = 0; i < analysis.cutProbability.size(); ++i)
            QCOMPARE(analysis.cutProbability[i] > 0.5, analysis.project.cuts[i].result == CutResult::Stable);
        VERIFY_HOLDS(textOf(analysis.warnings), "says chatter where the cut was stable");
    }

    void aSurprisingCutThatIsRepeatedShowsAsStableButLeavesItsNeighboursInDoubt() {
        Project project = flexure();
        project.cuts = {makeCut({6500, 9.5}, CutResult::Stable)};
        QCOMPARE(learn(project, {}).doubtedCuts.size(), 1);
        project.cuts.push_back(project.cuts.front());
        const Analysis analysis = learn(project, {.at = {{{6000, 9.5}}}});
        QVERIFY(analysis.cutProbability[0] > 0.95 && analysis.atProbability[0] < 0.75);
    }

    void withNoCutsItAgreesWithPhysicsWhereThatIsSure() {
        const Grid hybrid = learn(flexure({}, 21), {}).probability;
        const Grid physics = learn(flexure({}, 21), {.learner = LearnerKind::Physics}).probability;
        int sure = 0;
        for (std::size_t i = 0; i < hybrid.values.size(); ++i) {
            if (std::abs(physics.values[i] - 0.5) < 0.3) continue;
            QCOMPARE(hybrid.values[i] > 0.5, physics.values[i] > 0.5);
            ++sure;
        }
        QVERIFY(sure > 500);
    }

    void withManyCutsItFollowsThemAndNamesTheCause() {
        // The machine is half as stiff as the model, which has no prior that could make up for that.
        Project project = loadCase("flexure-measured", {"range.speed_points=3"});
        const SimulatedMachine truth(loadCase("flexure-measured", {"force.ktc_n_mm2=1808", "force.knc_n_mm2=1069"}),
                                     {});
        for (const double speedRpm : {5500, 5750, 6250, 6500, 6750}) {
            for (const double depthMm : {1.2, 2.4, 2.8}) project.cuts.push_back(truth.cut({speedRpm, depthMm}, false));
        }
        const Analysis analysis = learn(project, {.at = {{{6000, 2.5}}, {{6000, 0.9}}}});
        QVERIFY(analysis.atProbability[0] < 0.25 && analysis.atProbability[1] > 0.85);
        VERIFY_HOLDS(textOf(analysis.warnings), "weaker than the model");
    }

    void aChatterFrequencyOrItsSidebandPinsTheMode() {
        const SimulatedMachine truth(flexure(), {0, 0, -1.5, 0, 0});
        FieldValues values = truth.project().modes[0].nominal();
        values.completeMode();
        Project project = flexure();
        project.cuts = {truth.cut({6500, 6}, true)};
        for (const double sidebandHz : {0.0, 6500.0 / 60}) {
            project.cuts[0].chatterHz = project.cuts[0].chatterHz.value_or(0) + sidebandHz;
            const Analysis analysis = learn(project, {});
            // The prior's median is 13 Hz too high. The mean would follow the tail that allows for a wrong reading.
            VERIFY_NEAR(quantiles(analysis.parameters[5].posterior, analysis.weights, {0.5}).front(),
                        values[Field::Frequency], sidebandHz > 0 ? 6 : 3);
        }
    }

    void powerSeparatesForceFromStiffness() {
        Project project = flexure();
        project.cuts = {makeCut({5000, 1}, CutResult::Stable), makeCut({6000, 1}, CutResult::Stable),
                        makeCut({7000, 1}, CutResult::Stable)};
        // Power is ktc times the removal rate.
        for (Cut& cut : project.cuts)
            cut.powerW = 850 * project.removalRateCm3Min(cut, millingOf(project).engagement) / 60;
        const Summary ktc = posteriorOf(learn(project, {}), Field::Ktc);
        VERIFY_NEAR(ktc.mean, 830.0, 15);
        QVERIFY(ktc.sd < 45);
    }

    void slightChatterLiesNearTheLimit() {
        Project project = flexure();
        project.cuts = {makeCut({4500, 8}, CutResult::Unstable)};
        const auto chanceBelow = [&](double metricUm) {
            project.cuts[0].metricUm = metricUm;
            return learn(project, {.at = {{{4500, 6}}}}).atProbability[0];
        };
        QVERIFY(chanceBelow(15) > chanceBelow(300) + 0.2);
    }

    void eachGoalPicksItsOwnCut() {
        for (const Goal goal : {Goal::Map, Goal::Parameters}) {
            const Analysis analysis = learn(flexure({}, 51), {.plan = {.goal = goal}});
            const Proposal next = analysis.plan.next.value_or(Proposal());
            QCOMPARE(next.information, std::ranges::max(analysis.information.values));
            // A result that is sure teaches nothing, and a yes or no teaches at most one bit.
            QVERIFY(next.pStable > 0.15 && next.pStable < 0.85 &&
                    next.information < (goal == Goal::Map ? analysis.mapUncertainty : 1));
            QVERIFY(analysis.information.at(10, 1) < 0.02 * next.information && analysis.plan.alternatives.size() >= 2);
        }
    }

    void noProposalPassesALimit() {
        Project project = flexure({}, 51);
        project.machineLimits = {.powerW = 150, .torqueNm = 0.35, .surfaceSpeedMMin = 250, .fluteLengthMm = 4.5};
        const Plan plan = learn(parseProject(formatProject(project)).value, {.plan = {.maxRisk = 0.4}}).plan;
        std::vector<Proposal> all = plan.alternatives;
        all.insert(all.end(), {plan.next.value_or(Proposal()), plan.startingCut.value()});
        for (const Proposal& cut : all) {
            const double powerW = 860 * project.removalRateCm3Min(cut, millingOf(project).engagement) / 60;
            QVERIFY(powerW <= 150 && powerW / (cut.speedRpm * std::numbers::pi / 30) <= 0.35 &&
                    cut.speedRpm * 0.01588 * std::numbers::pi <= 250 && cut.depthMm <= 4.5 && cut.pStable >= 0.6);
        }
    }

    void productionKeepsOffAKnifeEdge() {
        for (const int speeds : {12, 201}) {
            const Project project = loadCase(
                "flexure-measured", {"range.speed_rpm=4600,5700", "range.speed_points=" + std::to_string(speeds)});
            const Proposal cut = learn(project, {.learner = LearnerKind::Physics}).plan.startingCut.value();
            QVERIFY(cut.depthMm > 4);
            for (const CutPoint& factors : {CutPoint{0.99, 1}, {1, 1.04}, {1.01, 1}})
                QCOMPARE(SimulatedMachine(project, {})
                             .cut({factors.speedRpm * cut.speedRpm, factors.depthMm * cut.depthMm}, false)
                             .result,
                         CutResult::Stable);
        }
    }

    void aPosteriorCarriesOverWithItsCorrelations() {
        const Analysis source = learn(flexure("flexure-cuts-grid"),
                                      {.solver = SolverKind::ZeroOrder, .likelihood = {LikelihoodKind::DropOff}});
        Project target = flexure();
        millingOf(target).engagement.radialDepthMm = 8;
        const Analysis carried = learn(parseProject(formatProject(carryOver(source, target, Carried::All).value)).value,
                                       {.solver = SolverKind::ZeroOrder});
        // The frequency is far surer than stiffness and mass alone would make it.
        VERIFY_CLOSE(posteriorOf(carried, Field::Frequency).sd, posteriorOf(source, Field::Frequency).sd, 0.05);
        const auto link = [](const Analysis& analysis) {
            return correlation(analysis.parameters[0].posterior, analysis.parameters[1].posterior, analysis.weights);
        };
        VERIFY_NEAR(link(carried), link(source), 0.03);
        const Project material = carryOver(source, loadCase("platform"), Carried::Force).value;
        QVERIFY(material.modes.size() == 26 && material.correlations.size() == 1);
        VERIFY_HOLDS(carryOver(source, source.project, Carried::All).warnings.at(0).text().c_str(), "count twice");
    }

    void aRehearsalFindsGoodCuts() {
        const Rehearsal rehearsal = rehearse(flexure({}, 41), {}, {.machines = 4});
        QVERIFY(rehearsal.cuts.mean >= 2 && rehearsal.cuts.mean < 15 && rehearsal.shareOfBest.mean > 0.75);
    }
};

QTEST_GUILESS_MAIN(HybridTest)
#include "hybrid_test.moc"
