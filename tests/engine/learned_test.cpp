#include "engine/base/text.h"
#include "engine/identification/modal_fit.h"
#include "engine/milling/model/milling_project.h"
#include "engine/milling/service/simulated_cuts.h"
#include "engine/milling/service/tool_change.h"
#include "engine/model/field_pairs.h"
#include "engine/model/units.h"
#include "engine/results/receptance.h"
#include "engine/service/job_change.h"
#include "engine/service/learn.h"
#include "engine/service/lobes.h"
#include "engine/service/simulated_machine.h"
#include "engine/service/what_if.h"
#include "engine/structure/beam.h"
#include "tests/support/cases.h"
#include "tests/support/checks.h"
#include "tests/support/shop_jobs.h"
#include "tests/support/shop_trials.h"

using namespace lobewise;
using namespace lobewise::testing;

namespace {

/// A plain carbide rod on a rigid holder, which owes nothing to the job's joints and flutes, and a nose with two modes.
std::vector<FittedMode> modesOfRod(double stickOutMm) {
    const std::vector<FittedMode> spindle{{620, 60e6, 0.05}, {1150, 45e6, 0.04}};
    Frf frf{.frequenciesHz = evenlySpaced({50, 9000}, 3000)};
    for (const double hz : frf.frequenciesHz) {
        const std::complex<double> nose = receptanceOf(spindle, hz);
        frf.values.push_back(coupled({nose, nose / 0.25, nose / 0.25, nose / 0.0625},
                                     {(stickOutMm + 13) * units::mm, 0.011, 590e9, 14500, 0.22, 0.05},
                                     units::turn * hz)[0]);
    }
    return fitModes(frf, {.measured = false}).modes;
}

Project jobWithRod(double stickOutMm) {
    Project job = newJob(shopAnswers(12, 3, stickOutMm, "7075")).value;
    for (const Axis axis : {Axis::X, Axis::Y})
        takeTapTest(job, priorOfFit(modesOfRod(stickOutMm), Body::Tool, MillingMode{Body::Tool, axis}), "rod");
    return job;
}

}  // namespace

/// What the engineer is shown of a posterior, on simulated machines.
class LearnedTest : public QObject {
    Q_OBJECT
private Q_SLOTS:
    void lobesAndSignalsFollowTheCuts() {
        const SimulatedShop shop = SimulatedShop::make(29, 0);
        Project project = shop.job;
        project.cuts = tryShop(shop, 0.5, true, 6).cuts;
        const Analysis analysis = learn(project, {});
        const Cut best = project.cuts[analysis.plan.best.value().index];
        const LimitCurves band = learnedLobes(analysis, {best.speedRpm}).band.value();
        const double truthMm = limitMm(findLobes(shop.truth, SolverKind::Auto, {best.speedRpm}).profiles.front());
        QVERIFY(band.lowMm[0] <= truthMm && truthMm <= band.highMm[0] && band.medianMm[0] > best.depthMm);
        VERIFY_NEAR(analysis.chanceOf(makeCut({best.speedRpm, band.medianMm[0]}, CutResult::Stable)), 0.5, 0.02);
        for (const Cut& cut : project.cuts) {
            const Project typical = typicalAt(analysis, cut.speedRpm);
            QCOMPARE(simulateCut(typical, cut).run.stable, cut.result == CutResult::Stable);
        }
    }

    void noiseOfTheSamplerIsNotLearning() {
        // The zero-order method cannot see edge forces.
        Project project = loadCaseWithCuts("flexure-prior", "flexure-cuts-grid");
        project.range.speedPoints = 2;
        for (const Field field : {Field::Kte, Field::Kne})
            project.force.quantities[field] = Quantity::aboutMedian(20, 0.5);
        for (std::uint64_t seed = 1; seed <= 6; ++seed) {
            const Analysis analysis = learn(project, {.solver = SolverKind::ZeroOrder,
                                                      .likelihood = {.labelsOnly = true},
                                                      .seed = seed,
                                                      .samples = 64 << seed % 3});
            for (const ParameterBelief& belief : analysis.parameters) {
                if (belief.id.field == Field::Kte || belief.id.field == Field::Kne) QVERIFY(!belief.learned);
                if (belief.id.field == Field::Frequency) QVERIFY(belief.learned);
            }
        }
    }

    void theTypicalFrfKeepsItsPeak() {
        Project project = loadCase("flexure-prior");
        project.range.speedPoints = 2;
        const ModalSamples machines = ModalSamples::of(learn(project, {}), false, 16);
        // 1 / (c omega), of the values as entered.
        const double peak = 1e6 / (68.3 * std::sqrt(2.17e6 / 2.75));
        VERIFY_CLOSE(std::ranges::max(ReceptanceCurve::of(machines.typical, Axis::X, machines.spanHz()).size), peak,
                     0.01);
        for (const ParameterSample& sample : machines.samples)
            VERIFY_CLOSE(std::ranges::max(ReceptanceCurve::of(sample, Axis::X, {50, 300}).size), peak, 0.45);
    }

