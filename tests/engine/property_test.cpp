#include "engine/io/project_file.h"
#include "engine/milling/model/milling_project.h"
#include "engine/model/parameter_space.h"
#include "engine/model/validation.h"
#include "engine/service/learn.h"
#include "engine/service/lobes.h"
#include "tests/support/cases.h"
#include "tests/support/checks.h"
#include "tests/support/linear_simulation.h"

using namespace lobewise;
using namespace lobewise::testing;

namespace {

bool finite(const Grid& grid) {
    return std::ranges::all_of(grid.values, [](double value) { return std::isfinite(value); });
}

/// With a prior on every value, and a few cuts with any results.
Project uncertainProject(RandomStream& random) {
    Project project = randomProject(random);
    project.range.speedPoints = 4;
    project.range.depthPoints = 9;
    project.range.speedRpm.low = project.range.speedRpm.high / 5;
    for (int mode = ParameterId::force; mode < std::ssize(project.modes); ++mode) {
        for (auto& [field, quantity] : fieldsOf(project, mode).quantities)
            quantity = Quantity::normal(quantity.mean, 0.04 * quantity.mean);
    }
    for (int i = 0; i < 4; ++i)
        project.cuts.push_back(makeCut({random.uniform(project.range.speedRpm.low, project.range.speedRpm.high),
                                        random.uniform(0.05, 1) * project.range.depthMm.high},
                                       static_cast<CutResult>(random.bits() % 3)));
    return project;
}

}  // namespace

/// What must hold for any set-up. Those of the solvers alone are in solver_test.
class PropertyTest : public QObject {
    Q_OBJECT
private Q_SLOTS:
    void mapsAreFiniteAndIgnoreTheOrderOfCuts() {
        RandomStream random(8);
        for (int i = 0; i < 9; ++i) {
            Project project = uncertainProject(random);
            QVERIFY(parseProject(formatProject(project)).value == project);
            const LearnOptions options{.samples = 48, .learner = static_cast<LearnerKind>(1 + i % 3)};
            const Analysis analysis = learn(project, options);
            QVERIFY(finite(analysis.probability) && finite(analysis.information) && finite(analysis.plan.gain));
            QVERIFY(std::ranges::min(analysis.probability.values) >= 0 &&
                    std::ranges::max(analysis.probability.values) <= 1 + 1e-12);
            for (const ParameterBelief& belief : analysis.parameters)
                QVERIFY(std::isfinite(belief.posteriorSummary.sd));
            std::ranges::reverse(project.cuts);
            QVERIFY(learn(project, options).probability == analysis.probability);
        }
    }

    void turningLimitsScaleInverselyWithTheForce() {
        RandomStream random(1);
        for (int i = 0; i < 20; ++i) {
            const double speedRpm = std::exp(random.uniform(std::log(100), std::log(60000)));
            const auto limitAt = [&](int times) {
                return limitMm(findLobes(loadCase("turning-prior", {"force.ktc_n_mm2=" + std::to_string(635 * times),
                                                                    "force.kfc_n_mm2=" + std::to_string(159 * times),
                                                                    "range.depth_mm=0,900"}),
                                         SolverKind::Auto, {speedRpm})
                                   .profiles.front());
            };
            VERIFY_CLOSE(3 * limitAt(3), limitAt(1), 1e-6);
        }
    }

    void extremeSetUps_data() {
        QTest::addColumn<double>("speedRpm");
        QTest::addColumn<double>("damping");
        QTest::addColumn<double>("immersion");
        QTest::newRow("100 rpm") << 100.0 << 0.02 << 0.5;
        QTest::newRow("60,000 rpm") << 60000.0 << 0.02 << 0.5;
        QTest::newRow("0.1 % damping") << 5200.0 << 0.001 << 0.5;
        QTest::newRow("a slot") << 5200.0 << 0.02 << 1.0;
        QTest::newRow("1 % immersion") << 5200.0 << 0.02 << 0.01;
    }

    /// Against a plain simulation, with no modes in y.
    void extremeSetUps() {
        QFETCH(const double, speedRpm);
        QFETCH(const double, damping);
        QFETCH(const double, immersion);
        Project project = loadCase("benchmark-light-cut", {"range.depth_mm=0,400"});
        millingOf(project).engagement.radialDepthMm = immersion * millingOf(project).tool.diameterMm;
        project.modes = {Mode{{{{Field::Frequency, Quantity::fixed(400)},
                                {Field::Stiffness, Quantity::fixed(4)},
                                {Field::DampingRatio, Quantity::fixed(damping)}}}}};
        const double limit = limitMm(findLobes(project, SolverKind::Auto, {speedRpm}).profiles.front());
        QVERIFY(std::isfinite(limit));
        QVERIFY(simulatedGrowth(project, {speedRpm, 0.97 * limit}) < 1);
        QVERIFY(simulatedGrowth(project, {speedRpm, 1.03 * limit}) > 1);
    }

    void aMapOverWidthAgreesWithThatOverDepth() {
        Project project = loadCaseWithCuts("flexure-prior", "flexure-cuts-grid");
        const LearnOptions options{.solver = SolverKind::ZeroOrder, .samples = 512, .learner = LearnerKind::Physics};
        project.range.speedPoints = 11;
        const Grid widths = findWidthMap(project, options, 4).probability;
        LearnOptions asked = options;
        for (const double speedRpm : widths.speedsRpm) asked.at.push_back({{speedRpm, 4}});
        for (Cut& cut : project.cuts) cut.radialDepthMm = millingOf(project).engagement.radialDepthMm;
        for (const std::size_t row : {widths.depthsMm.size() / 4, widths.depthsMm.size() - 1}) {
            millingOf(project).engagement.radialDepthMm = widths.depthsMm[row];
            const std::vector<double> chances = learn(project, asked).atProbability;
            for (std::size_t i = 0; i < chances.size(); ++i) VERIFY_NEAR(widths.at(i, row), chances[i], 0.08);
        }
    }
};

QTEST_GUILESS_MAIN(PropertyTest)
#include "property_test.moc"
