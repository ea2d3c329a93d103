#include <algorithm>

#include "engine/base/input_error.h"
#include "engine/model/validation.h"
#include "engine/published/variants.h"

namespace lobewise {
namespace {

void validateLikelihood(const Project& project, const LearnOptions& options) {
    const Likelihood& likelihood = options.likelihood;
    const bool residual = likelihood.kind == LikelihoodKind::Residual;
    requireWithin(likelihood.sigmaMm, limits::depthMm, optionName("sigma_mm"));
    requireWithin(likelihood.alpha.value_or(1), {1e-9, 1e9}, optionName("alpha"));
    if (likelihood.alpha && !residual)
        throw InputError(optionName("alpha"), translate("Engine", "needs the residual likelihood"));
    if (residual && !project.process().takesPoles())
        throw InputError(optionName("likelihood"), translate("Engine", "the residual likelihood is for turning only"));
    if (residual && likelihood.labelsOnly)
        throw InputError(optionName("labels_only"),
                         translate("Engine", "leaves out the poles, which the residual likelihood needs"));
    if (!options.separateAtRpm) return;
    if (std::ranges::count(project.process().forceKeys(), Field::ProcessDamping) == 0)
        throw InputError(optionName("separate_at"), translate("Engine", "this is for milling only"));
    requireWithin(*options.separateAtRpm, limits::speedRpm, optionName("separate_at"));
}

void validateSampler(const LearnOptions& options) {
    if ((options.sampler == SamplerKind::Grid) != (options.grid > 0 || options.library))
        throw InputError(
            optionName("sampler"),
            translate("Engine", "grid goes with a number of values or a library, and no other sampler does"));
    if (!options.library) return;
    const LibraryPlan& plan = options.library->plan();
    if (options.solver != SolverKind::Auto && options.solver != plan.solver)
        throw InputError(optionName("solver"),
                         translate("Engine", "the library was built with %1").arg(nameOf(plan.solver)));
    if (options.grid > 0 && options.grid != plan.grid)
        throw InputError(optionName("grid"), translate("Engine", "the library was built with %1").arg(plan.grid));
}

void validateModelFree(const Project& project, const LearnOptions& options) {
    if (options.plan.over(project.plan).goal == Goal::Parameters)
        throw InputError(optionName("goal"), translate("Engine", "the model-free learner has no parameters"));
    for (const Cut& cut : options.at) {
        if (!project.engagementOf(cut).sameArc(project.engagement()))
            throw InputError(optionName("at") + ", width",
                             translate("Engine", "the model-free learner knows only the width that was tested"));
    }
}

}  // namespace

LearnerKind learnerFor(const Project& project, const LearnOptions& options) {
    validateLikelihood(project, options);
    validateSampler(options);
    const bool needsPhysics = options.likelihood.kind != LikelihoodKind::Robust || options.separateAtRpm;
    const LearnerKind learner = options.learner != LearnerKind::Auto                   ? options.learner
                                : !project.hasModel()                                  ? LearnerKind::ModelFree
                                : needsPhysics || options.sampler == SamplerKind::Grid ? LearnerKind::Physics
                                                                                       : LearnerKind::Hybrid;
    if (learner != LearnerKind::ModelFree) validateModel(project);
    if (needsPhysics && learner != LearnerKind::Physics)
        throw InputError(
            optionName("learner"),
            translate("Engine",
                      "the drop-off and residual likelihoods and separated learning go with the physics learner only"));
    if (learner == LearnerKind::ModelFree)
        validateModelFree(project, options);
    else if (options.published || options.linearPrior)
        throw InputError(
            optionName("learner"),
            translate("Engine", "the published form and the linear prior go with the model-free learner only"));
    return learner;
}

bool takesModelAsGiven(const LearnOptions& options, LearnerKind learner) {
    return learner != LearnerKind::Hybrid || options.sampler == SamplerKind::Grid || options.library;
}

std::vector<double> speedsOfLibrary(const Project& project, const LearnOptions& options) {
    std::vector<double> speedsRpm;
    if (options.library)
        std::ranges::copy_if(options.library->plan().speedsRpm, std::back_inserter(speedsRpm),
                             [&](double speedRpm) { return project.range.speedRpm.contains(speedRpm); });
    return speedsRpm.size() >= 2 ? speedsRpm : std::vector<double>();
}

}  // namespace lobewise
