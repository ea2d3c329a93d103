#include "engine/milling/service/finishing.h"
#include "engine/io/project_file.h"
#include "engine/milling/model/milling_project.h"
#include "engine/milling/results/revolution.h"
#include "engine/milling/service/cutter_choice.h"
#include "engine/milling/service/simulated_cuts.h"
#include "engine/model/units.h"
#include "engine/model/validation.h"
#include "engine/service/learn.h"
#include "engine/service/lobes.h"
#include "tests/support/cases.h"
#include "tests/support/checks.h"
#include "tests/support/finishing_cases.h"
#include "tests/support/finishing_trials.h"

using namespace lobewise;
using namespace lobewise::testing;

namespace {

double firstLimitMm(const Project& project, SolverKind solver, double speedRpm) {
    return limitMm(findLobes(project, solver, {speedRpm}).profiles.front());
}

WallErrors wallErrorsOf(const Project& project, const CutPoint& point) {
    return findWallErrors(knowledgeOf(project, {}), point, {point.speedRpm}, false);
}

/// The stock that the teeth of a simulated cut leave at one height: that of the tooth that reaches furthest.
double simulatedWallUm(const SimulatedCut& cut, double heightMm) {
    const Tool& tool = millingOf(cut.project).tool;
    const bool down = cut.project.engagement().direction == MillingDirection::Down;
    const std::vector<double> own = cut.run.displacement(Channel::ToolY);
    const std::vector<double> part = cut.run.displacement(Channel::WorkpieceY);
    // The record starts as the first tooth has entered the cut: by half a step, or with a helix by a whole one.
    const double arc = std::acos(1 - 2 * cut.project.engagement().radialDepthMm / tool.diameterMm);
    double turns =
        1 + ((down ? arc : 0) + 2 * heightMm * std::tan(tool.helixDeg * units::degree) / tool.diameterMm) / units::turn;
    double least = HUGE_VAL;
    for (int tooth = 0; tooth < tool.teeth; ++tooth) {
        if (tooth > 0) turns += tool.pitchDeg.empty() ? 1.0 / tool.teeth : tool.pitchDeg[tooth] / 360;
        const double step =
            turns * units::minute / cut.point.speedRpm / cut.run.stepSeconds - (tool.helixDeg > 0 ? 1 : 0.5);
        const auto at = [&](double place) {
            const auto i = static_cast<std::size_t>(place) % cut.run.periodSteps;
            return own[i] - part[i];
        };
        least =
            std::min(least, (down ? 1 : -1) * std::lerp(at(step), at(step + 1), step - std::floor(step)) / units::um -
                                (tool.runoutUm.empty() ? 0 : tool.runoutUm[tooth]));
    }
    return least;
}

Project finishingJob(double toleranceUm) {
    JobAnswers answers = shopAnswers(12, 3, 45, "6061");
    answers.widthMm = 0.4;
    Project project = newJob(answers).value;
    project.range.speedPoints = 12;
    project.plan.depthMm = 10;
    project.plan.toleranceUm = toleranceUm;
    return project;
}

}  // namespace

