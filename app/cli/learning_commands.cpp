#include "app/cli/commands.h"
#include "app/cli/console.h"
#include "app/cli/json_output.h"
#include "app/cli/text_output.h"
#include "engine/service/learn.h"
#include "engine/service/lobes.h"

namespace lobewise {
Lobes lobesFor(const Request& request, bool drawn) {
    return solve(request, [&](const Project& project, const TaskControl& control) {
        LearnOptions options = learnOptionsFor(request, project);
        if (!request.learned) {
            const std::vector<double> usual = drawn ? speedsForDrawing(project.range) : project.range.speedsRpm();
            return findLobes(project, options.solver, request.speedsRpm.empty() ? usual : request.speedsRpm, control);
        }
        options.plan.vary = Variation();
        Project mapped = project;
        if (!request.speedsRpm.empty() && !options.library && project.hasModel()) mapped.range.speedPoints = 2;
        const Analysis analysis = learn(mapped, options, control.part(0, 0.6));
        const std::vector<double> usual =
            drawn || options.library ? speedsForDrawing(analysis, options) : project.range.speedsRpm();
        return learnedLobes(analysis, request.speedsRpm.empty() ? usual : request.speedsRpm, control.part(0.6, 1));
    });
}

std::string runLobes(const Request& request) {
    if (!request.learned && !request.cutTables.empty())
        throw InputError("--cuts", translate("Engine", "needs %1").arg("--learned"));
    const Lobes lobes = lobesFor(request, false);
    return request.json ? formatJson(lobesJson(lobes)) : lobesText(lobes);
}

std::string runLearn(const Request& request) {
    const Analysis analysis = analysisFor(request);
    return request.json ? formatJson(analysisJson(analysis, request.learn)) : analysisText(analysis, request.learn);
}

}  // namespace lobewise
