#include <numeric>

#include "engine/inference/discrepancy.h"
#include "engine/milling/model/milling_project.h"
#include "engine/model/variation.h"
#include "engine/physics/physics_choice.h"
#include "engine/service/learn.h"
#include "engine/service/rehearsal.h"
#include "tests/support/cases.h"
#include "tests/support/checks.h"
#include "tests/support/scratch_files.h"
#include "tests/support/shop_trials.h"

using namespace lobewise;
using namespace lobewise::testing;

namespace {

Project stiffened(Project project, double factor) {
    for (auto& [field, quantity] : project.force.quantities) quantity = quantity.scaled(1 / factor);
    return project;
}

QString departureOf(const Analysis& analysis) {
    return QString::fromStdString(analysis.departure.value_or(Message()).text());
}

/// Tests that close in on a limit which the model has twice too high or too low.
std::vector<Cut> staircase(std::uint64_t seed) {
    RandomStream random(seed);
    const double logLimit = seed % 2 == 0 ? 0.7 : -0.7;
    std::vector<Cut> cuts;
    double logDepth = 0;
    for (int i = 0; i < 10; ++i) {
        const double speedRpm = random.uniform(10000, 12000);
        const bool stable = logDepth < logLimit + 0.3 * std::sin(speedRpm / 500);
        cuts.push_back(makeCut({speedRpm, std::exp(logDepth)}, stable ? CutResult::Stable : CutResult::Unstable));
        logDepth += (stable ? 1 : -0.6) * std::max(0.25, std::pow(0.75, i));
    }
    return cuts;
}

/// The mean and the variance of the error at the last cut, and the logarithm of the likelihood, from many errors drawn
/// from the prior.
std::array<double, 3> byBruteForce(const std::vector<LatentObservation>& cuts) {
    constexpr int draws = 100000;
    RandomStream random(3);
    std::vector<double> weights(cuts.front().features.values.size());
    std::array<double, 3> sums{};
    for (int draw = 0; draw < draws; ++draw) {
        for (double& weight : weights) weight = random.normal();
        double likelihood = 1;
        double error = 0;
        for (const auto& [reading, features, margin] : cuts) {
            error = std::inner_product(weights.begin(), weights.end(), features.values.begin(), 0.0);
            likelihood *=
                reading.over(margin + features.mean + error, features.rest - reading.blur * reading.blur).likelihood;
        }
        sums = {sums[0] + likelihood, sums[1] + likelihood * error, sums[2] + likelihood * error * error};
    }
    const double mean = sums[1] / sums[0];
    return {mean, sums[2] / sums[0] - mean * mean, std::log(sums[0] / draws)};
}

}  // namespace

/// The learner where the model is far out.
class WrongModelTest : public QObject {
    Q_OBJECT
    Project m_job;

private Q_SLOTS:
    void initTestCase() {
        JobAnswers answers = shopAnswers(12, 3, 60, "6061");
        answers.widthMm = 3;
        m_job = newJob(answers).value;
        m_job.range.speedPoints = 2;
    }

    void featuresGiveTheCovarianceOfTheCuts() {
        RandomStream random(5);
        std::vector<DiscrepancyInput> sites;
        sites.reserve(30);
        for (int i = 0; i < 30; ++i)
            sites.emplace_back(
                m_job, random.uniform(5000, 12000),
                Engagement{static_cast<MillingDirection>(i % 2), random.uniform(1, 12), random.uniform(0.03, 0.2)});
        for (const DiscrepancyRegime& regime : DiscrepancyRegime::of(m_job)) {
            const DiscrepancyBasis basis(regime, sites);
            const DiscrepancyBasis::Features first = basis.at(sites.front());
            for (const DiscrepancyInput& site : sites)
                VERIFY_NEAR(
                    std::inner_product(first.values.begin(), first.values.end(), basis.at(site).values.begin(), 0.0),
                    regime.covariance(sites.front(), site), 0.1 * regime.blur * regime.blur);
        }
    }

