#include "engine/base/statistics.h"
#include "engine/identification/pole_identification.h"
#include "engine/io/measurement/measurement.h"
#include "engine/model/parameter_space.h"
#include "engine/service/learn.h"
#include "engine/service/lobes.h"
#include "engine/turning/model/turning_project.h"
#include "engine/turning/physics/discretization.h"
#include "engine/turning/physics/residual_likelihood.h"
#include "engine/turning/physics/turning_analysis.h"
#include "engine/turning/physics/turning_cut.h"
#include "engine/turning/service/pole_study.h"
#include "tests/support/cases.h"
#include "tests/support/checks.h"
#include "tests/support/scratch_files.h"
#include "tests/support/simulated_signals.h"

using namespace lobewise;
using namespace lobewise::testing;

namespace {

constexpr std::array<CutPoint, 5> tested{{{7150, 2.286}, {7150, 2.54}, {6950, 2.54}, {7500, 2.032}, {7500, 2.54}}};
constexpr std::array nominalTheta{0.0, 0.0, 0.0};
constexpr std::array paperTheta{0.0067, 0.1385, 0.0549};
constexpr std::array learnedFields{Field::Frequency, Field::DampingRatio, Field::ShapeScale};
constexpr std::array nominalValues{2445.0, 0.009, 1.0};

/// The paper's lathe, with the second mode changed by these shares.
Project latheAt(const std::array<double, 3>& theta) {
    Project project = loadCase("turning-prior");
    for (std::size_t i = 0; i < theta.size(); ++i)
        project.modes[1].quantities[learnedFields.at(i)] = Quantity::fixed(nominalValues.at(i) * (1 + theta.at(i)));
    return project;
}

ParameterSample machineAt(const std::array<double, 3>& theta) {
    return ParameterSpace(latheAt(theta)).nominalSample();
}

double discretizedSensitivity(const ParameterId& id, const CutPoint& point) {
    const auto multiplier = [&](double share) {
        Project project = latheAt(nominalTheta);
        Mode& mode = project.modes.at(id.mode);
        mode.quantities[id.field] = Quantity::fixed(mode.nominal()[id.field] * (1 + share));
        return std::exp(
            discretizedPole(ParameterSpace(project).nominalSample(), point.speedRpm, point.depthMm / 1000, 200).s *
            (60 / point.speedRpm / 200));
    };
    return std::abs(multiplier(1e-5) - multiplier(-1e-5)) / 2e-5;
}

Analysis withResiduals(std::optional<double> alpha) {
    return learn(loadCase("turning-prior", {"range.speed_points=19"}),
                 {.likelihood = {.kind = LikelihoodKind::Residual, .alpha = alpha}, .samples = 5000});
}

Summary thetaOf(const Analysis& analysis, std::size_t index) {
    Summary summary =
        std::ranges::find(analysis.parameters, ParameterId{1, learnedFields.at(index)}, &ParameterBelief::id)
            ->posteriorSummary;
    summary.mean = summary.mean / nominalValues.at(index) - 1;
    summary.sd /= nominalValues.at(index);
    return summary;
}

QString refusalOf(const Track& track) {
    return errorOf([&] { static_cast<void>(identifyPole({&track, 1}, {.speedRpm = 7150})); });
}

}  // namespace