/// Shaped cutters, wall error, finishing jobs, forces over a revolution, and the choice of a cutter.
class FinishingTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void shapedCuttersHaveTheirCheckValues() {
        const std::vector<std::tuple<double, double, std::vector<double>>> rows{
            {0, 0, {1.14, 1.25, 1.45, 3.55, 1.23}},
            {6, 0, {1.14, 1.31, 1.40, 3.61, 1.30}},
            {6, 20, {1.12, 1.26, 1.36, 3.54, 1.25}},
            {2, 20, {1.13, 1.27, 1.41, 3.56, 1.25}}};
        for (const SolverKind solver : {SolverKind::Auto, SolverKind::TimeDomain}) {
            for (const auto& [cornerMm, axialNUm, limitsMm] : rows) {
                for (int i = 0; i < 5; ++i)
                    VERIFY_CLOSE(firstLimitMm(shapeCase(cornerMm, axialNUm), solver, 8000 + 2000 * i), limitsMm[i],
                                 0.02);
            }
            VERIFY_CLOSE(firstLimitMm(shapeCase(6, 3), solver, 8000), 0.095, 0.02);
            VERIFY_CLOSE(firstLimitMm(shapeCase(6, 3), solver, 12000), 0.100, 0.02);
        }
        Project axial = shapeCase(6, 3);
        axial.modes = {axial.modes.back()};
        for (const SolverKind solver : {SolverKind::ZeroOrder, SolverKind::Floquet, SolverKind::TimeDomain})
            VERIFY_CLOSE(firstLimitMm(axial, solver, 12427), 0.09176, 0.02);
    }

    void floquetAndTimeDomainAgreeOnShapes() {
        int limits = 0;
        for (int seed = 0; seed < 60; ++seed) {
            RandomStream random(32, seed);
            const Project project = withRandomShape(randomProject(random), random);
            const double speedRpm = random.uniform(0.2, 1) * project.range.speedRpm.high;
            const double limit = firstLimitMm(project, SolverKind::Floquet, speedRpm);
            // At the very tip of a corner, the chip is thinner than the knock that starts a simulation.
            if (limit > 0.9 * project.range.depthMm.high || limit < 0.01 * millingOf(project).tool.cornerRadiusMm)
                continue;
            ++limits;
            const double simulated = firstLimitMm(project, SolverKind::TimeDomain, speedRpm);
            QVERIFY(simulated > 0.97 * limit);
            // With uneven pitch the forced vibration alters the chips, and lifts teeth out of the cut, which Floquet
            // does not see.
            if (millingOf(project).tool.pitchDeg.empty()) VERIFY_CLOSE(simulated, limit, 0.03);
        }
        QVERIFY(limits >= 12);
    }

    void aVanishingShapeIsAFlatCutter() {
        Project flat = shapeCase(0, 20);
        millingOf(flat).tool.helixDeg = 30;
        millingOf(flat).engagement.radialDepthMm = 9;
        flat.range.depthMm.high = 12;
        Project corner = flat;
        millingOf(corner).tool.cornerRadiusMm = 1e-4;
        Project lead = flat;
        millingOf(lead).tool.leadAngleDeg = 89.99;
        for (const SolverKind solver : {SolverKind::ZeroOrder, SolverKind::Floquet, SolverKind::TimeDomain}) {
            const double limit = firstLimitMm(flat, solver, 9000);
            QVERIFY(std::isfinite(limit));
            for (const Project& shaped : {corner, lead}) VERIFY_CLOSE(firstLimitMm(shaped, solver, 9000), limit, 0.01);
        }
    }

    void shapesAndWallsAreStoredAndBadOnesRefused() {
        Project project = shapeCase(2, 20);
        millingOf(project).tool.leadAngleDeg = 45;
        project.plan = {.depthMm = 2};
        project.plan.toleranceUm = 10;
        project.plan.roughnessUm = 0.8;
        project.cuts.push_back(makeCut({9000, 1}, CutResult::Stable));
        project.cuts.back().wallErrorUm = -12;
        const std::string text = formatProject(project);
        QVERIFY(parseProject(text).value == project);
        VERIFY_HOLDS(errorOf([&] { (void)parseProject(text, {"tool.corner_radius_mm=6.1"}); }),
                     "more than half the diameter");
        VERIFY_HOLDS(errorOf([&] { (void)parseProject(text, {"tool.tilt_deg=10"}); }), "upright");
    }

    void wallErrorHasItsCheckValues() {
        for (const auto& [speedRpm, errorUm] : {std::pair(6000.0, 2.81),
                                                {7000, -6.44},
                                                {7300, -35.34},
                                                {7500, -87.60},
                                                {7700, -21.33},
                                                {8000, 1.31},
                                                {9000, 5.57}})
            VERIFY_NEAR(wallErrorsOf(wallCase(), {speedRpm, 1}).bySpeed.medianUm.front(), errorUm,
                        std::max(0.03 * std::abs(errorUm), 0.5));
    }

    void wallErrorIsTheSimulatedSurface() {
        int walls = 0;
        for (int seed = 0; seed < 24; ++seed) {
            RandomStream random(33, seed);
            Project project = randomProject(random);
            millingOf(project.modes.front()).axis = Axis::Y;
            if (seed % 2 == 1)
                project.force.quantities[Field::Kte] = project.force.quantities[Field::Kne] = Quantity::fixed(15);
            const double speedRpm = random.uniform(0.2, 1) * project.range.speedRpm.high;
            const CutPoint point{speedRpm, 0.5 * std::min(firstLimitMm(project, SolverKind::Floquet, speedRpm),
                                                          project.range.depthMm.high)};
            const SimulatedCut cut = simulateCut(project, point);
            if (!cut.run.stable) continue;
            ++walls;
            const WallBand wall = wallErrorsOf(project, point).byHeight;
            const double largestUm =
                std::abs(std::ranges::max(wall.medianUm, {}, [](double errorUm) { return std::abs(errorUm); }));
            for (std::size_t i = 0; i < wall.places.size(); i += 20)
                VERIFY_NEAR(wall.medianUm[i], simulatedWallUm(cut, wall.places[i]),
                            millingOf(project).tool.pitchDeg.empty() ? std::max(0.03 * largestUm, 0.5) : 2);
        }
        QVERIFY(walls >= 16);
    }

    void runoutAndAFlexiblePartShapeTheWall() {
        Project project = wallCase();
        millingOf(project).tool.helixDeg = 30;
        millingOf(project).tool.runoutUm = {8, 0, -4, 2};
        millingOf(project.modes.emplace_back(fixedMode(Axis::Y, 1100, 10, 0.03))).body = Body::Workpiece;
        for (const double speedRpm : {6000.0, 7300.0, 9000.0}) {
            const SimulatedCut cut = simulateCut(project, {speedRpm, 0.3});
            QVERIFY(cut.run.stable);
            const WallBand wall = wallErrorsOf(project, cut.point).byHeight;
            VERIFY_NEAR(wall.medianUm.front(), simulatedWallUm(cut, 0), 0.5);
            VERIFY_NEAR(wall.medianUm.back(), simulatedWallUm(cut, 0.3), 0.5);
        }
    }

    void aMeasuredWallNarrowsTheBand() {
        Project project = finishingJob(10);
        const CutPoint point{11000, 10};
        const WallBand before = wallErrorsOf(project, point).bySpeed;
        project.cuts.push_back(makeCut(point, CutResult::Stable));
        project.cuts.back().wallErrorUm = 30;
        const WallBand after = wallErrorsOf(project, point).bySpeed;
        VERIFY_NEAR(after.medianUm.front(), 30, 2);
        QVERIFY(after.highUm.front() - after.lowUm.front() < (before.highUm.front() - before.lowUm.front()) / 3);
    }

    void aFinishingJobEndsWithinItsTolerance() {
        SimulatedShop shop = SimulatedShop::makeFinishing(1, 6, false);
        millingOf(shop.job).engagement.radialDepthMm = 0.3;
        const FinishingTrial trial = FinishingTrial::of(shop, 4, 20, 1);
        QVERIFY(trial.found && trial.within && !trial.chatters && trial.walls <= 3);
    }

    void aWallThatWasNotMeasuredIsNotCutAgain() {
        Project project = finishingJob(15);
        Plan plan = learn(project, {}).plan;
        for (; plan.next && project.cuts.size() < 6; plan = learn(project, {}).plan)
            project.cuts.push_back(plan.next->cutIn(project));
        QVERIFY(plan.stop && !project.cuts.empty());
        VERIFY_HOLDS(QString::fromStdString(textsOf({plan.stopReason}).front()), "Measure the foot");
    }

    void roughnessBoundsTheFeed() {
        Project project = finishingJob(200);
        project.plan.roughnessUm = 0.02;
        const double feedMm = learn(project, {}).plan.next.value().engagement.feedPerToothMm;
        // The mean of a row of arcs is about a quarter of their height.
        VERIFY_CLOSE(1000 * feedMm * feedMm / (8 * 6) / 4, 0.018, 0.12);
    }

    void aToleranceThatNothingHoldsSaysWhatWould() {
        const Analysis analysis = learn(finishingJob(1), {});
        QVERIFY(!analysis.plan.finish && !analysis.plan.next && !analysis.plan.startingCut);
        VERIFY_HOLDS(QString::fromStdString(textsOf(analysis.warnings).back()), "would hold");
    }

    void forcesOfARevolutionBalanceTheWorkDone() {
        const Revolution revolution = Revolution::of(shapeCase(6, 0), {9000, 6});
        double torque = 0;
        double lift = 0;
        for (const CuttingForce& force : revolution.forces) {
            torque += force.torque / 720;
            lift += force.along[2] / 720;
        }
        // Each revolution removes two feeds of a half circle.
        VERIFY_CLOSE(torque * units::turn, 800 * 0.2 * std::numbers::pi * 18 / 1000, 0.02);
        QVERIFY(lift > 0);
    }

    void aDynamometersRecordIsAligned() {
        Revolution revolution = Revolution::of(wallCase(), {6000, 1});
        std::vector<Track> tracks{{"Fy", "kN", 72000}};
        for (std::size_t i = 0; i < 7200; ++i)
            tracks[0].samples.push_back(static_cast<float>(-revolution.forces[(i + 77) % 720].along[1] / 1000));
        revolution.compareWith(tracks);
        QVERIFY(revolution.measuredN[0].empty());
        for (std::size_t i = 20; i < 700; i += 45)
            VERIFY_NEAR(revolution.measuredN[1][i], revolution.forces[i].along[1], 1);
        tracks[0].samples.resize(800);
        VERIFY_HOLDS(errorOf([&] { revolution.compareWith(tracks); }), "two revolutions");
    }

    void theBestCutterIsAsGoodAsItsOwnLobesSay() {
        Project project = wallCase();
        const std::vector<RankedCutter> ranked = rankCutters(knowledgeOf(project, {}), {3000, 4000});
        QCOMPARE(std::ranges::count_if(ranked, &RankedCutter::present), 1);
        QVERIFY(!ranked.front().present);
        millingOf(project).tool = ranked.front().tool;
        VERIFY_CLOSE(std::min(firstLimitMm(project, SolverKind::Floquet, ranked.front().point.speedRpm), 1e3),
                     ranked.front().point.depthMm, 0.1);
    }
};

QTEST_GUILESS_MAIN(FinishingTest)
#include "finishing_test.moc"
