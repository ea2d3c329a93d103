#include "engine/service/lobes.h"

#include <algorithm>

#include "engine/base/input_error.h"
#include "engine/model/parameter_space.h"
#include "engine/model/validation.h"
#include "engine/physics/physics_choice.h"
#include "engine/physics/setup_warnings.h"

namespace lobewise {

Lobes findLobes(const Project& project, SolverKind solver, const std::vector<double>& speedsRpm,
                const TaskControl& control) {
    validateModel(project);
    const ParameterSample machine = ParameterSpace(project).nominalSample();
    std::vector<StabilityQuery> queries;
    for (const double speedRpm : speedsRpm) {
        requireWithin(speedRpm, limits::speedRpm, optionName("speeds"));
        queries.push_back(makeQuery(project, speedRpm, project.range.depthMm));
    }
    const Physics& physics = physicsOf(project);
    Lobes lobes{project, physics.chooseSolver(solver, project, {&machine, 1}, control), speedsRpm};
    lobes.profiles = solveEach(*physics.makeSolver(lobes.solver, Accuracy::Reference), queries, machine, control);
    lobes.warnings = warnAboutSetup(project);
    append(lobes.warnings, warnAboutPitch(project, false));
    append(lobes.warnings, lobes.solver.warnings);
    if (!std::ranges::all_of(lobes.profiles, &DepthProfile::stableAtBottom))
        lobes.warnings.push_back(translate("Engine",
                                           "At some speeds the cut already chatters at %1, the bottom of the range, "
                                           "so the limit lies below it.")
                                     .length(project.range.depthMm.low));
    return lobes;
}

}  // namespace lobewise