/// The expected values were computed independently, from Ahmadi's (2022) tables.
class TurningTest : public QObject {
    Q_OBJECT
private Q_SLOTS:
    void limits() {
        const std::vector<std::array<double, 5>> rows{
            {6800, 2.7040, 2466.12, 3.3055, 2475.39}, {6900, 3.4335, 2489.66, 2.9531, 2495.97},
            {6950, 4.1829, 2503.98, 3.4074, 2508.85}, {7000, 5.0733, 2519.41, 4.0569, 2523.16},
            {7100, 2.8221, 2461.33, 4.1437, 2471.28}, {7150, 2.7319, 2470.40, 2.9650, 2479.38},
            {7200, 3.0588, 2481.26, 2.8163, 2488.81}, {7300, 4.3894, 2507.67, 3.5584, 2512.40},
            {7400, 4.1792, 2453.13, 4.9598, 2540.84}, {7500, 2.7062, 2468.16, 3.0800, 2477.63},
            {7600, 3.4067, 2489.10, 2.9510, 2495.90}, {7700, 4.8318, 2515.33, 3.8893, 2519.66}};
        for (const auto& row : rows) {
            for (const std::size_t column : {1, 3}) {
                const DepthProfile profile =
                    findLobes(latheAt(column == 1 ? nominalTheta : paperTheta), SolverKind::Auto, {row[0]})
                        .profiles.front();
                VERIFY_NEAR(limitMm(profile), row.at(column), 0.001);
                VERIFY_NEAR(profile.transitions.front().chatter.value_or(Chatter()).frequencyHz, row.at(column + 1),
                            0.02);
            }
        }
    }

    void exactAndDiscretizedPoles() {
        const std::vector<std::array<double, 6>> rows{{2468.532, 0.0780, 2477.074, 0.0946, 2468.491, 0.0921},
                                                      {2469.619, 0.0318, 2477.969, 0.0557, 2469.587, 0.0462},
                                                      {2497.506, 0.3789, 2505.063, 0.1852, 2497.289, 0.3988},
                                                      {2465.282, 0.1219, 2474.141, 0.1502, 2465.250, 0.1346},
                                                      {2467.487, 0.0270, 2475.912, 0.0681, 2467.473, 0.0403}};
        for (std::size_t i = 0; i < rows.size(); ++i) {
            const auto [speed, depthMm] = tested.at(i);
            const std::array poles{TurningCut(machineAt(nominalTheta), speed).dominantPole(depthMm / 1000),
                                   TurningCut(machineAt(paperTheta), speed).dominantPole(depthMm / 1000),
                                   discretizedPole(machineAt(nominalTheta), speed, depthMm / 1000, 200)};
            for (std::size_t j = 0; j < poles.size(); ++j) {
                VERIFY_NEAR(poles.at(j).frequencyHz(), rows[i].at(2 * j), 0.005);
                VERIFY_NEAR(100 * poles.at(j).dampingRatio(), rows[i].at(2 * j + 1), 0.0002);
            }
        }
    }

    void oneModeByStiffnessAndAngleHasTheTextbookLimit() {
        Project project = latheAt(nominalTheta);
        project.modes = {Mode{{{{Field::Frequency, Quantity::fixed(500)},
                                {Field::DampingRatio, Quantity::fixed(0.04)},
                                {Field::Stiffness, Quantity::fixed(20)},
                                {Field::Angle, Quantity::fixed(30)}}},
                              TurningMode()}};
        project.range = {{2000, 2200}, {0, 20}};
        const double cosine = std::sqrt(0.75);
        double lowest = INFINITY;
        for (const DepthProfile& profile :
             findLobes(project, SolverKind::Auto, evenlySpaced({2000, 2200}, 401)).profiles)
            lowest = std::min(lowest, limitMm(profile));
        VERIFY_CLOSE(lowest, 2 * 20e3 * 0.04 * 1.04 / (cosine * (159 * cosine + 635 * 0.5)), 1e-4);
    }

