#include "engine/service/learn.h"

#include <algorithm>

#include "engine/base/input_error.h"
#include "engine/base/parallel.h"
#include "engine/learning/beliefs.h"
#include "engine/learning/cut_warnings.h"
#include "engine/model/units.h"
#include "engine/model/validation.h"
#include "engine/physics/physics_choice.h"
#include "engine/physics/setup_warnings.h"
#include "engine/planning/hidden_lobe.h"
#include "engine/planning/plan_making.h"
#include "engine/planning/planner.h"
#include "engine/published/model_free_learner.h"
#include "engine/published/variants.h"
#include "engine/service/job_rules.h"
#include "engine/service/job_start.h"
#include "engine/service/prior.h"
#include "engine/service/related_jobs.h"

namespace lobewise {
namespace {

void validateOptions(const Project& project, const LearnOptions& options) {
    options.plan.validate(optionName("max_risk"), optionName("depth"));
    if (options.samples) {
        const auto values = static_cast<double>(1 + project.modes.size() + ParameterSpace(project).uncertain().size());
        requireWithin(*options.samples,
                      {LearnOptions::allowedSamples.low,
                       std::min(LearnOptions::allowedSamples.high, std::floor(limits::sampleValues / values))},
                      optionName("samples"));
    }
    for (const Cut& cut : options.at) {
        requireWithin(cut.speedRpm, limits::speedRpm, optionName("at") + ", speed");
        requireWithin(cut.depthMm, {0, limits::depthMm.high}, optionName("at") + ", depth");
        if (!cut.radialDepthMm) continue;
        requireWithin(*cut.radialDepthMm, {1e-4, requireWidth(project, optionName("at") + ", width")},
                      optionName("at") + ", width");
        requireWithin(project.engagementOf(cut).feedPerToothMm, limits::feedPerToothMm, optionName("at") + ", feed");
    }
}

/// A size in 64ths of an inch that is no half millimetre.
bool hasInchTool(const Project& project) {
    const double diameterMm = project.job() != nullptr ? project.process().widestCutMm(project).value_or(0) : 0;
    const auto whole = [](double count) { return std::abs(count - std::round(count)) < 0.02; };
    return whole(64 * diameterMm * units::mm / units::inch) && !whole(2 * diameterMm);
}

/// What a project stores gives way to a learner that cannot do it, and what the options ask for does not.
PlanSettings settingsFor(const Project& project, const LearnOptions& options) {
    PlanSettings settings = options.plan.over(project.plan);
    if (const std::optional<Message> objection = objectionToVarying(project, options)) {
        if (options.plan.varied().any()) throw InputError(optionName("vary"), *objection);
        settings.vary.reset();
    }
    if (settings.roughnessUm && !settings.toleranceUm)
        throw InputError(optionName("roughness"), translate("Engine", "needs %1").arg(optionName("tolerance")));
    if (settings.toleranceUm) {
        if (const std::optional<Message> objection = objectionToVarying(project, options))
            throw InputError(optionName("tolerance"), *objection);
        if (!settings.depthMm)
            throw InputError(optionName("tolerance"), translate("Engine", "needs %1").arg(optionName("depth")));
        settings.vary.reset();
        settings.goal.reset();
    }
    settings.inches = settings.inches.value_or(hasInchTool(project));
    return settings;
}

/// Without the cuts that its spindle cannot have made, which join `doubted`.
Project withPossibleCuts(Project project, std::vector<std::size_t>& doubted) {
    for (const std::size_t index : project.enabledCuts()) {
        if (project.job() == nullptr || project.cuts[index].speedRpm <= 1.25 * project.job()->machine.highestRpm)
            continue;
        project.cuts[index].enabled = false;
        doubted.push_back(index);
    }
    return project;
}

/// A draft of a long log learns from some cuts across its speeds, and from the last one.
Project forDraft(const Project& project) {
    constexpr std::size_t mostCuts = 30;
    const std::vector<std::size_t> indices = project.enabledCuts();
    return indices.empty() ? project : withFewCuts(project, mostCuts, indices.back());
}

/// Of one sample at one speed, by a rough solver.
double secondsOfSolving(const Project& project, double speedRpm) {
    return LimitSolver(project, physicsOf(project).makeSolver(
                                    {}, project.hasEstimatedModes() ? Accuracy::Survey : Accuracy::Draft))
        .cost({speedRpm, project.engagement()});
}

std::size_t mostSpeedsOf(const Project& project, const LearnOptions& options) {
    if (options.samples && !options.draft) return SIZE_MAX;
    // Where so many waves fit between two teeth that the solver is slow, the lobes wash out.
    const double seconds = project.job() != nullptr ? secondsOfSolving(project, project.range.speedRpm.high) : 0;
    if (seconds > 2e-4) return seconds < 6e-4 ? 21 : 11;
    return !options.draft ? SIZE_MAX : project.job() != nullptr ? 34 : 67;
}

/// The frequency of a mode after the first `own`, if chatter was heard and that mode most likely is the weakest.
std::optional<double> frequencyOfPart(const Project& project, const WeightedSamples& posterior) {
    std::vector<double> frequenciesHz;
    double share = 0;
    const auto own = std::ssize(project.enabledModes());
    for (std::size_t i = 0; i < posterior.samples.size(); ++i) {
        const std::vector<Oscillator>& modes = posterior.samples[i].modes;
        const auto weakest = std::ranges::min_element(
            modes, {}, [](const Oscillator& mode) { return mode.stiffness * mode.dampingRatio; });
        if (weakest - modes.begin() < own || weakest->body != Body::Workpiece) continue;
        frequenciesHz.push_back(weakest->omega / units::turn);
        share += posterior.weights[i];
    }
    return project.hasHeardChatter() && share > 0.6 ? std::optional(percentile(frequenciesHz, 0.5)) : std::nullopt;
}

/// A limit of deflection that follows from the job is a rule of thumb, with its margin in it. So it meets the median
/// force, and every other limit a high one.
Loads loadsOf(const Project& project, const WeightedSamples& posterior) {
    const ParameterSample hardest = hardestOf(posterior);
    const bool ofThumb = project.machineLimits.deflectionUm && !ownDeflectionUm(project);
    return {project, hardest, ofThumb ? hardestOf(posterior, 0.5).ktc / hardest.ktc : 1};
}

/// Gives the analysis its forecast and all that the posterior says of the model. Returns the doubts about that.
Messages learnModel(Analysis& analysis, Project& trusted, const LearnOptions& options, const TaskControl& control) {
    const bool asGiven = takesModelAsGiven(options, analysis.learner);
    const Parsed<Project> model = asGiven ? Parsed<Project>{trusted} : withUnmentionedModes(trusted, control.quiet());
    const VariantFit fitted =
        fitAsAsked(options.draft ? forDraft(model.value) : model.value, options, analysis.learner, control,
                   asGiven ? Recollection() : recollectionOf(trusted, model.value, control.quiet()));
    if (!asGiven) analysis.related = usedJobsOf(trusted);
    analysis.trustInMemory = fitted.trustInMemory;
    for (const std::size_t index : fitted.doubted) {
        trusted.cuts[index].enabled = false;
        analysis.doubtedCuts.push_back(index);
    }
    const WeightedSamples& all = fitted.posterior->parameters();
    WeightedSamples own{fitted.points, all.samples, all.weights};
    const std::size_t ownModes = trusted.enabledModes().size();
    for (ParameterSample& sample : own.samples) sample.modes.resize(ownModes);

    analysis.forecast = fitted.forecast;
    analysis.solver = fitted.choice;
    analysis.model = model.value;
    analysis.points = fitted.points;
    analysis.parameters = describeParameters(trusted, own, options.seed);
    for (const auto& [id, value] : fitted.held)
        std::ranges::find(analysis.parameters, id, &ParameterBelief::id)->heldAt = value;
    analysis.weights = own.weights;

    analysis.logEvidence = fitted.logEvidence;
    analysis.chains = fitted.chains;
    analysis.separatedAtRpm = options.separateAtRpm;
    analysis.alpha = fitted.alpha;
    analysis.loads = loadsOf(trusted, own);
    analysis.warnings = warnAboutMemory(analysis, !asGiven);
    append(analysis.warnings, model.warnings);
    append(analysis.warnings, warnAboutSetup(trusted));
    append(analysis.warnings, warnAboutPitch(trusted, analysis.learner == LearnerKind::Hybrid));

    Messages doubts;
    if (!options.draft) {
        analysis.departure = describeDeparture(trusted, fitted.posterior->diagnosis().departure, fitted.modelChances);
        if (analysis.departure) analysis.warnings.push_back(*analysis.departure);
        analysis.findings = physicsOf(trusted).describe(trusted, own, control.quiet());
        if (trusted.job() != nullptr)
            append(analysis.warnings, jobRulesOf(trusted).remedies(trusted, own, *analysis.forecast, control.quiet()));
        doubts = warnAboutModel(analysis, fitted.modelChances,
                                options.likelihood.labelsOnly ? std::nullopt : frequencyOfPart(trusted, all));
    }
    if (analysis.parameters.empty())
        doubts.push_back(translate("Engine",
                                   "No value has a prior, so cuts teach nothing about the machine itself. Give the "
                                   "values that are in doubt an uncertainty."));
    append(doubts, fitted.warnings);
    append(doubts, analysis.solver.warnings);
    return doubts;
}

}  // namespace

Analysis knowledgeOf(const Project& project, const LearnOptions& options, const TaskControl& control) {
    Analysis analysis{.project = project, .learner = learnerFor(project, options), .asked = project};
    Project trusted = withPossibleCuts(project, analysis.doubtedCuts);
    if (analysis.learner == LearnerKind::ModelFree)
        learnModelFree(analysis, trusted, options, control);
    else
        static_cast<void>(learnModel(analysis, trusted, options, control));
    return analysis;
}

std::optional<Message> objectionToVarying(const Project& project, const LearnOptions& options) {
    if (!project.hasWidth())
        return translate("Engine", "only a milling cut has a width, a feed per tooth and a direction to choose");
    if (!project.hasModel() || options.learner == LearnerKind::ModelFree)
        return translate("Engine",
                         "it takes a model to tell of one width from another, and the model-free learner has none");
    if (options.library) return translate("Engine", "a map library holds one width, feed and direction");
    return std::nullopt;
}

Analysis learn(const Project& project, const LearnOptions& options, const TaskControl& control) {
    validate(project);
    validateOptions(project, options);
    Analysis analysis;
    analysis.project = analysis.asked = project;
    analysis.draft = options.draft;
    analysis.settings = settingsFor(project, options);
    analysis.learner = learnerFor(project, options);
    analysis.usesModel = analysis.learner != LearnerKind::ModelFree;
    analysis.plan.goal = analysis.settings.goal.value_or(analysis.usesModel ? Goal::RemovalRate : Goal::Map);
    analysis.informationOnMap = !analysis.usesModel || analysis.plan.goal == Goal::Map;

    Project trusted = withPossibleCuts(project, analysis.doubtedCuts);
    const double fitted = !analysis.usesModel                                            ? 0.9
                          : project.enabledCuts().empty() && project.memory.jobs.empty() ? 0
                                                                                         : 0.5;
    Messages doubts;
    if (analysis.usesModel)
        doubts = learnModel(analysis, trusted, options, control.part(0, fitted));
    else
        learnModelFree(analysis, trusted, options, control.part(0, fitted));
    if (options.library && trusted.job() != nullptr) trusted.job()->mapDepthMm.reset();  // It holds no other depths.

    const Loads loads = analysis.loads;
    makePlan(analysis,
             {trusted, *analysis.forecast, loads, analysis.settings, speedsOfLibrary(project, options),
              rememberedCutsOf(analysis)},
             analysis.usesModel ? mostSpeedsOf(project, options) : SIZE_MAX, control.part(fitted, 1));
    if (analysis.settings.toleranceUm) {
        jobRulesOf(project).planFinish(analysis, control.quiet());
        planTests(analysis);
    }
    analysis.atProbability = analysis.forecast->chances(conditionsOf(project, options.at), control.quiet());
    if (!options.draft)
        analysis.cutProbability = analysis.forecast->chances(conditionsOf(project, project.cuts), control.quiet());

    Messages warnings = warnAboutDoubts(analysis);
    if (project.job() == nullptr &&
        std::ranges::any_of(project.modes, [&](const Mode& mode) { return project.process().isPlaceholder(mode); }))
        warnings.push_back(
            translate(
                "Engine",
                "The modes are still the placeholders of a blank project, and of no real machine. Replace them, or "
                "start a new job.")
                .forShop(translate("Engine", "This project holds placeholders, and not your tool. Start a new job.")));
    for (const Messages& more :
         {analysis.warnings, warnAboutLoads(analysis), warnAboutChips(analysis),
          analysis.settings.toleranceUm ? Messages() : warnAboutPlan(analysis, !objectionToVarying(project, options)),
          warnAboutRepeats(project), doubts,
          options.draft || options.library || analysis.settings.toleranceUm
              ? Messages()
              : warnOfHiddenLobe(analysis, control.quiet())})
        append(warnings, more);
    analysis.warnings = warnings;
    return analysis;
}

JobCard cardOf(const Project& project, const TaskControl& control) {
    return JobCard::of(learn(project, {}, control));
}

std::vector<double> forecastsOf(const Project& project, const LearnOptions& options, const TaskControl& control) {
    constexpr std::size_t mostFits = 16;
    const std::size_t stride = 1 + project.cuts.size() / (mostFits + 1);
    std::vector<double> chances(project.cuts.size());
    parallelFor((chances.size() + stride - 1) / stride, control, [&](std::size_t batch) {
        const std::span<const Cut> cuts =
            std::span(project.cuts).subspan(batch * stride, std::min(stride, chances.size() - batch * stride));
        if (!std::ranges::all_of(cuts, [](const Cut& cut) { return cut.statedChance.has_value(); })) {
            Project before = project;
            before.cuts.resize(batch * stride);
            // Separated learning and the residual likelihood need kinds of cuts that the first few may lack.
            LearnOptions rough = options.library ? options : draftOf(options);
            rough.separateAtRpm.reset();
            if (rough.likelihood.kind == LikelihoodKind::Residual && !before.hasPoles()) rough.likelihood = {};
            std::ranges::copy(knowledgeOf(before, rough, control.quiet())
                                  .forecast->chances(conditionsOf(project, cuts), control.quiet()),
                              &chances[batch * stride]);
        }
        for (std::size_t i = 0; i < cuts.size(); ++i)
            chances[batch * stride + i] = cuts[i].statedChance.value_or(chances[batch * stride + i]);
    });
    return chances;
}

Analysis withRisk(Analysis analysis, std::optional<double> maxRisk) {
    analysis.settings.maxRisk = maxRisk;
    planTests(analysis);
    return analysis;
}

Rival rivalOf(const Project& project, const std::optional<Project>& other, const LearnOptions& options) {
    const PlanSettings sameCut{.vary = Variation()};
    if (other) return {*other, {.plan = sameCut, .seed = options.seed}};
    LearnOptions same{.solver = options.solver,
                      .plan = sameCut,
                      .seed = options.seed,
                      .samples = options.samples,
                      .published = options.published,
                      .linearPrior = options.linearPrior};
    same.learner = learnerFor(project, options);
    return {withoutCuts(project), same};
}

WidthMap findWidthMap(const Project& project, const LearnOptions& options, double depthMm, const TaskControl& control) {
    const double widestMm = requireWidth(project, "process");
    validateModel(project);
    requireWithin(depthMm, limits::depthMm, optionName("depth"));
    validateOptions(project, options);
    if (learnerFor(project, options) == LearnerKind::ModelFree)
        throw InputError(optionName("learner"),
                         translate("Engine", "the model-free learner knows only the width that was tested"));
    const Analysis analysis = knowledgeOf(project, options, control.part(0, 0.3));

    // Coarser where the solver is slow, so that the map takes a second or two.
    const Range& range = project.range;
    const double points = 0.015 / secondsOfSolving(project, std::sqrt(range.speedRpm.low * range.speedRpm.high));
    const int widths = points > 1000 ? 17 : 9;
    const int speeds = static_cast<int>(std::clamp(points / widths, 11.0, 101.0));
    WidthMap map{project,
                 depthMm,
                 {evenlySpaced(range.speedRpm, std::min(range.speedPoints.value_or(speeds), speeds)),
                  evenlySpaced({0, widestMm}, widths)},
                 analysis.warnings};
    std::vector<LimitQuery> queries;
    for (const double speedRpm : map.probability.speedsRpm) {
        for (const double widthMm : map.probability.depthsMm)
            queries.emplace_back(LimitQuery{speedRpm, project.engagement()}).engagement.radialDepthMm =
                std::clamp(widthMm, widestMm / 100, widestMm);
    }
    std::ranges::transform(
        analysis.forecast->limits(queries, options.samples ? Detail::Full : Detail::Rough, control.part(0.3, 1)),
        map.probability.values.begin(), [&](const LimitSamples& limits) { return limits.chanceAt(depthMm); });
    append(map.warnings, analysis.solver.warnings);
    return map;
}

}  // namespace lobewise
