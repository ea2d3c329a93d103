#include "engine/io/table/force_table.h"
#include "engine/io/table/material_table.h"
#include "engine/learning/beliefs.h"
#include "engine/milling/model/milling_project.h"
#include "engine/milling/physics/milling_solvers.h"
#include "engine/milling/service/leaf_flexure.h"
#include "engine/milling/service/tool_assembly.h"
#include "engine/model/parameter_space.h"
#include "engine/model/units.h"
#include "engine/service/force_regression.h"
#include "engine/service/learn.h"
#include "tests/support/cases.h"
#include "tests/support/checks.h"
#include "tests/support/shop_jobs.h"

using namespace lobewise;
using namespace lobewise::testing;

namespace {

std::complex<double> tipOf(const std::vector<Beam>& beams, double hz) {
    Receptances end{};
    for (const Beam& beam : beams) end = coupled(end, beam, units::turn * hz);
    return end[0];
}

std::vector<double> peaksOf(const std::vector<Beam>& beams, double topHz) {
    std::vector<double> peaks;
    const auto size = [&](double hz) { return std::abs(tipOf(beams, hz)); };
    for (double hz = 100; hz < topHz; hz *= 1.0002) {
        if (size(hz) > size(hz / 1.0002) && size(hz) >= size(hz * 1.0002)) peaks.push_back(hz);
    }
    return peaks;
}

Beam plainRod(double length, double diameter) {
    return {length, diameter, 200e9, 7800, 0.29, 0.01, false};
}

}  // namespace

class PriorsTest : public QObject {
    Q_OBJECT
private Q_SLOTS:
    void couplingAgreesWithAnotherAuthorsCode() {
        const std::vector wall{plainRod(0.125, 0.01)};
        // A round bar with the second moment and the mass of a square one of 50 mm.
        Beam square = plainRod(0.2, 0.05);
        square.modulus *= 64 / (12 * std::numbers::pi);
        square.density *= 4 / std::numbers::pi;
        const std::vector bar{square, plainRod(0.1, 0.01)};
        VERIFY_CLOSE(tipOf(wall, 0.01).real(), 6.631e-6, 0.005);
        VERIFY_CLOSE(tipOf(bar, 0.01).real(), 3.478e-6, 0.005);
        for (const auto& [beams, expected] :
             {std::pair(wall, std::vector{453.4, 2841.4}), {bar, {680.9, 1045.9, 4411.9}}}) {
            const std::vector<double> peaks = peaksOf(beams, 4600);
            QCOMPARE(peaks.size(), expected.size());
            for (std::size_t i = 0; i < peaks.size(); ++i) VERIFY_CLOSE(peaks[i], expected[i], 0.005);
        }
    }

    void timoshenkoInClosedForm() {
        const Beam stub{0.04, 0.02, 200e9, 7800, 0.29, 0, true};
        const double area = std::numbers::pi * 1e-4;
        const double bending = 200e9 * std::numbers::pi / 4 * 1e-8;
        const double shear = 6 * 1.29 / (7 + 6 * 0.29) * 200e9 / 2.58 * area;
        VERIFY_CLOSE(tipOf({stub}, 0.01).real(), std::pow(0.04, 3) / (3 * bending) + 0.04 / shear, 1e-6);

        // Pinned at both ends, it has no stiffness against a moment at this root of Timoshenko's frequency equation.
        const double wave = std::pow(std::numbers::pi / 0.04, 2);
        const double mass = 7800 * area;
        const double rotary = 7800 * bending / 200e9;
        const double middle = mass + wave * (rotary + mass * bending / shear);
        const double quartic = mass * rotary / shear;
        const double omega =
            std::sqrt((middle - std::sqrt(middle * middle - 4 * quartic * bending * wave * wave)) / (2 * quartic));
        const auto stiffness = [&](double at) {
            const Receptances end = coupled({0, 0, 0, 1e6}, stub, at);
            return (1.0 / (end[3] - end[1] * end[2] / end[0])).real();
        };
        QVERIFY(stiffness(0.9999 * omega) > 0 && stiffness(1.0001 * omega) < 0);
    }

