#include <hwy/targets.h>

#include "engine/base/number_text.h"
#include "engine/milling/io/velocity_record.h"
#include "engine/milling/model/milling_project.h"
#include "engine/milling/physics/floquet/floquet_solver.h"
#include "engine/milling/physics/time_domain/plain_run.h"
#include "engine/milling/physics/time_domain/time_domain_kernel.h"
#include "engine/milling/physics/time_domain/time_domain_solver.h"
#include "engine/milling/service/calibration.h"
#include "engine/milling/service/simulated_cuts.h"
#include "engine/model/parameter_space.h"
#include "engine/model/units.h"
#include "engine/signal/spectrum.h"
#include "tests/support/cases.h"
#include "tests/support/checks.h"

using namespace lobewise;
using namespace lobewise::testing;

namespace {

Simulation runOf(const std::string& name, const CutPoint& point, const std::vector<std::string>& overrides = {}) {
    return simulateCut(loadCase(name, overrides), point).run;
}

double workpieceMmS(const Simulation& run) {
    return run.peakVelocity(Channel::WorkpieceX) / units::mm;
}

}  // namespace

class TimeDomainTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void cleanup() { hwy::SetSupportedTargetsForTest(0); }

    void theSixRealPlatformCuts() {
        const Project project = loadCase("platform");
        const std::array peaksMmS{48.0, 21.0, 0.0, 145.0, 4.1, 0.0};
        for (std::size_t i = 0; i < peaksMmS.size(); ++i) {
            const Cut& cut = project.cuts.at(i);
            Project made = project;
            millingOf(made).engagement = project.engagementOf(cut);
            const Simulation run = simulateCut(made, cut).run;
            QCOMPARE(run.stable, cut.result == CutResult::Stable);
            if (peaksMmS[i] > 0) VERIFY_CLOSE(workpieceMmS(run), peaksMmS[i], 0.25);
            if (cut.chatterHz)
                VERIFY_CLOSE(run.chatterHzIn(run.velocity(Channel::WorkpieceX)).value_or(0), *cut.chatterHz, 0.05);
        }
    }

    void theFlexureChattersAsHardAsItReallyDid() {
        QCOMPARE(runOf("flexure-measured", {4500, 6}).period, 2);
        for (const auto& [point, measuredUm] :
             {std::pair(CutPoint{4567, 9.8}, 306.0), {{5500, 6}, 127.0}, {{4500, 8}, 269.0}})
            VERIFY_CLOSE(runOf("flexure-measured", point).metric / units::um, measuredUm, 0.25);
    }

    void limitsAreThoseOfFloquet() {
        for (const std::string name : {"benchmark-light-cut", "flexure-measured", "steel-measured"}) {
            for (const auto& row : expectedRows(name + ".expected.csv")) {
                const DepthProfile profile = profileAt(TimeDomainSolver(Accuracy::Reference), loadCase(name),
                                                       QString::fromStdString(row.at("speed_rpm")).toDouble());
                const QStringList expected =
                    QString::fromStdString(row.at("floquet_transitions_mm")).split(' ', Qt::SkipEmptyParts);
                QCOMPARE(profile.transitions.size(), expected.size());
                for (int i = 0; i < expected.size(); ++i)
                    VERIFY_CLOSE(profile.transitions[i].depth / units::mm, expected[i].toDouble(), 0.05);
                if (!expected.empty())
                    QCOMPARE(nameOf(profile.transitions[0].chatter.value_or(Chatter()).kind),
                             row.at("floquet_kind").c_str());
            }
        }
    }

    void limitsAreThoseOfFloquetOnSimulatedSetUps() {
        int close = 0;
        for (int seed = 0; seed < 100; ++seed) {
            RandomStream random(seed);
            Project project = randomProject(random);
            millingOf(project).tool.pitchDeg.clear();
            const double speedRpm = random.uniform(project.range.speedRpm.low, project.range.speedRpm.high);
            const auto limitBy = [&](const Solver& solver) {
                return std::min(limitMm(profileAt(solver, project, speedRpm)), project.range.depthMm.high);
            };
            const double ratio =
                limitBy(TimeDomainSolver(Accuracy::Reference)) / limitBy(FloquetSolver(Accuracy::Reference));
            QVERIFY2(ratio < 1.05, qPrintable(QString::number(seed)));
            close += ratio > 0.95 ? 1 : 0;
        }
        QVERIFY(close >= 97);
    }

    void teethThatLeaveTheCutRaiseTheLimit() {
        const TimeDomainSolver solver(Accuracy::Reference);
        VERIFY_NEAR(limitMm(profileAt(solver, loadCase("variable-pitch"), 2000)) / 3.241, 1.11, 0.03);
        QVERIFY(limitMm(profileAt(solver, loadCase("variable-pitch"), 8000)) > 1.6 * 4.84);
    }

    /// After 40 revolutions these still ring by more than a micrometre.
    void aSlowTransientIsNotChatter() {
        QVERIFY(runOf("steel-measured", {17750, 1.2}).stable && runOf("steel-measured", {600, 3.2}).stable);
        QVERIFY(!runOf("steel-measured", {17750, 1.35}).stable && !runOf("steel-measured", {600, 3.55}).stable);
    }

    void aRunThatBlowsUpIsChatter() {
        QVERIFY(!runOf("platform", {11000, 15}, {"force.process_damping_n_m=216500"}).stable);
        for (const auto& [name, depthMm] : {std::pair("platform", 60.0), {"steel-measured", 300.0}}) {
            const Simulation run = runOf(name, {11000, depthMm}, {"force.process_damping_n_m=0"});
            QVERIFY(run.blewUp && !run.stable && run.period == 0);
            QVERIFY(run.metric > 100 * units::um && std::isfinite(run.metric) && std::isfinite(workpieceMmS(run)));
        }
    }

    void cuttingAirIsNotStable() {
        const Project project = loadCase("steel-measured");
        const std::array machines{ParameterSpace(project).nominalSample()};
        const TimeDomainSettings settings = TimeDomainSettings::of(Accuracy::Sampling);
        RunJudge judge(CutSchedule(queryAt(project, 10000), machines, settings.resolution), settings.patience);
        for (bool clear = false; !clear;) clear = judge.add({.meanSquare = 0, .removal = 0});
        QVERIFY(judge.growth() > 0 && std::isfinite(judge.growth()));
    }

    /// A kick can all but miss the one motion that grows in a flip lobe.
    void noStableSpecksInsideAFlipLobe() {
        const ChatterMap map = findChatterMap(loadCase(
            "flexure-measured", {"range.speed_rpm=4300,4950", "range.depth_mm=6,10", "range.speed_points=131"}));
        QCOMPARE(std::ranges::count(map.periods.values, 1), 0);
        QCOMPARE(map.periods.at(40, 0), 2);
    }

    void theMeanForceIsThatOfTheTextbook() {
        const Simulation run =
            runOf("steel-measured", {5000, 1},
                  {"cut.radial_depth_mm=19.05", "tool.teeth=2", "tool.helix_deg=40", "range.depth_mm.1=1",
                   "force.ks_n_mm2=500", "force.kte_n_mm=20", "force.process_damping_n_m=0"});
        const std::vector<double> force = run.force(Axis::Y);
        // In a slot, Fy = teeth depth (ktc feed / 4 + kte / pi).
        VERIFY_CLOSE(std::accumulate(force.begin(), force.end(), 0.0) / static_cast<double>(force.size()),
                     2 * (500 * std::sin(62 * units::degree) * 0.05 / 4 + 20 / std::numbers::pi), 0.005);
    }

    void theKernelMatchesThePlainVersionOnEveryTarget() {
        const TaskControl control;
        const TimeDomainSettings settings = TimeDomainSettings::of(Accuracy::Sampling);
        for (const std::int64_t target : hwy::SupportedAndGeneratedTargets()) {
            hwy::SetSupportedTargetsForTest(target);
            for (const auto& [name, speedRpm] : {std::pair("steel-measured", 2000),
                                                 {"flexure-measured", 5750},
                                                 {"variable-pitch", 10000},
                                                 {"platform", 11000}}) {
                const Project project = loadCase(name);
                const std::array machines{ParameterSpace(project).nominalSample()};
                const CutSchedule schedule(queryAt(project, speedRpm), machines, settings.resolution);
                std::vector<Probe> probes;
                for (const double share : evenlySpaced({0.1, 0.7}, 19))
                    probes.push_back({0, share * project.range.depthMm.high * units::mm});
                const std::vector<RunOutcome> outcomes =
                    makeTimeDomainKernel(schedule, machines, settings.patience, control)(probes);
                for (std::size_t i = 0; i < probes.size(); ++i) {
                    RunJudge judge(schedule, settings.patience);
                    const double plain = PlainRun(schedule, machines[0], probes[i].depth, control).runUntilClear(judge);
                    QCOMPARE(outcomes[i].growth < 0, plain < 0);
                    // Heavy chatter is chaotic, so two runs of it agree only in the verdict.
                    if (plain < 1) VERIFY_NEAR(outcomes[i].growth, plain, 0.01 + 0.05 * std::abs(plain));
                }
            }
        }
    }

    void aSpectrumHasTheSizeAndFrequencyOfASine() {
        Recording sine{8000, std::vector<double>(3000)};
        for (int i = 0; i < 3000; ++i) sine.samples[i] = 5 + 2 * std::sin(units::turn * 802.6 * i / 8000);
        const Spectrum spectrum = amplitudeSpectrum(resampled(sine, 44100).samples, 44100);
        VERIFY_NEAR(spectrum.strongestHz().value_or(0), 802.6, 0.05);
        VERIFY_CLOSE(std::ranges::max(spectrum.amplitudes), 2.0, 0.03);
    }

    void calibrationRecoversAKnownDamping() {
        const CutPoint point{1000, 3};
        const Simulation truth = runOf("steel-measured", point, {"force.process_damping_n_m=250000"});
        std::string table = "Time (ms);Velocity (m/s)\n";
        const std::vector<double> velocity = truth.velocity(Channel::WorkpieceX);
        // The tool is in the air at first.
        for (std::size_t i = 0; i < velocity.size(); ++i)
            table += formatNumber(1000 * truth.stepSeconds * static_cast<double>(i)) + ";" +
                     formatNumber(i < velocity.size() / 3 ? 0 : velocity[i], 5) + "\n";
        for (const VelocityTest& test : {VelocityTest{.point = point, .peakMmS = workpieceMmS(truth)},
                                         {.point = point, .recordMmS = parseVelocityTable(table).value}}) {
            const Calibration result = calibrate(loadCase("steel-measured"), test);
            VERIFY_CLOSE(result.processDamping.value_or(0), 250000.0, 0.05);
            QVERIFY(result.interval.contains(250000));
            // So far above its limit, this cut slows by only 20 % between no damping and the true one.
            VERIFY_HOLDS(result.warnings.at(0).text().c_str(), "tells little");
        }
    }

    void thePlatformCalibratesFromItsRealCut() {
        const Calibration result = calibrate(loadCase("platform"), {.point = {11000, 10}, .peakMmS = 30});
        VERIFY_CLOSE(result.processDamping.value_or(0), 4.9e5, 0.1);
        QVERIFY(result.warnings.empty());
    }

    void aStableCutTellsNothing() {
        for (const CutPoint& point : {CutPoint{1000, 0.5}, {1000, 1.8}}) {
            const Calibration result = calibrate(
                loadCase("steel-measured"), {.point = point, .peakMmS = workpieceMmS(runOf("steel-measured", point))});
            QVERIFY(!result.processDamping);
            VERIFY_HOLDS(result.warnings.at(0).text().c_str(), "tells nothing");
        }
    }

    void theProposedCutChattersAndTells() {
        const Project project = loadCase("steel-measured");
        const CalibrationCut cut = proposeCalibrationCut(project, Channel::WorkpieceX).value_or(CalibrationCut());
        QVERIFY(cut.speedRpm < 3000 && !simulateCut(project, cut).run.stable);
        VERIFY_CLOSE(calibrate(project, {.point = cut, .peakMmS = cut.peakMmS}).processDamping.value_or(0), 3.3e5,
                     0.05);
    }
};

QTEST_GUILESS_MAIN(TimeDomainTest)
#include "time_domain_test.moc"
