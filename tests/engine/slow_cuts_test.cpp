#include <atomic>

#include "engine/inference/sampling.h"
#include "engine/milling/model/milling_project.h"
#include "engine/milling/physics/floquet/floquet_solver.h"
#include "engine/model/parameter_space.h"
#include "engine/service/learn.h"
#include "tests/support/cases.h"
#include "tests/support/checks.h"
#include "tests/support/shop_trials.h"

using namespace lobewise;
using namespace lobewise::testing;

namespace {

std::vector<ParameterSample> priorMachines(const Project& project, std::size_t count) {
    const ParameterSpace space(project);
    return samplesAt(space, priorSamples(space.dimension(), count, 1));
}

}  // namespace

/// The short cuts that shop set-ups are solved with, against slower ways.
class SlowCutsTest : public QObject {
    Q_OBJECT
private Q_SLOTS:
    void initTestCase() {
        for (const TimedJob& job : TimedJob::all()) m_jobs[job.name] = job.shop(4).job;
    }

    void roughLimitsAreNeitherBoldNorTimid() {
        for (const char* name : {"aluminium", "4140", "titanium", "50 mm cutter"}) {
            const Project& project = m_jobs.at(name);
            const std::vector<ParameterSample> machines = priorMachines(project, 32);
            const StabilityQuery query = makeQuery(project, 0.7 * project.range.speedRpm.high, project.range.depthMm);
            const std::vector<DepthProfile> fine = FloquetSolver(Accuracy::Sampling).solve(query, machines, {});
            for (const auto& [accuracy, allowed] : {std::pair(Accuracy::Survey, 0.05), {Accuracy::Draft, 0.02}}) {
                const std::vector<DepthProfile> rough = FloquetSolver(accuracy).solve(query, machines, {});
                double bias = 0;
                double miss = 0;
                for (std::size_t i = 0; i < machines.size(); ++i) {
                    const double topMm = project.range.depthMm.high;
                    const double error =
                        std::log(std::min(limitMm(rough[i]), topMm) / std::min(limitMm(fine[i]), topMm));
                    bias += error / 32;
                    miss += std::abs(error) / 32;
                }
                QVERIFY2(miss < allowed && std::abs(bias) < 0.6 * allowed, name);
            }
        }
    }

    void aPolishedLimitIsThatOfTheFullSearch() {
        const FloquetSolver solver(Accuracy::Reference);
        for (const char* name : {"aluminium", "4140", "50 mm cutter"}) {
            const Project& project = m_jobs.at(name);
            // A batch is searched in full.
            const std::vector<ParameterSample> twins(2, ParameterSpace(project).nominalSample());
            const StabilityQuery query = makeQuery(project, 0.6 * project.range.speedRpm.high, {0, 20});
            const DepthProfile full = solver.solve(query, twins, {}).front();
            const DepthProfile polished = solver.solve(query, std::span(twins).first(1), {}).front();
            QCOMPARE(polished.transitions.size(), full.transitions.size());
            VERIFY_CLOSE(limitMm(polished), limitMm(full), 0.002);
            VERIFY_CLOSE(polished.transitions.at(0).chatter.value().frequencyHz,
                         full.transitions.at(0).chatter.value().frequencyHz, 0.002);
        }
    }

    /// Sixty waves lie between two teeth, so there are no lobes and no islands.
    void theLimitInInconelIsSmooth() {
        Project project = m_jobs.at("Inconel");
        project.force.quantities[Field::ProcessDamping] = Quantity::fixed(450000);
        const FloquetSolver solver(Accuracy::Reference);
        const DepthProfile slowest = profileAt(solver, project, 650);
        for (const double speedRpm : {670, 690, 910}) {
            const DepthProfile profile = profileAt(solver, project, speedRpm);
            QCOMPARE(profile.transitions.size(), 1);
            VERIFY_CLOSE(limitMm(profile), limitMm(slowest), 0.02);
        }
    }

    void theUsualMapIsCloseToAThoroughOne() {
        Project project = m_jobs.at("4140");
        project.range.speedPoints = 6;
        const Shortfall shortfall = Shortfall::of(project, 1024);
        QVERIFY(shortfall.meanError < 0.03 && shortfall.highError < 0.12);
        QVERIFY(shortfall.gainShare > 0.9);
    }

    void samplesThatAreAskedForAreUsedAtEverySpeed() {
        Project project = m_jobs.at("Inconel");
        project.cuts.clear();
        project.range.speedPoints = 25;
        QCOMPARE(learn(project, {.solver = SolverKind::Floquet, .samples = 16}).probability.speedsRpm.size(), 25);
    }

    void theBoundOnTheRiskChangesNoChance() {
        Project project = m_jobs.at("aluminium");
        project.range.speedPoints = 24;
        const Analysis free = learn(project, {});
        const Analysis bound = learn(project, {.plan = {.maxRisk = 0.2}});
        QVERIFY(free.probability == bound.probability && free.plan.next != bound.plan.next);
        QVERIFY(withRisk(free, 0.2).plan.next == bound.plan.next);
    }

private:
    std::map<std::string, Project> m_jobs;
};

QTEST_GUILESS_MAIN(SlowCutsTest)
#include "slow_cuts_test.moc"
