#include "engine/published/model_free_map.h"

#include "engine/io/project_file.h"
#include "engine/service/learn.h"
#include "tests/support/cases.h"
#include "tests/support/checks.h"

using namespace lobewise;
using namespace lobewise::testing;

namespace {

Project withoutModel(const Range& range) {
    Project project;
    project.range = range;
    return parseProject(formatProject(project)).value;
}

Project experiment() {
    return withoutModel({{6600, 10600}, {0.01, 4}, 41, 41});
}

}  // namespace

/// Against values that were computed independently.
class ModelFreeTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void thePriorsUncertaintyDependsOnItsRows() {
        for (const auto& [rows, expected] : {std::pair(21, 0.25), {40, 0.255769}, {41, 0.256037}, {100, 0.259465}})
            VERIFY_NEAR(learn(withoutModel({{6600, 10600}, {0.01, 4}, 3, rows}), {.published = true}).mapUncertainty,
                        expected, 1e-6);
    }

    void oneUpdate() {
        using Row = std::pair<double, std::array<double, 5>>;
        const std::vector<Row> afterStable{{5, {1, 0.994253, 0.977441, 0.917555, 0.846217}},
                                           {10, {1, 0.946593, 0.818745, 0.592275, 0.530775}},
                                           {12, {0.847990, 0.746680, 0.567162, 0.434898, 0.430207}},
                                           {14, {0.453877, 0.384439, 0.337080, 0.335143, 0.335143}}};
        const std::vector<Row> afterChatter{{6, {0.603825, 0.669773, 0.713561, 0.715333, 0.715333}},
                                            {8, {0.181051, 0.294984, 0.484855, 0.615757, 0.620269}},
                                            {15, {0, 0.007451, 0.029103, 0.104503, 0.190957}}};
        for (const auto& [result, rows] :
             {std::pair(CutResult::Stable, afterStable), {CutResult::Unstable, afterChatter}}) {
            Project project = withoutModel({{10000, 20000}, {0.01, 20}});
            project.cuts = {makeCut({15000, 10}, result)};
            const ModelFreeMap learner(project, {}, true);
            for (const auto& [depthMm, expected] : rows) {
                const std::array speeds{15000.0, 15150.0, 15300.0, 15600.0, 15900.0};
                for (std::size_t i = 0; i < speeds.size(); ++i)
                    VERIFY_NEAR(learner.at({speeds[i], depthMm}), expected[i], 1e-6);
            }
        }
    }

    void twentyTestsReplay() {
        struct Test {
            int row;
            double speedRpm;
            bool stable;
            double gain;
        };
        const std::vector<Test> tests{
            {21, 8400, false, 0.017741}, {21, 9800, true, 0.017728},   {21, 7300, true, 0.017663},
            {21, 9100, false, 0.016524}, {21, 10300, false, 0.015033}, {21, 7900, false, 0.014977},
            {21, 6800, false, 0.013970}, {19, 8800, false, 0.010984},  {22, 9500, true, 0.009941},
            {21, 7600, false, 0.008373}, {17, 8200, false, 0.008081},  {17, 10500, false, 0.007528},
            {15, 8600, false, 0.006185}, {23, 7200, false, 0.006055},  {22, 10000, true, 0.005786},
            {15, 6700, false, 0.005386}, {14, 8000, false, 0.004886},  {27, 9600, false, 0.004699},
            {14, 9000, true, 0.004375},  {21, 7300, true, 0.004262}};
        Project project = experiment();
        for (const Test& test : tests) {
            const Proposal next = learn(project, {.published = true}).plan.next.value_or(Proposal());
            VERIFY_NEAR(next.depthMm, 0.01 + 0.09975 * test.row, 1e-9);
            VERIFY_NEAR(next.information, test.gain, 1e-6);
            if (!project.cuts.empty()) QCOMPARE(next.speedRpm, test.speedRpm);  // The first is a tie.
            project.cuts.push_back(
                makeCut({test.speedRpm, next.depthMm}, test.stable ? CutResult::Stable : CutResult::Unstable));
        }
        VERIFY_NEAR(learn(project, {.published = true}).mapUncertainty, 0.063049, 1e-6);
    }

    void byDefaultNothingSticksOrRepeats() {
        Project project = experiment();
        for (int i = 0; i < 40; ++i) {
            const Proposal next = learn(project, {}).plan.next.value_or(Proposal());
            const Cut cut = makeCut(
                next, next.depthMm < 1.5 + std::sin(next.speedRpm / 400) ? CutResult::Stable : CutResult::Unstable);
            QVERIFY(std::ranges::find(project.cuts, cut) == project.cuts.end());
            project.cuts.push_back(cut);
        }
        const Grid map = learn(project, {}).probability;
        QVERIFY(std::ranges::all_of(map.values, [](double p) { return p > 0 && p < 1; }));
        project.cuts.push_back(project.cuts.front());
        std::ranges::reverse(project.cuts);
        QVERIFY(learn(project, {}).probability == map);
    }

    void aContradictionIsToldAndLeavesDoubt() {
        Project project = experiment();
        project.cuts = {makeCut({8000, 2.005}, CutResult::Stable), makeCut({8000, 1.0075}, CutResult::Unstable)};
        const Analysis analysis = learn(project, {.at = {{{8000, 1.5}}}});
        VERIFY_NEAR(analysis.atProbability[0], 0.645, 0.01);
        VERIFY_HOLDS(analysis.warnings.at(0).text().c_str(), "contradict");
        QCOMPARE(learn(project, {.at = {{{8000, 1.5}}}, .published = true}).atProbability[0], 0);
    }

    void aLargeMapFindsTheSameTest() {
        const Proposal next =
            learn(withoutModel({{6600, 10600}, {0.01, 4}}), {.published = true}).plan.next.value_or(Proposal());
        VERIFY_NEAR(next.depthMm, 2.1, 0.05);
        VERIFY_CLOSE(next.information, 0.017741, 0.05);
    }

    void theModelCanGiveThePrior() {
        const Project project = loadCase("flexure-prior", {"range.speed_points=51", "range.depth_points=21"});
        LearnOptions options{
            .solver = SolverKind::ZeroOrder, .at = {{{4000, 8}}, {{5000, 4}}}, .learner = LearnerKind::ModelFree};
        const Analysis analysis = learn(project, options);
        VERIFY_NEAR(analysis.atProbability[0], 0.30, 0.05);
        VERIFY_NEAR(analysis.atProbability[1], 0.94, 0.05);
        options.linearPrior = true;
        VERIFY_NEAR(learn(project, options).atProbability[1], 1 - 0.95 * 0.4, 1e-9);
    }
};

QTEST_GUILESS_MAIN(ModelFreeTest)
#include "model_free_test.moc"