    void aChangedToolIsCoupledToTheMeasuredSpindle() {
        const Project job = jobWithRod(50);
        const Project known = fixedAt(job, ParameterSpace(job).nominalPoint());
        for (const double stickOutMm : {42.0, 50.0, 65.0}) {
            Project changed = known;
            jobOf(changed)->assembly.stickOutMm = stickOutMm;
            changed.modes = modesAfterChange(known, changed, {}).value.modes;
            changed.correlations.clear();
            const std::vector<FittedMode> found = modesUnder({.axis = Axis::X}, changed);
            const FittedMode main = std::ranges::max(found, {}, &FittedMode::peak);
            const FittedMode truth = std::ranges::max(modesOfRod(stickOutMm), {}, &FittedMode::peak);
            VERIFY_CLOSE(main.frequencyHz, truth.frequencyHz, 0.05);
            VERIFY_CLOSE(main.stiffness, truth.stiffness, 0.25);
            for (const FittedMode& mode : modesOfRod(stickOutMm))
                QVERIFY(std::ranges::any_of(found, [&](const FittedMode& other) {
                    return std::abs(other.frequencyHz / mode.frequencyHz - 1) < 0.05;
                }));
        }
    }

    void whatIfHoldsTheTruth() {
        // Process damping has so skewed a prior that it would lift every median.
        const auto undamped = [](Project project) {
            project.force.quantities.erase(Field::ProcessDamping);
            return project;
        };
        const Project job = undamped(jobWithRod(50));
        const Analysis known = learn(job, {});
        const std::vector<double> speedsRpm = evenlySpaced(job.range.speedRpm, 21);

        const auto check = [&](const std::function<void(Project&)>& change, double stickOutMm) {
            Project changed = known.project;
            change(changed);
            Project truth = undamped(jobWithRod(stickOutMm));
            change(truth);
            truth.range.depthMm.high = 200;
            const LimitCurves band = limitIf(known, changed, learnedLobes(known, speedsRpm).band.value()).value;
            const Lobes lobes = findLobes(truth, SolverKind::Floquet, speedsRpm);
            // What a tap test of the changed tool would give.
            const LimitCurves tapped = learnedLobes(learn(truth, {}), speedsRpm).band.value();
            std::vector<double> ratios;
            int held = 0;
            for (std::size_t i = 0; i < speedsRpm.size(); ++i) {
                ratios.push_back(band.medianMm[i] / tapped.medianMm[i]);
                held += Interval{band.lowMm[i], band.highMm[i]}.contains(limitMm(lobes.profiles[i])) ? 1 : 0;
            }
            QVERIFY(held >= 18);
            VERIFY_NEAR(percentile(ratios, 0.5), 1, 0.2);
        };
        check([](Project& project) { jobOf(project)->assembly.stickOutMm = 68; }, 68);
        check([](Project& project) { millingOf(project).tool.teeth = 5; }, 50);
        check([](Project& project) { millingOf(project).engagement.radialDepthMm = 12; }, 50);
    }

    void aLimitThatHidesALobeIsNamed() {
        // With four teeth, the best lobe of a mode at 1,100 Hz is near 16,500 rpm.
        Project project =
            loadCase("peer-textbook", {"tool.diameter_mm=20", "tool.teeth=4", "cut.radial_depth_mm=10",
                                       "range.speed_rpm=5000,20000", "range.depth_mm=0,60", "range.speed_points=61"});
        project.modes.clear();
        for (const Axis axis : {Axis::X, Axis::Y})
            takeTapTest(
                project,
                priorOfFit(std::vector<FittedMode>{{1100, 20e6, 0.03}}, Body::Tool, MillingMode{Body::Tool, axis}), {});
        const auto warningsAt = [&](double surfaceMMin) {
            project.machineLimits.surfaceSpeedMMin = surfaceMMin;
            return QString::fromStdString(
                join(textsOf(learn(project, {.solver = SolverKind::ZeroOrder, .samples = 128}).warnings), " "));
        };
        const QString said = warningsAt(700);
        QVERIFY2(said.contains(
                     QRegularExpression("11100 rpm with this tool, hides a better lobe: about .* at 1[567]\\d00 rpm")),
                 qPrintable(said));
        QVERIFY(!warningsAt(1150).contains("hides"));
    }

    void forecastsComeFromEarlierCutsAlone() {
        Project project = loadCase("flexure-prior");
        project.cuts = {makeCut({4567, 9.8}, CutResult::Unstable), makeCut({4567, 9.8}, CutResult::Unstable),
                        makeCut({3000, 1}, CutResult::Stable)};
        project.cuts[2].statedChance = 0.123;
        const std::vector<double> chances =
            forecastsOf(project, {.solver = SolverKind::ZeroOrder, .likelihood = {LikelihoodKind::DropOff}});
        // The first is 0.78 by a dense grid.
        VERIFY_NEAR(chances[0], 0.78, 0.12);
        QVERIFY(chances[1] < 0.1);
        QCOMPARE(chances[2], 0.123);
    }
};

QTEST_GUILESS_MAIN(LearnedTest)
#include "learned_test.moc"
