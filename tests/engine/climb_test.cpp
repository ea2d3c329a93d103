#include "engine/planning/climb.h"

#include "engine/service/job_start.h"
#include "tests/support/cases.h"
#include "tests/support/checks.h"
#include "tests/support/shop_jobs.h"

using namespace lobewise;
using namespace lobewise::testing;

class ClimbTest : public QObject {
    Q_OBJECT
    Project m_job;

    /// The best cut is 1 mm at 4000 rpm, and all others were at a speed that is not on offer.
    [[nodiscard]] Project after(std::size_t cuts) const {
        Project project = m_job;
        project.cuts.assign(cuts, makeCut({2000, 0.5}, CutResult::Stable));
        project.cuts.front() = makeCut({4000, 1}, CutResult::Stable);
        return project;
    }

    [[nodiscard]] static Proposal choice(std::vector<Proposal> cuts, const Project& project, double maxRisk = 0.75) {
        for (Proposal& cut : cuts) cut.engagement = project.engagement();
        std::ranges::sort(cuts, {}, &Proposal::depthMm);
        weighByProspect(cuts, project, {}, maxRisk);
        return std::ranges::max(cuts, {}, &Proposal::worth);
    }

    /// A likely 30 % more at 5000 rpm, and a long shot at twice the rate at 3200.
    [[nodiscard]] static std::vector<Proposal> gainAndLeap() { return {{{5000, 1.04}, 0.9}, {{3200, 2.5}, 0.3}}; }

private Q_SLOTS:
    void initTestCase() { m_job = newJob(shopAnswers(12.7, 4, 45, "4140")).value; }

    void earlyCutsLookForALeapAndLateOnesTakeTheLikelyGain() {
        QCOMPARE(choice(gainAndLeap(), after(3)).speedRpm, 3200);
        QCOMPARE(choice(gainAndLeap(), after(10)).speedRpm, 5000);
    }

    void aLeapKeepsToTheRiskBound() { QCOMPARE(choice(gainAndLeap(), after(3), 0.5).speedRpm, 5000); }

    void testingStopsByTheBestProspectWhicheverSpeedIsChosen() {
        const double expected = m_job.removalRateCm3Min({4000, 1}, m_job.engagement()) * 0.9 * std::log(1.3);
        for (const std::size_t cuts : {1, 3, 9, 10, 30})
            VERIFY_CLOSE(choice(gainAndLeap(), after(cuts)).worth, expected, 1e-9);
    }

    void aSpeedThatHasChatteredWaitsForANewOneOfNearlyItsProspect() {
        const auto chosenRpm = [&](std::size_t cuts, bool enabled) {
            Project project = after(cuts);
            project.cuts.emplace_back(makeCut({5000, 3}, CutResult::Unstable)).enabled = enabled;
            return choice({{{5000, 1.6}, 0.5}, {{3200, 2.5}, 0.4}}, project).speedRpm;
        };
        QCOMPARE(chosenRpm(2, true), 3200);
        QCOMPARE(chosenRpm(2, false), 5000);
        QCOMPARE(chosenRpm(10, true), 5000);
    }

    void patienceRunsOutBetweenTheTwelfthCutAndTheTwentyFourth() {
        for (const auto& [cuts, share] : {std::pair{1, 0.04}, {12, 0.04}, {18, 0.08}, {24, 0.12}, {99, 0.12}})
            VERIFY_CLOSE(worthwhileProspect(after(cuts), {}), share, 1e-9);
    }
};

QTEST_GUILESS_MAIN(ClimbTest)
#include "climb_test.moc"
