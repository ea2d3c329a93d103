#include "engine/base/random_stream.h"
#include "engine/io/project_file.h"
#include "engine/model/parameter_space.h"
#include "engine/service/job_change.h"
#include "engine/service/simulated_machine.h"
#include "engine/turning/model/turning_project.h"
#include "engine/turning/physics/turning_cut.h"
#include "engine/turning/service/lathe_prior.h"
#include "tests/support/cases.h"
#include "tests/support/checks.h"
#include "tests/support/shop_trials.h"

using namespace lobewise;
using namespace lobewise::testing;

/// Jobs of turning and boring.
class TurningJobTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void theFirstCrossingIsTheShallowestOfAll() {
        RandomStream random(1);
        int found = 0;
        for (std::size_t i = 0; i < 12; ++i) {
            const Project job = SimulatedShop::makeLathe(1, i).job;
            for (int draw = 0; draw < 25; ++draw) {
                const SimulatedMachine lathe(job, SimulatedMachine::draw(job, 1, draw));
                const TurningCut cut(ParameterSpace(lathe.project()).nominalSample(), logUniform(random, 100, 20000));
                const std::vector<Crossing> all = cut.crossings(0.006);
                const std::optional<Crossing> first = cut.firstCrossing(0.006);
                QCOMPARE(first.has_value(), !all.empty());
                if (!first) continue;
                VERIFY_CLOSE(first->depth, std::ranges::min(all, {}, &Crossing::depth).depth, 1e-4);
                ++found;
            }
        }
        QVERIFY(found > 200);
    }

    void aBarScalesAsABeam() {
        const auto nominal = [](const Bar& bar) { return estimateBarModes(bar).modes.front().nominal(); };
        const FieldValues steel = nominal({BarKind::Boring, 25, 100});
        const FieldValues doubled = nominal({BarKind::Boring, 50, 200});
        const FieldValues carbide = nominal({BarKind::Boring, 25, 100, BarMaterial::Carbide});
        VERIFY_CLOSE(doubled[Field::Stiffness], 2 * steel[Field::Stiffness], 0.01);
        VERIFY_CLOSE(doubled[Field::Frequency], steel[Field::Frequency] / 2, 0.01);
        VERIFY_CLOSE(carbide[Field::Stiffness], 590.0 / 210 * steel[Field::Stiffness], 0.01);
        // In a rigid clamp, 3 E I over the overhang cubed is 12.1 N/um, and it rings at 1810 Hz.
        QVERIFY(Interval({5, 12.1}).contains(steel[Field::Stiffness]) &&
                Interval({1000, 1810}).contains(steel[Field::Frequency]));
    }

    void theJobIsStoredAndAnEditOutlivesAChange() {
        Project before = SimulatedShop::makeLathe(1, 0).job;
        QVERIFY(parseProject(formatProject(before)).value == before &&
                parseProject(formatProject(before)).warnings.empty());
        before.modes[0].quantities[Field::DampingRatio] = Quantity::normal(0.04, 0.002);
        before.cuts = {makeCut({1000, 0.3}, CutResult::Stable)};
        Project after = before;
        turningOf(after).job->bar.overhangMm *= 1.5;
        QVERIFY(putsEvidenceInDoubt(before, after));
        const Project corrected = correctJob(before, after);
        const auto bar =
            std::ranges::find(corrected.modes, Body::Tool, [](const Mode& mode) { return turningOf(mode).body; });
        QVERIFY(corrected.modes.size() == 3 &&
                bar->quantities.at(Field::DampingRatio) == Quantity::normal(0.04, 0.002));
        QVERIFY(bar->nominal()[Field::Stiffness] < before.modes[0].nominal()[Field::Stiffness] / 2);
        const Project another = beginAnotherJob(before, after);
        QVERIFY(another.cuts.empty() && another.modes.size() == 3 && another.name != before.name);
    }

    void simulatedLathesReachAProductionCutThatHolds() {
        for (std::size_t i = 0; i < 3; ++i) {
            const ShopTrial trial = tryShop(SimulatedShop::makeLathe(1, i), 0.5, false);
            QVERIFY(trial.production && !trial.productionChatters && trial.productionShare > 0.5);
        }
    }
};

QTEST_MAIN(TurningJobTest)
#include "turning_job_test.moc"
