#include "engine/service/rehearsal.h"

#include "engine/base/input_error.h"
#include "engine/base/parallel.h"
#include "engine/model/validation.h"
#include "engine/published/variants.h"
#include "engine/service/learn.h"

namespace lobewise {
namespace {

RehearsedMachine runLoop(Project project, const SimulatedMachine& machine, const LearnOptions& learning,
                         const RehearsalOptions& options, const TaskControl& control) {
    RehearsedMachine result;
    while (std::ssize(project.cuts) < options.mostCuts) {
        LearnOptions step = learning;
        const bool residual = learning.likelihood.kind == LikelihoodKind::Residual;
        // Until there is a pole, there is no residual.
        if (residual && std::ranges::none_of(project.cuts, [](const Cut& cut) { return cut.pole.has_value(); }))
            step.likelihood = {};
        const Plan plan = learn(project, step, control).plan;
        if (plan.stop || !plan.next) break;
        project.cuts.push_back(machine.cut(*plan.next, plan.next->engagement, options.listening || residual, control));
        result.statedChances.push_back(plan.next->pStable);
    }
    result.cuts = project.cuts;
    const double possible = machine.bestRemovalRate(learning.plan.over(project.plan).varied(), control);
    result.shareOfBest =
        possible > 0 ? std::min(bestCut(project).value_or(BestCut()).removalRateCm3Min / possible, 1.0) : 1;
    return result;
}

}  // namespace

Rehearsal rehearse(const Project& project, const LearnOptions& learning, const RehearsalOptions& options,
                   const TaskControl& control) {
    validateModel(project);
    requireWithin(options.machines, {1, 10000}, optionName("machines"));
    requireWithin(options.outsideShare, {0, 1}, optionName("outside"));
    Rehearsal rehearsal{std::vector<RehearsedMachine>(options.machines)};
    if (!project.enabledCuts().empty())
        rehearsal.warnings.push_back(
            translate("Engine", "The rehearsal starts from the priors, without the cuts of the project."));
    Project fresh = project;
    fresh.cuts.clear();
    fresh.memory = {};
    // Hundreds of analyses are to come, so each is coarser than a single one would be.
    fresh.range.speedPoints = fresh.range.speedPoints.value_or(91);
    LearnOptions quick = learning;
    quick.learner = learnerFor(project, learning);
    quick.samples = quick.samples.value_or(256);

    std::vector<double> counts(options.machines);
    std::vector<double> shares(options.machines);
    parallelFor(options.machines, control, [&](std::size_t i) {
        const bool outside = std::floor(static_cast<double>(i + 1) * options.outsideShare) >
                             std::floor(static_cast<double>(i) * options.outsideShare);
        RehearsedMachine& result = rehearsal.machines[i] =
            runLoop(fresh, SimulatedMachine(fresh, SimulatedMachine::draw(fresh, learning.seed, i, outside)), quick,
                    options, control.quiet());
        result.outside = outside;
        counts[i] = static_cast<double>(result.cuts.size());
        shares[i] = result.shareOfBest;
    });
    rehearsal.cuts = summarise(counts, equalWeights(counts.size()));
    rehearsal.shareOfBest = summarise(shares, equalWeights(shares.size()));
    for (const RehearsedMachine& machine : rehearsal.machines)
        rehearsal.chatterShare +=
            static_cast<double>(std::ranges::count(machine.cuts, CutResult::Unstable, &Cut::result)) /
            std::max(rehearsal.cuts.mean * options.machines, 1.0);
    if (std::ranges::max(counts) >= options.mostCuts)
        rehearsal.warnings.push_back(
            translate("Engine", "On some machines the rehearsal was cut off after %1 cuts.").arg(options.mostCuts));
    return rehearsal;
}

}  // namespace lobewise