    void sensitivities() {
        const std::vector<std::pair<ParameterId, std::array<double, 5>>> rows{
            {{1, Field::Frequency}, {0.3113, 0.3032, 0.2771, 0.3133, 0.2963}},
            {{1, Field::DampingRatio}, {0.002828, 0.002756, 0.002547, 0.002843, 0.002691}},
            {{1, Field::ShapeScale}, {0.007868, 0.008056, 0.01231, 0.007109, 0.007507}},
            {{0, Field::Frequency}, {1.206e-4, 1.293e-4, 2.997e-4, 0.9904e-4, 1.158e-4}},
            {{0, Field::DampingRatio}, {3.394e-6, 3.639e-6, 8.528e-6, 2.782e-6, 3.256e-6}},
            {{0, Field::ShapeScale}, {0.962e-4, 1.033e-4, 2.514e-4, 0.785e-4, 0.9217e-4}}};
        for (std::size_t i = 0; i < tested.size(); ++i) {
            const PoleStudy study = studyPole(loadCase("turning-prior"), tested.at(i));
            QVERIFY(study.sensitivities.front().id == rows.front().first);
            for (const auto& [id, expected] : rows) {
                const auto found = std::ranges::find(study.sensitivities, id, &Sensitivity::id);
                QVERIFY(found != study.sensitivities.end());
                // The table is of the discretization, whose poles differ a little from the exact ones.
                VERIFY_CLOSE(discretizedSensitivity(id, tested.at(i)), expected.at(i), 0.002);
                VERIFY_CLOSE(found->perShare * study.multiplierPerHz, expected.at(i), 0.02);
            }
        }
    }

    void residualsOfTheMeasuredPoles() {
        const ResidualLikelihood likelihood(loadCase("turning-prior").cuts, machineAt(nominalTheta), 0.5);
        VERIFY_CLOSE(likelihood.squares(machineAt(nominalTheta))[0], 54.810854, 1e-6);
        VERIFY_CLOSE(likelihood.squares(machineAt(nominalTheta))[1], 1.020551, 1e-6);
        VERIFY_CLOSE(likelihood.squares(machineAt(paperTheta))[0], 4.219816, 1e-6);
        VERIFY_CLOSE(likelihood.squares(machineAt(paperTheta))[1], 1.142011, 1e-6);
    }

    void publishedPosterior() {
        const std::vector<std::array<double, 8>> rows{
            {0.25, 4.0452, 0.00671, 0.12866, 0.04921, 4.105e-7, 0.004527, 1.123e-3},
            {0.5, 2.8483, 0.00587, 0.22599, 0.09863, 3.462e-7, 0.004098, 8.835e-4}};
        for (const auto& row : rows) {
            const Analysis analysis = withResiduals(row[0]);
            VERIFY_NEAR(analysis.logEvidence, row[1], 0.25);
            for (std::size_t i = 0; i < 3; ++i) {
                VERIFY_NEAR(thetaOf(analysis, i).mean, row.at(2 + i), (std::array{5e-5, 0.005, 0.002}).at(i));
                VERIFY_CLOSE(thetaOf(analysis, i).sd, std::sqrt(row.at(5 + i)), 0.05);
            }
        }
    }

    void alphaByEvidence() {
        const Analysis analysis = withResiduals({});
        const std::array expected{-48.16, -34.99, -23.51, -13.81, -6.13, -0.64,  2.66,   4.05,
                                  3.99,   2.85,   0.70,   -2.48,  -6.68, -11.78, -17.68, -24.21};
        QCOMPARE(analysis.alpha.logEvidences.size(), expected.size());
        for (std::size_t i = 0; i < expected.size(); ++i)
            VERIFY_NEAR(analysis.alpha.logEvidences[i], expected.at(i), 0.25);
        for (std::size_t i = 0; i < 3; ++i)
            VERIFY_NEAR(thetaOf(analysis, i).mean, paperTheta.at(i), (std::array{0.0005, 0.05, 0.025}).at(i));
    }

