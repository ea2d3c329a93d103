#include "engine/milling/service/new_job.h"

#include "engine/base/input_error.h"
#include "engine/base/number_text.h"
#include "engine/milling/model/cutting_data.h"
#include "engine/milling/model/depth_range.h"
#include "engine/milling/model/job_validation.h"
#include "engine/milling/model/milling_project.h"
#include "engine/milling/physics/floquet/floquet_solver.h"
#include "engine/milling/service/tool_assembly.h"
#include "engine/model/material_force.h"
#include "engine/model/parameter_space.h"
#include "engine/model/units.h"
#include "engine/model/validation.h"

namespace lobewise {
namespace {

Messages checkSpindleSpeed(const Project& project, const Job& job) {
    const double reachedMMin = project.surfaceSpeedMMin(job.highestRpm).value_or(0);
    const double neededMMin = surfaceSpeedsMMin(project).low;
    if (job.speedsRpm || reachedMMin >= neededMMin) return {};
    const auto filled = [&](const Message& message) {
        return message.arg(job.material.name).arg(roundToDigits(job.highestRpm * neededMMin / reachedMMin, 2));
    };
    if (reachedMMin < neededMMin / 4)
        throw InputError("job.machine.max_rpm",
                         filled(translate("Engine",
                                          "is too slow for %1, which wants %2 rpm or more with this tool. Take a "
                                          "larger tool, or give a range of speeds to cut at anyway.")));
    return {filled(translate("Engine",
                             "The machine is slow for %1, which wants %2 rpm or more with this tool. Watch for a "
                             "built-up edge."))};
}

}  // namespace

JobAnswers JobAnswers::of(const Project& project) {
    const Engagement& cut = millingOf(project).engagement;
    const bool usual = millingOf(project).job && cut.feedPerToothMm == usualFeedMm(project);
    return {millingOf(project).tool,
            millingOf(project).job.value_or(Job()),
            cut.direction,
            cut.radialDepthMm,
            usual ? std::nullopt : std::optional(cut.feedPerToothMm),
            project.machineLimits.deflectionUm};
}

Parsed<Project> withAnswers(Project project, const JobAnswers& answers) {
    Project alone;
    alone.setup = Milling{
        answers.tool,
        {answers.direction, answers.widthMm.value_or(answers.tool.diameterMm / 2), answers.feedMm.value_or(0.1)},
        answers.job};
    alone.machineLimits.deflectionUm = answers.deflectionUm;
    validate(answers.job.assembly, answers.tool.diameterMm);
    validate(alone);
    millingOf(alone).engagement.feedPerToothMm = answers.feedMm.value_or(usualFeedMm(alone));
    millingOf(project).tool = millingOf(alone).tool;
    setEngagement(project, millingOf(alone).engagement);
    millingOf(project).job = millingOf(alone).job;
    project.machineLimits.deflectionUm = answers.deflectionUm;
    return {project, checkSpindleSpeed(alone, answers.job)};
}

Parsed<Project> newJob(const JobAnswers& answers, const JobControl& control) {
    Parsed<Project> result = withAnswers({}, answers);
    Project& project = result.value;
    project.name = nameOfJob(project);
    project.machineLimits = limitsOfJob(project);
    project.machineLimits.deflectionUm = answers.deflectionUm;
    replaceForce(project, forceOfJob(project));
    replaceModes(project, estimateJobModes(project, control));
    fitSpeedRange(project);
    fitDepthRange(project);
    validate(project);
    return result;
}

std::string nameOfJob(const Project& project) {
    const Job& job = millingOf(project).job.value();
    return (job.toolName.empty() ? "D" + formatNumber(millingOf(project).tool.diameterMm, 4) + " Z" +
                                       std::to_string(millingOf(project).tool.teeth)
                                 : job.toolName) +
           ", " + job.material.name;
}

void fitSpeedRange(Project& project) {
    const Interval speedsRpm = project.range.speedRpm = speedsOfJob(project);
    // About one and a half per cent apart.
    constexpr double fewest = 32;
    constexpr double most = 101;
    const double wanted = std::clamp(speedsRpm.width() / (0.015 * speedsRpm.high), fewest, most);
    const double decade = std::pow(10, std::floor(std::log10(speedsRpm.width() / wanted)));
    project.range.speedPoints = static_cast<int>(wanted) + 1;
    for (const double step : {0.5, 1.0, 2.0, 2.5, 5.0, 10.0}) {
        const double steps = speedsRpm.width() / (step * decade);
        if (steps >= 0.8 * wanted && std::abs(steps - std::round(steps)) < 1e-6)
            project.range.speedPoints = static_cast<int>(std::lround(steps)) + 1;
    }
}

void fitDepthRange(Project& project) {
    const double flutesMm = deepestRangeMm(project);
    const Machine machine = ParameterSpace(project).nominalMachine();
    const FloquetSolver solver(Accuracy::Survey);
    std::vector<StabilityQuery> queries;
    for (const double speedRpm : evenlySpaced(project.range.speedRpm, 25)) {
        const StabilityQuery query = makeQuery(project, speedRpm, {0, flutesMm});
        // Speeds that take longer to solve are so low that process damping may well hold to the flutes.
        if (solver.cost(query, machine) < 0.01) queries.push_back(query);
    }
    double highestMm = queries.empty() ? flutesMm : 0;
    for (const DepthProfile& profile : solveEach(solver, queries, machine, {}))
        highestMm =
            std::max(highestMm, profile.transitions.empty() ? flutesMm : profile.transitions.front().depth / units::mm);
    endRangeAbove(project, 2 * highestMm);
}

}  // namespace lobewise
