#include "app/cli/commands.h"
#include "app/cli/console.h"
#include "app/cli/json_output.h"
#include "app/cli/text_output.h"
#include "engine/service/learn.h"
#include "engine/service/lobes.h"

namespace lobewise {
std::string runLobes(const Request& request) {
    const Lobes lobes = solve(request, [&](const Project& project, const TaskControl& control) {
        return findLobes(project, request.learn.solver,
                         request.speedsRpm.empty() ? project.range.speedsRpm() : request.speedsRpm, control);
    });
    return request.json ? formatJson(lobesJson(lobes)) : lobesText(lobes);
}

std::string runLearn(const Request& request) {
    const Analysis analysis = analysisFor(request);
    return request.json ? formatJson(analysisJson(analysis, request.learn)) : analysisText(analysis, request.learn);
}

}  // namespace lobewise