    void secondOrderBoundsOfThePapersPosterior() {
        const ParameterSpace space(loadCase("turning-prior"));
        // The Cholesky factor of the paper's covariance.
        const double first = std::sqrt(3.5e-7);
        const double second = std::sqrt(0.0042 - std::pow(2.9e-5 / first, 2));
        const double mixed = (0.0019 - 2.9e-5 * 1.5e-5 / 3.5e-7) / second;
        std::vector<std::vector<double>> spread{
            {first, -2.9e-5 / first, -1.5e-5 / first},
            {0, second, mixed},
            {0, 0, std::sqrt(9.4e-4 - std::pow(1.5e-5 / first, 2) - mixed * mixed)}};
        std::vector<double> mean;
        std::vector<std::vector<double>> columns(3);
        for (const ParameterId& id : space.uncertain()) {
            const auto i = std::ranges::find(learnedFields, id.field) - learnedFields.begin();
            mean.push_back(nominalValues.at(i) * (1 + paperTheta.at(i)));
            for (std::size_t column = 0; column < 3; ++column)
                columns[column].push_back(nominalValues.at(i) * spread[column][i]);
        }
        for (const auto& row : {std::array{6950.0, 3.256, 3.407, 3.569},
                                {7150, 2.833, 2.963, 3.098},
                                {7300, 3.395, 3.558, 3.734},
                                {7500, 2.934, 3.078, 3.227}}) {
            const std::array bounds =
                secondOrderBounds(space, mean, columns, row[0], 7).value_or(std::array<double, 3>());
            for (std::size_t i = 0; i < 3; ++i) VERIFY_NEAR(bounds.at(i), row.at(i + 1), 0.003);
        }
    }

    void theDefaultAllowsForModelError() {
        Project project = loadCase("turning-prior", {"range.speed_points=37"});
        LearnOptions options;
        for (const CutPoint& point : tested) options.at.push_back({point});
        options.at.push_back({{7500, 2.9}});
        const Analysis analysis = learn(project, options);
        for (std::size_t i = 0; i < tested.size(); ++i) QVERIFY(analysis.atProbability[i] > 0.9);
        QVERIFY(analysis.atProbability.back() < 0.9);
        QVERIFY(!textOf(analysis.warnings).contains("says chatter"));
        QVERIFY(analysis.plan.next.value_or(Proposal()).pStable >= 0.9);
        VERIFY_NEAR(std::ranges::find(turningOf(analysis.findings).trends, 7500, &DampingTrend::speedRpm)
                        ->extrapolatedMm.value_or(0),
                    2.69, 0.01);

        for (Cut& cut : project.cuts) {
            if (cut.pole) cut.pole->repeats = 1000;
        }
        VERIFY_CLOSE(thetaOf(learn(project, options), 0).sd, thetaOf(analysis, 0).sd, 0.1);
        options.plan.maxRisk = 1;
        QVERIFY(learn(project, options).plan.next.value_or(Proposal()).pStable < 0.9);
    }

    void aChatteringCutLowersTheMap() {
        Project project = loadCase("turning-prior", {"range.speed_points=5"});
        project.cuts = {makeCut({7300, 2.5}, CutResult::Unstable)};
        const double after = learn(project, {.at = {{{7300, 2.7}}}}).atProbability.front();
        project.cuts.clear();
        QVERIFY(after < 0.15 && learn(project, {.at = {{{7300, 2.7}}}}).atProbability.front() > 0.5);
    }

    void lsceIsExactOnAnExactCorrelation() {
        const Pole truth = Pole::of(2477, 0.0006);
        const std::vector<double> harmonics{units::turn * 20 * 7150 / 60, units::turn * 21 * 7150 / 60,
                                            units::turn * 22 * 7150 / 60};
        std::vector<double> correlation;
        for (double k = 0; k < 200; ++k) {
            correlation.push_back(std::exp(truth.s * k / 6400.0).real());
            for (std::size_t h = 0; h < 3; ++h)
                correlation.back() += 3 * std::cos(harmonics[h] * k / 6400 + static_cast<double>(h));
        }
        const std::vector<LscePole> poles = lscePoles({&correlation, 1}, 6400, harmonics, 4);
        QCOMPARE(poles.size(), 1);
        VERIFY_NEAR(poles[0].frequencyHz(), 2477, 1e-5);
        VERIFY_NEAR(poles[0].dampingRatio(), 0.0006, 1e-8);
    }

    void thePoleOfTheSimulatedRecording() {
        for (const double statedRpm : {7150, 7100}) {
            const PoleIdentification found =
                identifyPole(readTracks(dataPath("turning-7150rpm-simulated.wav")).value, {.speedRpm = statedRpm});
            VERIFY_NEAR(found.pole.frequencyHz, 2477.99, 0.6);
            VERIFY_NEAR(found.pole.dampingRatio, 0.00056, 0.0004);
            QCOMPARE(found.pole.repeats, 10);
        }
    }

