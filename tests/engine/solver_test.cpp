#include <hwy/targets.h>
#include <numeric>

#include "engine/base/statistics.h"
#include "engine/inference/filtered_covariance.h"
#include "engine/milling/model/milling_project.h"
#include "engine/milling/physics/floquet/floquet_kernel.h"
#include "engine/milling/physics/floquet/floquet_scalar.h"
#include "engine/milling/physics/floquet/floquet_solver.h"
#include "engine/milling/physics/zero_order/zero_order_solver.h"
#include "engine/model/parameter_space.h"
#include "engine/model/units.h"
#include "tests/support/cases.h"
#include "tests/support/checks.h"
#include "tests/support/linear_simulation.h"
#include "tests/support/plain_zero_order.h"

using namespace lobewise;
using namespace lobewise::testing;

namespace {

struct Sample {
    explicit Sample(int seed)
        : random(seed),
          project(randomProject(random)),
          speedRpm(random.uniform(2 * project.range.speedRpm.low, project.range.speedRpm.high)) {}

    /// An odd number, so that the last vector is not full.
    std::vector<ParameterSample> machines() {
        std::vector<ParameterSample> batch(11, ParameterSpace(project).nominalSample());
        for (ParameterSample& machine : batch) {
            machine.ktc *= random.uniform(0.8, 1.2);
            for (Oscillator& mode : machine.modes) mode.omega *= random.uniform(0.95, 1.05);
        }
        return batch;
    }

    RandomStream random;
    Project project;
    double speedRpm;
};

void addTargets() {
    QTest::addColumn<qint64>("target");
    for (const std::int64_t target : hwy::SupportedAndGeneratedTargets())
        QTest::newRow(hwy::TargetName(target)) << qint64{target};
}

}  // namespace

