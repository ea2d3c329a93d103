#include "engine/service/job_start.h"

#include <algorithm>
#include <cmath>

#include "engine/base/input_error.h"
#include "engine/base/number_text.h"
#include "engine/model/depth_range.h"
#include "engine/model/job_data.h"
#include "engine/model/material_force.h"
#include "engine/model/parameter_space.h"
#include "engine/model/units.h"
#include "engine/model/validation.h"
#include "engine/physics/physics_choice.h"
#include "engine/service/job_rules.h"

namespace lobewise {

Project completeJob(Project project, const TaskControl& control) {
    const std::optional<double> deflectionUm = project.machineLimits.deflectionUm;
    project.name = nameOfJob(project);
    project.machineLimits = limitsOfJob(project);
    project.machineLimits.deflectionUm = deflectionUm;
    restoreModelOfJob(project, control);
    fitSpeedRange(project);
    fitDepthRange(project);
    validate(project);
    return project;
}

Messages checkSpindleSpeed(const Project& project) {
    const JobBasics& job = *project.job();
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

std::string nameOfJob(const Project& project, bool inches) {
    const auto length = [inches](double mm) {
        return inches ? formatNumber(mm * units::mm / units::inch, 4) + "\"" : formatNumber(mm, 4);
    };
    const JobBasics& job = *project.job();
    return (job.toolName.empty() ? jobRulesOf(project).nameOfTool(project, length) : job.toolName) + ", " +
           job.material.name;
}

void fitDepthRange(Project& project) {
    const double flutesMm = deepestRangeMm(project);
    const ParameterSample machine = ParameterSpace(project).nominalSample();
    const SolverPtr solver = physicsOf(project).makeSolver({}, Accuracy::Survey);
    std::vector<StabilityQuery> queries;
    for (const double speedRpm : evenlySpaced(project.range.speedRpm, 25)) {
        const StabilityQuery query = makeQuery(project, speedRpm, {0, flutesMm});
        // Speeds that take longer to solve are so low that process damping may well hold to the flutes.
        if (solver->cost(query, machine) < 0.01) queries.push_back(query);
    }
    double highestMm = queries.empty() ? flutesMm : 0;
    for (const DepthProfile& profile : solveEach(*solver, queries, machine, {}))
        highestMm =
            std::max(highestMm, profile.transitions.empty() ? flutesMm : profile.transitions.front().depth / units::mm);
    endRangeAbove(project, 2 * highestMm);
}

void restoreModelOfJob(Project& project, const TaskControl& control) {
    replaceForce(project, forceOfJob(project));
    replaceModes(project, jobRulesOf(project).estimateModes(project, {}, control));
}

}  // namespace lobewise