    void polesOfOtherSimulatedCuts() {
        // The bounds are the worst errors and the largest scatter of an independent code that was given the band.
        std::array<double, 2> squares{};
        constexpr int runs = 30;
        for (std::uint64_t seed = 0; seed < runs; ++seed) {
            const CutPoint point = tested.at(seed % tested.size());
            const Track track = simulatedTurning(latheAt(paperTheta), point, 10, seed);
            const Pole truth = TurningCut(machineAt(paperTheta), point.speedRpm).dominantPole(point.depthMm / 1000);
            const MeasuredPole found = identifyPole({&track, 1}, {.speedRpm = point.speedRpm}).pole;
            squares[0] += std::pow(found.frequencyHz - truth.frequencyHz(), 2) / runs;
            squares[1] += std::pow(found.dampingRatio - truth.dampingRatio(), 2) / runs;
            if (point != tested[1]) continue;
            VERIFY_NEAR(found.frequencyHz, truth.frequencyHz(), 0.6);
            VERIFY_NEAR(found.dampingRatio, truth.dampingRatio(), 0.0004);
        }
        VERIFY_NEAR(std::sqrt(squares[0]), 0, 0.43);
        VERIFY_NEAR(std::sqrt(squares[1]), 0, 0.00024);
    }

    void aBadRecordingSaysWhy() {
        const Track good = simulatedTurning(latheAt(paperTheta), tested[1], 4, 1);
        const auto size = static_cast<float>(std::sqrt(varianceOf(good.samples)));
        const auto changed = [&](const std::function<double(float, double)>& change) {
            Track track = good;
            for (std::size_t i = 0; i < track.samples.size(); ++i)
                track.samples[i] =
                    static_cast<float>(change(track.samples[i], static_cast<double>(i) / track.sampleRateHz));
            return track;
        };
        VERIFY_HOLDS(refusalOf(changed([](float, double) { return 0; })), "silent");
        VERIFY_HOLDS(refusalOf(changed([&](float value, double) { return std::clamp(value, -size, size); })),
                     "clipped");
        VERIFY_HOLDS(refusalOf(changed([&](float value, double time) {
                         return value + 20 * size * std::sin(units::turn * 2470.4 * time);
                     })),
                     "chattering at 2470");
        const auto unsteadyChatter = [&](float value, double time) {
            const double wave = std::sin(units::turn * 2470.4 * time);
            return value + 20 * size * (1 + 0.5 * std::sin(5 * time)) * (wave + 0.2 * wave * wave);
        };
        VERIFY_HOLDS(refusalOf(changed(unsteadyChatter)), "chattering at 2470");
        VERIFY_HOLDS(refusalOf(simulatedTurning(latheAt(paperTheta), tested[1], 0.25, 1)), "too short");
        VERIFY_HOLDS(refusalOf(changed([&](float value, double time) {
                         return value + (time > 2.5 ? 20 : 0) * size * std::sin(units::turn * 2470.4 * time);
                     })),
                     "chatter");
        const Track whining =
            changed([&](float value, double time) { return value + 0.7 * size * std::sin(units::turn * 1011 * time); });
        VERIFY_HOLDS(errorOf([&] { static_cast<void>(identifyPole({&whining, 1}, {7150, Interval{900, 1100}})); }),
                     "steady line at 1011 Hz");
    }

    void aSlowCutThatChattersHasNoPole() {
        for (const double overtone : {0.0, 0.1}) {
            const Track track = simulatedSlowTurning(750, 4, overtone, 1);
            VERIFY_HOLDS(errorOf([&] { static_cast<void>(identifyPole({&track, 1}, {.speedRpm = 770})); }),
                         overtone > 0 ? "is chattering" : "none dominates");
        }
    }
};

QTEST_GUILESS_MAIN(TurningTest)
#include "turning_test.moc"