/// Seeded, simulated set-ups: kernels against plain versions, solvers against a simulation, and invariants.
class SolverTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void cleanup() { hwy::SetSupportedTargetsForTest(0); }

    void covarianceKernelMatchesThePlainVersion_data() { addTargets(); }

    void covarianceKernelMatchesThePlainVersion() {
        QFETCH(const qint64, target);
        hwy::SetSupportedTargetsForTest(target);
        RandomStream random(1);
        for (const std::size_t size : {0, 1, 4, 7, 10, 48}) {
            FilteredCovariance covariance(size);
            std::vector<double> plain(size * size);
            for (std::size_t i = 0; i < size; ++i) plain[i * (size + 1)] = 1;
            for (int step = 0; step < 20; ++step) {
                std::vector<double> values(size);
                for (double& value : values) value = random.normal();
                std::vector<double> product(size);
                for (std::size_t i = 0; i < size; ++i)
                    product[i] = std::inner_product(values.begin(), values.end(), &plain[i * size], 0.0);
                const std::span<const double> ours = covariance.times(values);
                QCOMPARE(ours.size(), size);
                for (std::size_t i = 0; i < size; ++i) QVERIFY(std::abs(ours[i] - product[i]) < 1e-12);
                if (step % 3 == 2) continue;
                const double factor = -1 / std::inner_product(values.begin(), values.end(), product.begin(), 1.0);
                covariance.addOuter(factor);
                for (std::size_t i = 0; i < size; ++i) {
                    for (std::size_t j = 0; j < size; ++j) plain[i * size + j] += factor * product[i] * product[j];
                }
            }
            const std::vector<double> entries = covariance.entries();
            for (std::size_t i = 0; i < plain.size(); ++i) QVERIFY(std::abs(entries.at(i) - plain[i]) < 1e-12);
        }
    }

    void zeroOrderKernelMatchesThePlainVersion_data() { addTargets(); }

    void zeroOrderKernelMatchesThePlainVersion() {
        QFETCH(const qint64, target);
        hwy::SetSupportedTargetsForTest(target);
        int limits = 0;
        for (int seed = 0; seed < 12; ++seed) {
            Sample sample(seed);
            const std::vector<ParameterSample> machines = sample.machines();
            const StabilityQuery query = queryAt(sample.project, sample.speedRpm);
            const std::vector<DepthProfile> profiles = ZeroOrderSolver().solve(query, machines, {});
            for (std::size_t i = 0; i < machines.size(); ++i) {
                const DepthProfile plain = plainZeroOrder(query, machines[i]);
                QCOMPARE(profiles[i].transitions.size(), plain.transitions.size());
                VERIFY_CLOSE(limitMm(profiles[i]), limitMm(plain), 1e-3);
                limits += plain.transitions.empty() ? 0 : 1;
            }
        }
        QVERIFY(limits > 40);
    }

    void theFirstLimitIsThatOfTheFullSweep_data() { addTargets(); }

    void theFirstLimitIsThatOfTheFullSweep() {
        QFETCH(const qint64, target);
        hwy::SetSupportedTargetsForTest(target);
        RandomStream random(8);
        std::vector<double> depthErrors;
        std::vector<double> frequencyErrors;
        for (int i = 0; i < 100; ++i) {
            const Project project = randomProject(random);
            const double speedRpm = random.uniform(project.range.speedRpm.low, project.range.speedRpm.high);
            const DepthProfile full = profileAt(ZeroOrderSolver(), project, speedRpm);
            const DepthProfile first = profileAt(FirstLimitSolver(), project, speedRpm);
            if (full.transitions.empty() || first.transitions.empty()) continue;
            depthErrors.push_back(std::abs(limitMm(first) / limitMm(full) - 1));
            frequencyErrors.push_back(std::abs(first.transitions[0].chatter.value().frequencyHz /
                                                   full.transitions[0].chatter.value().frequencyHz -
                                               1));
        }
        QVERIFY(depthErrors.size() > 50);
        VERIFY_NEAR(percentile(depthErrors, 0.9), 0.0, 0.05);
        VERIFY_NEAR(percentile(frequencyErrors, 0.9), 0.0, 0.01);
    }

    void floquetKernelMatchesThePlainVersion_data() { addTargets(); }

    void floquetKernelMatchesThePlainVersion() {
        QFETCH(const qint64, target);
        hwy::SetSupportedTargetsForTest(target);
        const TaskControl control;
        for (int seed = 0; seed < 28; ++seed) {
            Sample sample(seed);
            if (seed >= 20) sample.project = withRandomShape(sample.project, sample.random);
            const std::vector<ParameterSample> machines = sample.machines();
            const StabilityQuery query = queryAt(sample.project, sample.speedRpm);
            const FloquetProblem problem(query, machines, 0.6);
            std::vector<Probe> probes(machines.size());
            for (int i = 0; i < std::ssize(probes); ++i)
                probes[i] = {i, sample.random.uniform(0.05, 0.6) * query.depths.high};
            std::vector<double> growth(probes.size());
            makeFloquetKernel(problem, Accuracy::Reference, control)(probes, growth);
            for (std::size_t i = 0; i < probes.size(); ++i) {
                const double plain =
                    std::pow(std::abs(dominantSolution(problem, probes[i]).multiplier), problem.stride);
                // With three axes, fading solutions lie close together. What counts is the distance from 1.
                VERIFY_NEAR(1 + growth[i], plain, 2e-3 * (seed >= 20 ? std::max(plain, 1.0) : plain));
            }
        }
    }

    void floquetAgreesWithASimulation() {
        int limits = 0;
        for (int seed = 100; seed < 116; ++seed) {
            const Sample sample(seed);
            const double limit =
                limitMm(profileAt(FloquetSolver(Accuracy::Reference), sample.project, sample.speedRpm));
            QVERIFY(simulatedGrowth(sample.project,
                                    {sample.speedRpm, std::min(0.99 * limit, sample.project.range.depthMm.high)}) < 1);
            if (!std::isfinite(limit)) continue;
            QVERIFY(simulatedGrowth(sample.project, {sample.speedRpm, 1.01 * limit}) > 1);
            ++limits;
        }
        QVERIFY(limits >= 8);
    }

    void samplingAccuracyIsCloseToTheReference() {
        int close = 0;
        for (int seed = 200; seed < 400; ++seed) {
            const Sample sample(seed);
            const double reference =
                limitMm(profileAt(FloquetSolver(Accuracy::Reference), sample.project, sample.speedRpm));
            close += near(limitMm(profileAt(FloquetSolver(Accuracy::Sampling), sample.project, sample.speedRpm)),
                          reference, 0.015 * reference)
                         ? 1
                         : 0;
        }
        QVERIFY2(close >= 196, qPrintable(QString::number(close)));
    }

    void limitsScaleInverselyWithTheForce() {
        for (int seed = 400; seed < 430; ++seed) {
            Sample sample(seed);
            millingOf(sample.project).tool.helixDeg = 0;
            Project harder = sample.project;
            for (auto& [field, quantity] : harder.force.quantities)
                quantity = quantity.scaled(field == Field::Beta ? 1 : 2);
            harder.range.depthMm.high /= 2;
            const ZeroOrderSolver zeroOrder;
            const FloquetSolver floquet(Accuracy::Reference);
            for (const Solver* solver : std::initializer_list<const Solver*>{&zeroOrder, &floquet})
                VERIFY_CLOSE(2 * limitMm(profileAt(*solver, harder, sample.speedRpm)),
                             limitMm(profileAt(*solver, sample.project, sample.speedRpm)), 1e-3);
        }
    }

    /// Four even teeth in a slot give a constant force matrix, so averaging it changes nothing.
    void solversAgreeWhereAveragingIsExact() {
        for (int seed = 500; seed < 520; ++seed) {
            Sample sample(seed);
            millingOf(sample.project).tool = {.diameterMm = millingOf(sample.project).tool.diameterMm, .teeth = 4};
            millingOf(sample.project).engagement.radialDepthMm = millingOf(sample.project).tool.diameterMm;
            VERIFY_CLOSE(limitMm(profileAt(FloquetSolver(Accuracy::Reference), sample.project, sample.speedRpm)),
                         limitMm(profileAt(ZeroOrderSolver(), sample.project, sample.speedRpm)), 5e-3);
        }
    }

    void searchFindsAThinIsland() {
        const GrowthFunction growth = [](std::span<const Probe> probes, std::span<double> values) {
            for (std::size_t i = 0; i < probes.size(); ++i)
                values[i] = std::max(0.002 - 20 * std::pow(probes[i].depth - 0.345, 2), probes[i].depth - 0.8);
        };
        const DepthProfile profile = searchDepths(1, {0, 1}, {}, growth).front();
        QCOMPARE(profile.transitions.size(), 3);
        VERIFY_NEAR(profile.transitions[0].depth, 0.335, 0.002);
        VERIFY_NEAR(profile.transitions[1].depth, 0.355, 0.002);
        VERIFY_NEAR(profile.margin(0.7), 0.1, 0.003);
        QVERIFY(profile.margin(0.345) < 0);
    }
};

QTEST_GUILESS_MAIN(SolverTest)
#include "solver_test.moc"