    void theFittedErrorIsTheOneThatBruteForceGives() {
        for (std::uint64_t seed = 0; seed < 4; ++seed) {
            const std::vector<Cut> cuts = staircase(seed);
            const std::vector<ResultLikelihood> readings =
                readCuts(m_job, cuts, Discrepancy::resultOptions.wrongResults, Discrepancy::resultOptions.blur);
            std::vector<DiscrepancyInput> sites;
            sites.reserve(cuts.size());
            for (const Cut& cut : cuts) sites.emplace_back(m_job, cut.speedRpm, m_job.engagement());
            const DiscrepancyBasis basis(DiscrepancyRegime::of(m_job).at(2 + seed / 2), sites);
            std::vector<DiscrepancyBasis::Features> features(cuts.size());
            std::vector<LatentObservation> sightings;
            for (std::size_t i = 0; i < cuts.size(); ++i) {
                features[i] = basis.at(sites[i]);
                sightings.push_back({readings[i], features[i], -std::log(cuts[i].depthMm)});
            }

            const DiscrepancyFit fit = DiscrepancyFit::of(basis, sightings);
            const std::vector<double>& last = features.back().values;
            double fittedVariance = 0;
            for (std::size_t i = 0; i < fit.covariance.size(); ++i)
                fittedVariance += last[i / last.size()] * fit.covariance[i] * last[i % last.size()];
            const auto [mean, variance, logLikelihood] = byBruteForce(sightings);
            VERIFY_NEAR(std::inner_product(last.begin(), last.end(), fit.mean.begin(), 0.0), mean, 0.03);
            VERIFY_NEAR(std::sqrt(fittedVariance), std::sqrt(variance), 0.04);
            VERIFY_NEAR(fit.logLikelihood, logLikelihood, 0.15);
        }
    }

    void withoutPhysicsAWiderCutIsStillShallower() {
        const LimitSolver solver(m_job, physicsOf(m_job).makeSolver({}, Accuracy::Survey));
        const Discrepancy discrepancy(
            m_job,
            Observations(std::array{Observations::Source{m_job, solver}}, physicsOf(m_job), Discrepancy::resultOptions),
            solver);
        const auto limitAt = [&](double widthMm) {
            Engagement engagement = m_job.engagement();
            engagement.radialDepthMm = widthMm;
            const Discrepancy::Draw usual{.regime = DiscrepancyRegime::of(m_job).size() - 1};
            return discrepancy.added({1}, discrepancy.placeOf({8000, engagement}), usual).depthMm;
        };
        VERIFY_NEAR(limitAt(6) / limitAt(12), 2, 1e-5);
        QVERIFY(limitAt(1) >= 6 * limitAt(6));
    }

    void aModelThatIsThirtyTimesOutIsOverruled_data() {
        QTest::addColumn<double>("factor");
        QTest::addColumn<QString>("told");
        QTest::newRow("too timid") << 1.0 / 30 << "times deeper";
        QTest::newRow("too bold") << 30.0 << "times shallower";
    }

    void aModelThatIsThirtyTimesOutIsOverruled() {
        QFETCH(const double, factor);
        QFETCH(const QString, told);
        const Project truth = loadCase("flexure-measured", {"range.speed_points=2"});
        Project project = stiffened(loadCase("flexure-prior", {"range.speed_points=2"}), factor);
        const SimulatedMachine machine(truth, {});
        for (const double speedRpm : {5750, 6000, 6500, 6750}) {
            for (const double depthMm : {1.0, 2.0, 9.0})
                project.cuts.push_back(machine.cut({speedRpm, depthMm}, false));
        }
        const Analysis analysis = learn(project, {.at = {{{6250, 1}}, {{6250, 9}}}});
        QVERIFY(analysis.atProbability[0] > 0.85 && analysis.atProbability[1] < 0.15);
        VERIFY_HOLDS(departureOf(analysis), told);
        project.force = truth.force;
        QCOMPARE(departureOf(learn(project, {})), "");
    }

    void itLearnsWhatDiffersByDirectionWidthAndFeed_data() {
        QTest::addColumn<int>("differing");
        QTest::newRow("direction") << 0;
        QTest::newRow("width") << 1;
        QTest::newRow("feed") << 2;
    }

