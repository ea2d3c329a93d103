#include "engine/service/learn.h"

#include "engine/base/parallel.h"
#include "engine/base/text.h"
#include "engine/inference/smc.h"
#include "engine/milling/model/milling_project.h"
#include "engine/planning/planner.h"
#include "engine/published/mcmc.h"
#include "tests/support/cases.h"
#include "tests/support/checks.h"
#include "tests/support/scratch_files.h"

using namespace lobewise;
using namespace lobewise::testing;

namespace {

using Moments = std::vector<std::array<double, 2>>;

LearnOptions published() {
    return {.solver = SolverKind::ZeroOrder, .likelihood = {LikelihoodKind::DropOff, 0.125}};
}

Project coarse(Project project) {
    project.range.speedPoints = 21;
    return project;
}

void verifyPosterior(const Analysis& analysis, const Moments& expected) {
    for (std::size_t i = 0; i < expected.size(); ++i) {
        const auto [mean, sd] = expected[i];
        VERIFY_NEAR(analysis.parameters[i].posteriorSummary.mean, mean, 0.3 * sd);
        VERIFY_CLOSE(analysis.parameters[i].posteriorSummary.sd, sd, 0.3);
    }
}

}  // namespace

class LearnTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void flexurePosterior_data() {
        QTest::addColumn<std::string>("cuts");
        QTest::addColumn<Moments>("expected");
        QTest::newRow("grid") << std::string("flexure-cuts-grid")
                              << Moments{{807, 58},      {299, 56},   {1.842, 0.049},
                                         {2.754, 0.056}, {69.3, 5.9}, {130.2, 1.27}};
        QTest::newRow("sequence") << std::string("flexure-cuts-sequence")
                                  << Moments{{840, 53},      {279, 53},   {1.637, 0.039},
                                             {2.759, 0.056}, {67.5, 6.2}, {122.6, 0.86}};
    }

    void flexurePosterior() {
        QFETCH(const std::string, cuts);
        QFETCH(const Moments, expected);
        LearnOptions options = published();
        for (options.seed = 1; options.seed <= 3; ++options.seed)
            verifyPosterior(learn(coarse(loadCaseWithCuts("flexure-prior", cuts)), options), expected);
    }

    void mcmcAgrees_data() { flexurePosterior_data(); }

    void mcmcAgrees() {
        QFETCH(const std::string, cuts);
        QFETCH(const Moments, expected);
        LearnOptions options = published();
        options.sampler = SamplerKind::Mcmc;
        const Analysis analysis = learn(coarse(loadCaseWithCuts("flexure-prior", cuts)), options);
        verifyPosterior(analysis, expected);
        const ChainReport chains = analysis.chains.value_or(ChainReport());
        QVERIFY(chains.acceptance > 0.1 && chains.acceptance < 0.5 && chains.effectiveSamples > 400 &&
                !textOf(analysis.warnings).contains("converged"));
        // The chains take the evidence from 32,768 prior samples; this is three standard errors of that.
        VERIFY_NEAR(analysis.logEvidence, learn(analysis.project, published()).logEvidence,
                    3 / std::sqrt(32768 * std::exp(analysis.logEvidence)) + 0.15);
    }

    void chainsThatCannotMixAreReported() {
        const LogLikelihood twoNeedles = [](std::span<const Coordinates> places, const TaskControl&) {
            std::vector<double> values;
            for (const Coordinates& place : places) values.push_back(-std::pow((std::abs(place[0]) - 1) / 0.003, 2));
            return values;
        };
        QVERIFY(!runMcmc(2, twoNeedles, 1024, 1, {}).converged);
    }

    void flexureProbabilities() {
        LearnOptions options = published();
        options.at = {{{3000, 3}}, {{4000, 8}}, {{4567, 9.8}}, {{5000, 4}}, {{6000, 2.5}}, {{7500, 9.8}}};
        const Analysis before = learn(loadCase("flexure-prior"), options);
        const Analysis after = learn(loadCaseWithCuts("flexure-prior", "flexure-cuts-grid"), options);
        const Moments expected{{0.94, 0.96}, {0.30, 1.00}, {0.78, 0.00}, {0.94, 0.59}, {0.69, 0.00}, {0.11, 0.11}};
        for (std::size_t i = 0; i < expected.size(); ++i) {
            VERIFY_NEAR(before.atProbability[i], expected[i][0], 0.05);
            VERIFY_NEAR(after.atProbability[i], expected[i][1], 0.05);
        }
        QCOMPARE(after.probability.interpolated(5000, 4), after.atProbability[3]);
        VERIFY_NEAR(before.plan.next.value_or(Proposal()).speedRpm, 4580, 60);
        QCOMPARE(before.plan.next.value_or(Proposal()).depthMm, 10);
        QVERIFY(after.mapUncertainty < before.mapUncertainty / 2);
    }

    void steelPosterior() {
        Project project = loadCaseWithCuts("steel-prior", "steel-cuts-simulated");
        project.range.speedRpm.low = 10000;
        verifyPosterior(
            learn(coarse(project), {.solver = SolverKind::Floquet, .likelihood = {LikelihoodKind::DropOff, 0.1}}),
            {{2515, 138}, {64.2, 4.5}, {295500, 27000}});
    }

    void smcMatchesAConjugateNormal_data() {
        QTest::addColumn<bool>("split");
        QTest::newRow("in one go") << false;
        QTest::newRow("a cheap half first") << true;
    }

    void smcMatchesAConjugateNormal() {
        QFETCH(const bool, split);
        constexpr double seen = 2.5;
        constexpr double variance = 0.01;
        const auto normalAt = [](double centre, double spread) -> LogLikelihood {
            return [=](std::span<const Coordinates> places, const TaskControl&) {
                std::vector<double> values;
                for (const Coordinates& place : places)
                    values.push_back(-std::pow(place[0] - centre, 2) / (2 * spread));
                return values;
            };
        };
        const LogLikelihood half = normalAt(seen, 2 * variance);
        const Samples samples =
            split ? runSmc(3, std::vector<SmcFactor>{{half, {.particles = 8192}}, {half, {.particles = 4096}}}, {})
                  : runSmc(3, normalAt(seen, variance), {.particles = 4096}, {});
        std::vector<double> first;
        first.reserve(samples.places.size());
        for (const Coordinates& place : samples.places) first.push_back(place[0]);
        VERIFY_NEAR(summarise(first, samples.weights).mean, seen / (1 + variance), 0.01);
        VERIFY_CLOSE(summarise(first, samples.weights).sd, std::sqrt(variance / (1 + variance)), 0.06);
        VERIFY_NEAR(samples.logEvidence, std::log(variance / (1 + variance)) / 2 - seen * seen / (2 * (1 + variance)),
                    0.15);
    }

    void oneWrongLabelBarelyMovesThePosterior() {
        Project project = coarse(loadCaseWithCuts("flexure-prior", "flexure-cuts-grid"));
        const Analysis clean = learn(project, {});
        project.cuts.push_back(makeCut({4500, 0.2}, CutResult::Unstable));
        const Analysis spoilt = learn(project, {});
        for (std::size_t i = 0; i < clean.parameters.size(); ++i) {
            const Summary& expected = clean.parameters[i].posteriorSummary;
            VERIFY_NEAR(spoilt.parameters[i].posteriorSummary.mean, expected.mean, 0.3 * expected.sd);
        }
        VERIFY_HOLDS(textOf(spoilt.warnings), "stable where the tool chattered (cut 15)");
    }

    void contradictoryLabelsLeaveAPosterior() {
        Project project = coarse(loadCase("flexure-prior"));
        project.cuts = {makeCut({4500, 8}, CutResult::Stable), makeCut({4500, 8}, CutResult::Unstable)};
        for (const LearnOptions& options : {LearnOptions(), published()}) {
            const Analysis analysis = learn(project, options);
            QVERIFY(effectiveCount(analysis.weights) > 500);
            VERIFY_NEAR(analysis.cutProbability[0], 0.5, 0.2);
            VERIFY_HOLDS(textOf(analysis.warnings), "both stable and chatter (cuts 1, 2)");
            QVERIFY(!analysis.plan.best);
        }
    }

    void neitherThreadsNorOrderNorSwitchedOffCutsMatter() {
        Project project = coarse(loadCaseWithCuts("flexure-prior", "flexure-cuts-sequence"));
        const LearnOptions options{.samples = 512};
        const Analysis first = learn(project, options);
        std::ranges::reverse(project.cuts);
        project.cuts.push_back(makeCut({3000, 1}, CutResult::Unstable));
        project.cuts.back().enabled = false;
        withThreads(1, [&] { QVERIFY(learn(project, options).probability == first.probability); });
    }

    void aCutIsJudgedAtItsOwnEngagement() {
        Project project = coarse(loadCaseWithCuts("flexure-prior", "flexure-cuts-sequence"));
        const Analysis same = learn(project, {.samples = 512});
        for (Cut& cut : project.cuts) {
            cut.direction = millingOf(project).engagement.direction;
            cut.feedPerToothMm = millingOf(project).engagement.feedPerToothMm;
            cut.radialDepthMm = millingOf(project).engagement.radialDepthMm;
        }
        millingOf(project).engagement = {MillingDirection::Up, 2, 0.2};
        const Analysis other = learn(project, {.samples = 512});
        QCOMPARE(other.parameters[2].posterior, same.parameters[2].posterior);
        QVERIFY(other.probability != same.probability);
    }

    void aMarginalCutPullsTheLimitToItsDepth() {
        Project project = coarse(loadCase("flexure-prior"));
        project.cuts = {makeCut({6500, 2}, CutResult::Marginal)};
        const Analysis analysis =
            learn(project, {.at = {{{6500, 1.5}}, {{6500, 2.6}}}, .learner = LearnerKind::Physics});
        QVERIFY(analysis.atProbability[0] > 0.9);
        QVERIFY(analysis.atProbability[1] < 0.25);
    }

    void aSlipOfTheUnitIsWarnedOf() {
        VERIFY_HOLDS(textOf(learn(coarse(loadCase("flexure-measured", {"modes.0.stiffness_n_um=16400"})), {}).warnings),
                     "stiffer than any machine");
    }

    void cancellingStopsTheJob() {
        std::stop_source stop;
        const TaskControl control(stop.get_token(), [&](double) { stop.request_stop(); });
        QVERIFY_THROWS_EXCEPTION(Cancelled, static_cast<void>(learn(loadCase("flexure-prior"), {}, control)));
    }
};

QTEST_GUILESS_MAIN(LearnTest)
#include "learn_test.moc"
