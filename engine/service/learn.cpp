#include "engine/service/learn.h"

#include <set>

#include "engine/learning/cut_warnings.h"
#include "engine/learning/learner.h"
#include "engine/model/depth_range.h"
#include "engine/model/validation.h"
#include "engine/physics/physics_choice.h"
#include "engine/physics/setup_warnings.h"
#include "engine/planning/allowed_cuts.h"
#include "engine/planning/planner.h"

namespace lobewise {

namespace {

std::vector<PlannedCut> plannedAt(const Project& project, const std::vector<CutPoint>& points) {
    std::vector<PlannedCut> cuts(points.size());
    std::ranges::transform(points, cuts.begin(),
                           [&](const CutPoint& point) { return PlannedCut{point, project.engagement()}; });
    return cuts;
}

/// The speeds of the few best cuts, for a bold and for a careful user. No bound of the user's may count here, or the
/// map would change with it.
std::set<double> contendersOf(const Analysis& analysis) {
    constexpr std::size_t each = 3;
    std::set<double> all;
    for (const double maxRisk : {1.0, 0.5}) {
        std::vector<Proposal> cuts = weighedCuts(
            analysis.project, {analysis.probability, analysis.information, analysis.loads, {}}, {.maxRisk = maxRisk});
        std::erase_if(cuts, [&](const Proposal& cut) { return cut.worth <= 0 || !withinRisk(cut, maxRisk); });
        std::ranges::stable_sort(cuts, std::greater(), &Proposal::worth);
        std::set<double> best;
        for (auto cut = cuts.begin(); cut != cuts.end() && best.size() < each; ++cut) best.insert(cut->speedRpm);
        all.merge(best);
    }
    return all;
}

/// Among many speeds with few machines each, the one that looks best has mostly been lucky.
void sharpenContenders(Lesson& lesson) {
    std::set<double> sharp;
    for (int round = 0; round < 3; ++round) {
        std::vector<double> speedsRpm;
        std::ranges::copy_if(contendersOf(lesson.analysis), std::back_inserter(speedsRpm),
                             [&](double speedRpm) { return sharp.insert(speedRpm).second; });
        if (speedsRpm.empty()) return;
        lesson.sharpen(lesson.analysis, speedsRpm);
    }
}

/// Coarser where the solver is slow, so that the map takes a second or two.
Grid gridOfWidths(const Project& project, double widestMm) {
    const Range& range = project.range;
    const double seconds =
        physicsOf(project)
            .makeSolver({}, project.hasEstimatedModes() ? Accuracy::Survey : Accuracy::Draft)
            ->cost(makeQuery(project, std::sqrt(range.speedRpm.low * range.speedRpm.high), range.depthMm),
                   ParameterSpace(project).nominalMachine());
    const double points = 0.015 / seconds;
    const int widths = points > 1000 ? 17 : 9;
    const int speeds = static_cast<int>(std::clamp(points / widths, 11.0, 101.0));
    return {evenlySpaced(range.speedRpm, std::min(range.speedPoints.value_or(speeds), speeds)),
            evenlySpaced({0, widestMm}, widths)};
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
    const bool evenlySampled = options.draft || options.samples || options.library;
    if (lesson.sharpen && !evenlySampled) sharpenContenders(lesson);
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

WidthMap findWidthMap(const Project& project, const LearnOptions& options, double depthMm, const JobControl& control) {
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