    void itLearnsWhatDiffersByDirectionWidthAndFeed() {
        QFETCH(const int, differing);
        // No linear model chatters in the narrower cut alone, or at the lower feed alone.
        const auto cutAt = [&](double speedRpm, bool other) {
            Cut cut = makeCut({speedRpm, 3}, other ? CutResult::Unstable : CutResult::Stable);
            if (other && differing == 0) cut.direction = MillingDirection::Up;
            if (other && differing == 1) cut.radialDepthMm = 1;
            if (other && differing == 2) cut.feedPerToothMm = 0.02;
            return cut;
        };
        Project project = m_job;
        for (const double speedRpm : evenlySpaced({7000, 11500}, 10))
            project.cuts.insert(project.cuts.end(), {cutAt(speedRpm, false), cutAt(speedRpm, true)});
        const std::vector<double> chances =
            learn(project, {.at = {cutAt(9250, false), cutAt(9250, true)}}).atProbability;
        QVERIFY2(chances[0] > 0.7 && chances[1] < 0.3, qPrintable(QString("%1, %2").arg(chances[0]).arg(chances[1])));
    }

    void sureCutsThatFailedLowerEveryClaim() {
        Project project = loadCase("flexure-measured", {"range.speed_points=5"});
        const LearnOptions shallow{.at = {{{4550, 0.3}}}};
        QVERIFY((Interval{0.95, 0.999}.contains(learn(project, shallow).atProbability[0])));
        for (int i = 0; i < 40; ++i)
            project.cuts.push_back(
                makeCut({3000.0 + 100 * i, 0.3}, i % 10 == 3 ? CutResult::Unstable : CutResult::Stable));
        QVERIFY(learn(project, shallow).atProbability[0] < 0.95);
    }

    void unknownPitchLeavesTheLimitMoreOpen() {
        Project project = m_job;
        millingOf(project).job.value().unevenPitch = true;
        const DiscrepancyInput site(project, 8000, millingOf(project).engagement);
        QVERIFY(DiscrepancyRegime::of(project).front().covariance(site, site) >
                10 * DiscrepancyRegime::of(m_job).front().covariance(site, site));
        VERIFY_HOLDS(learn(project, {.samples = 16, .learner = LearnerKind::Physics}).warnings.at(0).text().c_str(),
                     "angles are not known");
    }

    void twoOrdinaryCutsAreNoDeparture() {
        Project project = newJob(shopAnswers(12.7, 4, 45, "4140")).value;
        project.range.speedPoints = 2;
        project.cuts = {makeCut({2250, 1.8}, CutResult::Stable), makeCut({3450, 3}, CutResult::Stable)};
        QCOMPARE(departureOf(learn(project, {})), "");
    }

    void aSimulatedShopGetsAGoodCutThatDoesNotChatter() {
        const ShopTrial trial = tryShop(SimulatedShop::make(1, 7), 0.75, false);
        QVERIFY(trial.shareAfter(12) > 0.6 && trial.production && !trial.productionChatters);
    }

    void aTestInAStableIslandGivesNoProductionCutThatChatters() {
        SimulatedShop shop = SimulatedShop::makeAtWidth(2, 19, 0.04);
        // The island of this machine lies at these speeds only without edge forces.
        for (const Field field : {Field::Kte, Field::Kne}) shop.truth.force.quantities.erase(field);
        const SimulatedMachine machine(shop.truth, {});
        const Variation vary{true, true, true};
        JobAnswers answers = JobAnswers::of(shop.job);
        answers.job.toolLife = ToolLife::Short;
        Project project = newJob(answers).value;
        const std::array speedsRpm{5250., 2650., 5200., 5300., 5200., 5150., 5050.,
                                   5150., 5200., 4450., 4450., 4350., 4500., 3600.};
        const std::array depthsMm{6.0, 4.2, 0.66, 1.24, 1.36, 2.8, 5.85, 4.7, 8.0, 7.2, 12.6, 7.65, 8.4, 9.6};
        const std::array widthsMm{0.6, 0.48, 0.6, 0.6, 0.6, 0.6, 0.6, 0.48, 0.4, 0.48, 0.4, 0.6, 0.48, 0.48};
        for (std::size_t i = 0; i < speedsRpm.size(); ++i) {
            const Engagement made =
                engagementAt(project, vary, widthsMm.at(i), i < 4 ? MillingDirection::Down : MillingDirection::Up);
            project.cuts.push_back(machine.cut({speedsRpm.at(i), depthsMm.at(i)}, made, false));
        }
        const auto resultOf = [&](const Proposal& cut) { return machine.cut(cut, cut.engagement, false).result; };
        const Plan plan = learn(project, {.plan = {.vary = vary}}).plan;
        QCOMPARE(project.cuts.at(plan.best.value().index).depthMm, 7.2);

        QCOMPARE(resultOf(plan.production.value()), CutResult::Stable);
    }

