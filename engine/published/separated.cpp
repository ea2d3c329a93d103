#include "engine/base/density.h"
#include "engine/base/input_error.h"
#include "engine/base/statistics.h"
#include "engine/published/variants.h"

namespace lobewise {
namespace {

/// The densest of the posterior's points, and of the nominal one, where a likelihood that is flat leaves the peak.
std::vector<double> peakOf(const Project& project, const LearnOptions& options, WeightedSamples stage,
                           const TaskControl& control) {
    const ParameterSpace space(project);
    stage.points.insert(stage.points.begin(), space.nominalPoint());
    stage.samples.insert(stage.samples.begin(), space.nominalSample());
    std::vector<double> logDensities = publishedLogLikelihood(project, options, stage.samples, control);
    for (std::size_t i = 0; i < logDensities.size(); ++i) logDensities[i] += space.logDensity(stage.points[i]);
    return stage.points[std::ranges::max_element(logDensities) - logDensities.begin()];
}

Project withCutsWhere(Project project, const std::function<bool(const Cut&)>& wanted) {
    for (Cut& cut : project.cuts) cut.enabled = cut.enabled && wanted(cut);
    return project;
}

}  // namespace

VariantFit fitSeparately(const Project& project, const LearnOptions& options, const TaskControl& control) {
    const std::vector<ParameterId> ids = ParameterSpace(project).uncertain();
    const auto dampingAt = std::ranges::find(ids, ParameterId{ParameterId::force, Field::ProcessDamping}) - ids.begin();
    if (dampingAt == std::ssize(ids))
        throw InputError("force.process_damping_n_m", translate("Engine", "needs a prior for separated learning"));
    LearnOptions stageOptions = options;
    stageOptions.separateAtRpm.reset();
    if (options.library) {
        // Neither stage lies on the library's grid, and together they need far fewer maps than it holds.
        options.library->plan().requireSetup(project);
        stageOptions.solver = options.library->plan().solver;
        stageOptions.grid = options.library->plan().grid;
        stageOptions.library.reset();
    }

    const double splitRpm = options.separateAtRpm.value_or(0);
    Project fast = withCutsWhere(project, [&](const Cut& cut) { return cut.speedRpm > splitRpm; });
    fast.force.quantities.erase(Field::ProcessDamping);
    const VariantFit first = fitAsAsked(fast, stageOptions, LearnerKind::Physics, control.part(0, 0.3));
    const std::vector<double> peak = peakOf(fast, stageOptions, first.posterior->parameters(), control.part(0.3, 0.4));

    Project slow = withCutsWhere(project, [&](const Cut& cut) { return cut.speedRpm <= splitRpm; });
    const std::vector<ParameterId> heldIds = ParameterSpace(fast).uncertain();
    for (std::size_t i = 0; i < heldIds.size(); ++i)
        fieldsOf(slow, heldIds[i].mode).quantities[heldIds[i].field] = Quantity::fixed(peak[i]);
    stageOptions.grid *= 5;  // With one parameter, a finer grid costs next to nothing.
    VariantFit second = fitAsAsked(slow, stageOptions, LearnerKind::Physics, control.part(0.4, 1));

    const std::vector<std::size_t> partners =
        shuffled(evenlyWeighted(first.posterior->parameters().weights, second.points.size()), options.seed);
    for (std::size_t i = 0; i < partners.size(); ++i) {
        std::vector<double> point = first.points[partners[i]];
        point.insert(point.begin() + dampingAt, second.points[i].front());
        second.points[i] = std::move(point);
    }
    for (std::size_t i = 0; i < heldIds.size(); ++i) second.held.emplace_back(heldIds[i], peak[i]);
    for (const std::size_t index : fast.enabledCuts()) second.modelChances[index] = first.modelChances[index];
    second.logEvidence += first.logEvidence;
    append(second.warnings, first.warnings);
    if (fast.enabledCuts().empty() || slow.enabledCuts().empty())
        second.warnings.push_back(
            translate("Engine", "Separated learning needs cuts both above and below %1 rpm; one stage had none.")
                .arg(splitRpm));
    return second;
}

}  // namespace lobewise