    void aFlexureByBeamTheory() {
        const LeafFlexure flexure{100, 80, 3, 200, 7800, 2};
        const double stiffness = 2 * 200e9 * 0.08 * std::pow(0.003 / 0.1, 3);
        VERIFY_CLOSE(flexure.mode().stiffness, stiffness, 0.01);
        VERIFY_CLOSE(flexure.mode().frequencyHz,
                     std::sqrt(stiffness / (2 + 13.0 / 35 * 2 * 7800 * 2.4e-5)) / units::turn, 0.01);
        const ModalPrior prior = estimateFlexureMode(flexure);
        QVERIFY(std::ranges::any_of(prior.correlations, [](const Correlation& pair) { return pair.value > 0.7; }));
    }

    void aLongToolIsNearlyACantileverAndKeepsItsCorrelations() {
        const ToolAssembly assembly{.stickOutMm = 150,
                                    .fluteLengthMm = 1,
                                    .material = ToolMaterial::Steel,
                                    .holderLengthMm = 0,
                                    .taper = Taper::Rigid};
        const ModalPrior prior = estimateToolModes(assembly, 10);
        const double clampedHz = 3.516 / units::turn * 0.0025 * std::sqrt(210e9 / 8100) / (0.15 * 0.15);
        const double hz = prior.modes.front().nominal()[Field::Frequency];
        QVERIFY(hz < clampedHz && hz > 0.85 * clampedHz);

        Project project = loadCase("peer-textbook");
        replaceModes(project, prior);
        const ParameterSpace space(project);
        RandomStream random(1);
        for (int i = 0; i < 50; ++i) {
            Coordinates place(space.dimension());
            for (double& value : place) value = random.normal();
            const auto at = [&](std::size_t mode) {
                return space.value({static_cast<int>(mode), Field::Frequency}, space.fromStandardNormal(place));
            };
            VERIFY_CLOSE(at(project.modes.size() / 2), at(0), 0.04);
        }
    }

    void aRealToolTipLiesWithinThePrior() {
        // Dombovari and others: 20 mm at 105 mm, with modes of 930 and 1006 Hz and peaks of 1.0 and 1.14 um/N.
        const Project project = newJob(shopAnswers(20, 4, 105, "4140")).value;
        const ParameterSpace space(project);
        std::vector<double> peaks;
        std::vector<double> frequencies;
        for (const ParameterSample& machine : samplesAt(space, priorSamples(space.dimension(), 256, 1))) {
            const std::vector<double> band = evenlySpaced({300, 3000}, 541);
            const auto size = [&](double hz) {
                return std::abs(machine.receptance(Axis::X, units::turn * hz)) / units::um;
            };
            frequencies.push_back(std::ranges::max(band, {}, size));
            peaks.push_back(size(frequencies.back()));
        }
        const auto within = [](const std::vector<double>& values, double real) {
            const Interval band{percentile(values, 0.05), percentile(values, 0.95)};
            QVERIFY2(band.contains(real), qPrintable(QString("%1 to %2").arg(band.low).arg(band.high)));
        };
        for (const double hz : {930, 1006}) within(frequencies, hz);
        for (const double peak : {1.0, 1.14}) within(peaks, peak);
    }

    void aDeepCutFeelsTheMeanSquareOfAModesShape() {
        Project tapered = loadCase("peer-textbook");
        for (Mode& mode : tapered.modes) millingOf(mode).pivotMm = 0.5 * tapered.range.depthMm.high;
        const double speedRpm = tapered.range.speedRpm.high;
        for (const SolverKind kind : {SolverKind::ZeroOrder, SolverKind::Floquet, SolverKind::TimeDomain}) {
            const SolverPtr solver = makeMillingSolver({kind}, Accuracy::Reference);
            const double depthMm = limitMm(profileAt(*solver, tapered, speedRpm));
            Project even = loadCase("peer-textbook");
            QVERIFY(depthMm > 1.05 * limitMm(profileAt(*solver, even, speedRpm)));
            double meanSquare = 0;
            for (int i = 0; i < 100; ++i)
                meanSquare += std::pow(1 - (i + 0.5) / 100 * depthMm / (0.5 * even.range.depthMm.high), 2) / 100;
            for (auto& [field, quantity] : even.force.quantities)
                quantity = field == Field::Beta ? quantity : quantity.scaled(meanSquare);
            VERIFY_CLOSE(limitMm(profileAt(*solver, even, speedRpm)), depthMm, 0.02);
        }
    }