    void anIslandDoesNotCountTowardsTheBestRate() {
        JobAnswers answers = JobAnswers::of(SimulatedShop::make(2, 11).job);
        answers.job.toolLife = ToolLife::Short;
        Project truth = newJob(answers).value;
        truth.correlations.clear();
        truth.modes = SimulatedShop::make(2, 11).truth.modes;
        truth.force = SimulatedShop::make(2, 11).truth.force;
        for (const Field field : {Field::Kte, Field::Kne}) truth.force.quantities.erase(field);
        const SimulatedMachine machine(truth, {});
        const auto rateAt = [&](const CutPoint& point, CutResult result) {
            return machine.cut(point, false).result == result
                       ? machine.project().removalRateCm3Min(point, machine.project().engagement())
                       : NAN;
        };
        QVERIFY(machine.bestRemovalRate() < rateAt({875, 6}, CutResult::Stable));
        const double outside = machine.bestRemovalRate();
        QVERIFY(outside > rateAt({1750, 0.75}, CutResult::Stable) && outside < rateAt({875, 2}, CutResult::Unstable));
    }

    void theBestPossibleCutIsExactWhereTheLimitIsASliver() {
        // A slot chatters from about a thousandth of the flute length.
        const SimulatedMachine machine(SimulatedShop::make(5, 257).truth, {});
        const Project& truth = machine.project();
        const double best = machine.bestRemovalRate();
        const auto speedsThatGive = [&](double rate) {
            return std::ranges::count_if(truth.range.speedsRpm(), [&](double speedRpm) {
                const CutPoint cut{speedRpm, rate / truth.removalRateCm3Min({speedRpm, 1}, truth.engagement())};
                return machine.cut(cut, false).result == CutResult::Stable;
            });
        };
        QVERIFY(speedsThatGive(0.98 * best) > 0);
        QCOMPARE(speedsThatGive(1.02 * best), 0);
    }

    void chatterThatIsHeardPlacesTheLobesOfAPartThatNobodyMentioned() {
        // The part rings at 389 Hz, so it takes 5.8 mm at 5600 rpm and 0.12 mm at 8000.
        const SimulatedShop shop = SimulatedShop::make(4, 20);
        const SimulatedMachine machine(shop.truth, {});
        Project project = shop.job;
        project.range.speedPoints = 2;
        project.cuts = {machine.cut({11200, 1.5}, true), machine.cut({6400, 1.26}, true),
                        machine.cut({7600, 0.4}, true)};
        LearnOptions options{.at = {machine.cut({5600, 1.5}, false), machine.cut({8000, 0.5}, false)}};
        QVERIFY(options.at[0].result == CutResult::Stable && options.at[1].result == CutResult::Unstable);
        const Analysis heard = learn(project, options);
        QVERIFY(heard.atProbability[0] > 5 * heard.atProbability[1] && heard.atProbability[1] < 0.1);
        VERIFY_HOLDS(textOf(heard.warnings), "does not explain the chatter near 400 Hz");
        QVERIFY(!textOf(heard.warnings).contains("far from every mode"));

        options.likelihood.labelsOnly = true;
        const Analysis unheard = learn(project, options);
        QVERIFY(unheard.atProbability[0] < heard.atProbability[0] / 4 &&
                !textOf(unheard.warnings).contains("does not explain"));
        QVERIFY(heard.project.modes == project.modes && heard.parameters.size() == unheard.parameters.size());
    }

    void tenRealCutsPredictTheRest() {
        const RealTable table = RealTable::all().at(1);
        if (!table.present()) QSKIP("../shared/public is absent");
        QVERIFY(afterTenCuts(table.project()).brier() < 0.16);
    }
};

QTEST_GUILESS_MAIN(WrongModelTest)
#include "wrong_model_test.moc"
