#include "engine/service/learn.h"

#include <set>

#include "engine/base/input_error.h"
#include "engine/learning/cut_warnings.h"
#include "engine/learning/learner.h"
#include "engine/model/depth_range.h"
#include "engine/model/validation.h"
#include "engine/physics/physics_choice.h"
#include "engine/physics/setup_warnings.h"
#include "engine/planning/planner.h"
#include "engine/service/whole_cut.h"

namespace lobewise {

namespace {

/// Among many speeds with few machines each, the one that looks best has mostly been lucky.
void sharpenContenders(Analysis& analysis, Forecast& forecast) {
    const std::array choices{
        Choice{analysis.project, {analysis.probability, analysis.information, analysis.loads, {}}}};
    std::set<double> sharp;
    for (int round = 0; round < 3; ++round) {
        std::vector<double> speedsRpm;
        for (const auto& [speedRpm, engagement] : contendersOf(choices, {})) {
            if (sharp.insert(speedRpm).second) speedsRpm.push_back(speedRpm);
        }
        if (speedsRpm.empty()) return;
        forecast.sharpen(analysis.probability, speedsRpm);
        analysis.cutProbability = forecast.at(plannedAs(analysis.project, analysis.project.cuts));
    }
}

/// Coarser where the solver is slow, so that the map takes a second or two.
Grid gridOfWidths(const Project& project, double widestMm) {
    const Range& range = project.range;
    const double seconds =
        physicsOf(project)
            .makeSolver({}, project.hasEstimatedModes() ? Accuracy::Survey : Accuracy::Draft)
            ->cost(makeQuery(project, std::sqrt(range.speedRpm.low * range.speedRpm.high), range.depthMm),
                   ParameterSpace(project).nominalSample());
    const double points = 0.015 / seconds;
    const int widths = points > 1000 ? 17 : 9;
    const int speeds = static_cast<int>(std::clamp(points / widths, 11.0, 101.0));
    return {evenlySpaced(range.speedRpm, std::min(range.speedPoints.value_or(speeds), speeds)),
            evenlySpaced({0, widestMm}, widths)};
}

/// From the map of the project's own engagement, whichever learner made it.
void planOwnCut(Lesson& lesson, const LearnOptions& options) {
    Analysis& analysis = lesson.analysis;
    const bool evenlySampled = options.draft || options.samples || options.library;
    if (lesson.forecast && !evenlySampled) sharpenContenders(analysis, *lesson.forecast);
    Outlook outlook{analysis.probability, analysis.information, analysis.loads, {}};
    if (!options.draft)
        outlook.exactChances = [&](const std::vector<CutPoint>& points) {
            return lesson.chances(plannedAt(points, analysis.project.engagement()));
        };
    outlook.heedsCuts = analysis.heedsCuts();
    analysis.mapUncertainty = uncertaintyOf(analysis.probability);
    analysis.plan = makePlan(analysis.project, outlook, analysis.planOptions);
}

}  // namespace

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
    const bool varies = options.plan.vary.any();
    const std::optional<Message> objection = objectionToVarying(project, options);
    if (varies && objection) throw InputError("--vary", *objection);
    const Learner& learner = learnerFor(project, options);
    const double learned = !varies ? 1 : project.enabledCuts().empty() ? 0 : 0.5;
    Lesson lesson =
        learner.learn(options.library ? project : withRangeForCuts(project), options, control.part(0, learned));
    Analysis& analysis = lesson.analysis;
    analysis.learner = learner.kind();
    if (varies)
        planWholeCut(analysis, *lesson.forecast, options, control.part(learned / 2, 1));
    else
        planOwnCut(lesson, options);
    analysis.atProbability = lesson.chances(plannedAs(analysis.asked(), options.at));
    append(analysis.warnings, warnAboutLoads(analysis));
    append(analysis.warnings, warnAboutPlan(analysis, !objection));
    append(analysis.warnings, warnAboutRepeats(analysis.asked()));
    append(analysis.warnings, lesson.doubts);
    return std::move(analysis);
}

Analysis withRisk(Analysis analysis, std::optional<double> maxRisk) {
    analysis.planOptions.maxRisk = maxRisk;
    if (analysis.maps) {
        chooseTests(analysis);
        return analysis;
    }
    Plan plan = makePlan(analysis.project, {analysis.probability, analysis.information, analysis.loads, {}},
                         analysis.planOptions);
    // The known cut for production was checked between the map's points.
    addProduction(plan, analysis.plan, analysis.project, analysis.planOptions);
    analysis.plan = plan;
    return analysis;
}

Rival rivalOf(const Project& project, const std::optional<Project>& other, const LearnOptions& options) {
    if (other) return {*other, {.seed = options.seed}};
    LearnOptions same{.solver = options.solver,
                      .seed = options.seed,
                      .samples = options.samples,
                      .published = options.published,
                      .linearPrior = options.linearPrior};
    same.learner = learnerFor(project, options).kind();
    return {withoutCuts(project), same};
}

WidthMap findWidthMap(const Project& project, const LearnOptions& options, double depthMm, const TaskControl& control) {
    const double widestMm = requireWidth(project, "process");
    validateModel(project);
    requireWithin(depthMm, limits::depthMm, "--depth");
    const Learner& learner = learnerFor(project, options);
    WidthMap map{project, depthMm, gridOfWidths(project, widestMm), warnAboutSetup(project)};
    std::vector<PlannedCut> cuts;
    for (const double speedRpm : map.probability.speedsRpm) {
        for (const double widthMm : map.probability.depthsMm) {
            cuts.push_back({{speedRpm, depthMm}, project.engagement()});
            cuts.back().engagement.radialDepthMm = std::clamp(widthMm, widestMm / 100, widestMm);
        }
    }
    const Parsed<std::vector<double>> chances =
        learner.survey(project, options, cuts, {0.7 * depthMm, 1.5 * depthMm}, control);
    map.probability.values = chances.value;
    append(map.warnings, chances.warnings);
    return map;
}

}  // namespace lobewise