    void anEstimateFeedsEverySolverAndLearner() {
        Project project = newJob(shopAnswers(12, 3, 48, "6061")).value;
        project.range.speedPoints = 3;
        project.cuts = {makeCut({project.range.speedRpm.high, project.range.depthMm.high / 4}, CutResult::Stable)};
        for (const LearnOptions& options : std::vector<LearnOptions>{
                 {.solver = SolverKind::ZeroOrder, .samples = 64, .learner = LearnerKind::Physics},
                 {.solver = SolverKind::Floquet, .samples = 64},
                 {.solver = SolverKind::TimeDomain, .samples = 16},
                 {.samples = 64, .learner = LearnerKind::ModelFree}}) {
            const Grid map = learn(project, options).probability;
            QVERIFY(map.at(1, 1) > 0.9 && map.at(1, map.depthsMm.size() - 1) < 0.5);
        }
    }

    void forcesOfASlotGiveTheirCoefficients() {
        Project project = loadCase("peer-textbook");
        millingOf(project).tool = {12, 2};
        millingOf(project).engagement.radialDepthMm = 12;
        const Table table = readTable(dataPath("samples/forces.csv"), forceColumns()).value;
        std::vector<MeanForce> cuts = meanForcesOf(table, {}, {}).value;
        const FieldSet exact = fitForces(project, cuts).force;
        for (const auto& [field, value] :
             {std::pair(Field::Ktc, 800.0), {Field::Knc, 300}, {Field::Kte, 15}, {Field::Kne, 20}})
            VERIFY_CLOSE(exact.nominal()[field], value, 1e-3);
        cuts[1].yN += 15;
        QVERIFY(fitForces(project, cuts).force.quantities.at(Field::Ktc).sd > 1.3 * exact.quantities.at(Field::Ktc).sd);
    }

    void meanForcesOfAPartialCutByQuadrature() {
        for (const MillingDirection direction : {MillingDirection::Up, MillingDirection::Down}) {
            Project project = loadCase("peer-textbook");
            millingOf(project).tool = {12, 3};
            millingOf(project).engagement = {direction, 3, 0.05};
            std::vector<MeanForce> cuts;
            for (const double feed : {0.03, 0.06, 0.09, 0.12}) {
                MeanForce& cut = cuts.emplace_back(MeanForce{feed, 2});
                for (double step = 0.5; step < 600; ++step) {
                    const double angle = ((direction == MillingDirection::Up ? 0 : 120) + step / 10) * units::degree;
                    const double tangential = 2 * (800 * feed * std::sin(angle) + 15);
                    const double normal = 2 * (300 * feed * std::sin(angle) + 20);
                    cut.xN -= 3 * (tangential * std::cos(angle) + normal * std::sin(angle)) / 3600;
                    cut.yN += 3 * (tangential * std::sin(angle) - normal * std::cos(angle)) / 3600;
                }
            }
            VERIFY_CLOSE(fitForces(project, cuts).force.nominal()[Field::Ktc], 800, 1e-3);
            VERIFY_CLOSE(fitForces(project, cuts).force.nominal()[Field::Kne], 20, 1e-3);
        }
    }

    void everyMaterialHasASourceAndAPrior() {
        for (const Material& material : parseMaterials(builtInMaterials()).value)
            QVERIFY(!material.source.empty() && material.force.quantities.at(Field::Ktc).uncertain());
    }
};

QTEST_GUILESS_MAIN(PriorsTest)
#include "priors_test.moc"
