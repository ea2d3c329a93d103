#include "engine/service/learn.h"

#include "engine/learning/cut_warnings.h"
#include "engine/learning/learner.h"
#include "engine/model/validation.h"
#include "engine/physics/setup_warnings.h"
#include "engine/planning/planner.h"

namespace lobewise {

namespace {

std::vector<PlannedCut> plannedAt(const Project& project, const std::vector<CutPoint>& points) {
    std::vector<PlannedCut> cuts(points.size());
    std::ranges::transform(points, cuts.begin(),
                           [&](const CutPoint& point) { return PlannedCut{point, project.engagement()}; });
    return cuts;
}

/// All that follows from the maps, whichever learner made them.
void addPlan(Lesson& lesson, const LearnOptions& options) {
    Analysis& analysis = lesson.analysis;
    const Project& project = analysis.project;
    analysis.atProbability = lesson.chances(plannedAs(project, options.at));
    Outlook outlook{analysis.probability, analysis.information, analysis.loads, {}};
    if (!options.draft)
        outlook.exactChances = [&](const std::vector<CutPoint>& points) {
            return lesson.chances(plannedAt(project, points));
        };
    for (const double p : analysis.probability.values)
        analysis.mapUncertainty += std::min(p, 1 - p) / static_cast<double>(analysis.probability.values.size());
    analysis.plan = makePlan(project, outlook, analysis.planOptions);
    append(analysis.warnings, warnAboutLoads(analysis));
    append(analysis.warnings, warnAboutRepeats(project));
    append(analysis.warnings, lesson.doubts);
}

}  // namespace

Analysis learn(const Project& project, const LearnOptions& options, const JobControl& control) {
    validate(project);
    const Learner& learner = learnerFor(project, options);
    Lesson lesson = learner.learn(options.library ? project : withRangeForCuts(project), options, control);
    lesson.analysis.learner = learner.kind();
    addPlan(lesson, options);
    return std::move(lesson.analysis);
}

Analysis withRisk(Analysis analysis, std::optional<double> maxRisk) {
    analysis.planOptions.maxRisk = maxRisk;
    Plan plan = makePlan(analysis.project, {analysis.probability, analysis.information, analysis.loads, {}},
                         analysis.planOptions);
    plan.production = analysis.plan.production;  // It ignores the bound, and was checked between the map's points.
    analysis.plan = plan;
    return analysis;
}

Analysis learnRival(const Project& project, const std::optional<Project>& other, const LearnOptions& options,
                    const JobControl& control) {
    if (other) return learn(*other, {.seed = options.seed}, control);
    Project uncut = project;
    uncut.cuts.clear();
    LearnOptions same{.solver = options.solver,
                      .seed = options.seed,
                      .samples = options.samples,
                      .published = options.published,
                      .linearPrior = options.linearPrior};
    same.learner = learnerFor(project, options).kind();
    return learn(uncut, same, control);
}

WidthMap findWidthMap(const Project& project, const LearnOptions& options, double depthMm, const JobControl& control) {
    const double widestMm = requireWidth(project, "process");
    validateModel(project);
    requireWithin(depthMm, limits::depthMm, "--depth");
    constexpr int widths = 16;
    WidthMap map{project,
                 depthMm,
                 {evenlySpaced(project.range.speedRpm, std::min(project.range.speedPoints.value_or(101), 101)),
                  evenlySpaced({0, widestMm}, widths + 1)},
                 warnAboutSetup(project)};
    std::vector<PlannedCut> cuts;
    for (const double speedRpm : map.probability.speedsRpm) {
        for (const double widthMm : map.probability.depthsMm) {
            cuts.push_back({{speedRpm, depthMm}, project.engagement()});
            cuts.back().engagement.radialDepthMm = std::clamp(widthMm, widestMm / 100, widestMm);
        }
    }
    const Parsed<std::vector<double>> chances =
        learnerFor(project, options).survey(project, options, cuts, {0.7 * depthMm, 1.5 * depthMm}, control);
    map.probability.values = chances.value;
    append(map.warnings, chances.warnings);
    return map;
}

}  // namespace lobewise
