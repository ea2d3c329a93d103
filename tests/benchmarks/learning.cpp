#include "engine/base/parallel.h"
#include "engine/inference/sampling.h"
#include "engine/service/learn.h"
#include "engine/service/rehearsal.h"
#include "tests/benchmarks/bench.h"
#include "tests/support/cases.h"

namespace lobewise::testing {
namespace {

LearnOptions publishedPhysics() {
    return {.solver = SolverKind::ZeroOrder, .likelihood = {LikelihoodKind::DropOff, 0.125}};
}

LearnOptions publishedModelFree() {
    return {.learner = LearnerKind::ModelFree, .published = true, .linearPrior = true};
}

double leaveOneOut(LearnOptions options) {
    Project all = loadCaseWithCuts("flexure-prior", "flexure-cuts-all");
    all.range.speedPoints = 2;
    double sum = 0;
    for (std::size_t i = 0; i < all.cuts.size(); ++i) {
        Project rest = all;
        rest.cuts.erase(rest.cuts.begin() + static_cast<std::ptrdiff_t>(i));
        options.at = {all.cuts[i]};
        sum +=
            std::pow(learn(rest, options).atProbability.front() - (all.cuts[i].result == CutResult::Stable ? 1 : 0), 2);
    }
    return sum / static_cast<double>(all.cuts.size());
}

Rehearsal rehearseFlexures(const LearnOptions& options, bool listening) {
    Project project = loadCase("flexure-prior", {"range.speed_rpm.1=7000"});
    if (options.published) project.range.speedPoints = project.range.depthPoints = 41;  // About the paper's grid.
    return rehearse(project, options, {.machines = 51, .outsideShare = 1.0 / 3, .listening = listening});
}

/// Over five bands of stated chance: the mean gap to how often the cuts were stable, in percentage points.
double calibrationGap(const Rehearsal& rehearsal) {
    std::array<double, 5> gaps{};
    double cuts = 0;
    for (const RehearsedMachine& machine : rehearsal.machines) {
        for (std::size_t i = 0; i < machine.cuts.size(); ++i, ++cuts)
            gaps[static_cast<std::size_t>(4.999 * machine.statedChances[i])] +=
                machine.statedChances[i] - (machine.cuts[i].result == CutResult::Stable ? 1 : 0);
    }
    double sum = 0;
    for (const double gap : gaps) sum += std::abs(gap);
    return 100 * sum / cuts;
}

void showLoop(const QString& name, const Rehearsal& rehearsal) {
    Bench::show(name + ": % of the best removal rate", 100 * rehearsal.shareOfBest.mean);
    Bench::show(name + ": cuts", rehearsal.cuts.mean);
    Bench::show(name + ": stated against seen chances, points", calibrationGap(rehearsal));
}

/// In per cent, for the worst and the best parameter, after the 14 cuts of a grid.
Interval coverage(LearnOptions options) {
    constexpr std::size_t machines = 400;
    Project design = loadCaseWithCuts("flexure-prior", "flexure-cuts-grid");
    design.range.speedPoints = 2;
    options.samples = 512;
    const ParameterSpace space(design);
    std::vector<std::atomic<int>> covered(space.reported().size());
    parallelFor(machines, {}, [&](std::size_t i) {
        const Coordinates place = SimulatedMachine::draw(design, 2, i);
        const SimulatedMachine machine(design, place);
        Project project = design;
        for (Cut& cut : project.cuts) cut = machine.cut(cut, false);
        const std::vector<ParameterBelief> beliefs = learn(project, options).parameters;
        for (std::size_t j = 0; j < beliefs.size(); ++j)
            covered[j] += Interval{beliefs[j].posteriorSummary.p05, beliefs[j].posteriorSummary.p95}.contains(
                              space.value(beliefs[j].id, space.fromStandardNormal(place)))
                              ? 1
                              : 0;
    });
    const auto [lowest, highest] = std::minmax_element(covered.begin(), covered.end());
    return {100.0 * *lowest / machines, 100.0 * *highest / machines};
}

}  // namespace

void benchRealCuts(Bench& bench) {
    bench.atMost("26 real cuts, one left out, Brier score: default", leaveOneOut({}), 0.22);
    Bench::show("  default, labels only", leaveOneOut({.likelihood = {.labelsOnly = true}}));
    Bench::show("  physics learner, labels only",
                leaveOneOut({.likelihood = {.labelsOnly = true}, .learner = LearnerKind::Physics}));
    Bench::show("  published: zero-order, drop-off", leaveOneOut(publishedPhysics()));
    Bench::show("  published: model-free", leaveOneOut(publishedModelFree()));
}

void benchLoop(Bench& bench) {
    const Rehearsal labels = rehearseFlexures({}, false);
    bench.atLeast("51 simulated flexures, default, labels only: % of the best removal rate",
                  100 * labels.shareOfBest.mean, 88);
    bench.atMost("  cuts", labels.cuts.mean, 9);
    Bench::show("  stated against seen chances, points", calibrationGap(labels));
    showLoop("  default, with chatter frequencies", rehearseFlexures({}, true));
    showLoop("  published: zero-order, drop-off", rehearseFlexures(publishedPhysics(), false));
    showLoop("  published: model-free", rehearseFlexures(publishedModelFree(), false));
}

void benchCoverage(Bench& bench) {
    const Interval physics = coverage({.learner = LearnerKind::Physics});
    bench.atLeast("400 simulated machines, % within the 90 % interval: physics, worst parameter", physics.low, 85);
    bench.atMost("  physics, best parameter", physics.high, 95);
    bench.atLeast("  default, worst parameter", coverage({}).low, 85);
    Bench::show("  published: zero-order, drop-off, worst parameter", coverage(publishedPhysics()).low);
}

}  // namespace lobewise::testing
