#include "engine/service/first_project.h"

#include "engine/base/number_text.h"
#include "engine/model/validation.h"
#include "engine/service/lobes.h"

namespace lobewise {

namespace {

Project withoutModel(const ShopSetup& setup) {
    const ToolAssembly& assembly = setup.assembly;
    Project project{
        .tool = {assembly.diameterMm, setup.teeth, 30}, .engagement = setup.engagement, .machineLimits = setup.limits};
    project.machineLimits.fluteLengthMm = assembly.flutesMm();
    return project;
}

}  // namespace

void validate(const ShopSetup& setup) {
    setup.assembly.validate();
    validate(withoutModel(setup));
    requireWithin(setup.highestRpm, {100, limits::speedRpm.high}, "range.speed_rpm");
}

Project firstProject(const ShopSetup& setup, const JobControl& control) {
    validate(setup);
    Project project = withoutModel(setup);
    applyMaterial(project, setup.material);
    replaceModes(project, estimateToolModes(setup.assembly, 1, control));

    // The removal rate is best near the top, so the slow speeds, which are also slow to solve, are left out.
    const double topRpm = std::min(
        setup.highestRpm, setup.limits.surfaceSpeedMMin.value_or(INFINITY) / project.surfaceSpeedMMin(1).value_or(1));
    const double step = std::pow(10, std::floor(std::log10(topRpm)) - 2);
    const double high = std::floor(topRpm / step) * step;
    const double span = std::max(std::floor(high / (200 * step)), 1.0) * 100 * step;
    project.range = {{std::max(high - span, high / 4), high}, {0, setup.assembly.flutesMm()}, 101, 101};
    fitDepthRange(project);
    return project;
}

void fitDepthRange(Project& project) {
    const double flutesMm = project.machineLimits.fluteLengthMm.value_or(project.range.depthMm.high);
    project.range.depthMm.high = flutesMm;
    const Lobes lobes = findLobes(project, SolverKind::ZeroOrder, project.range.speedsRpm());
    double highestMm = 0;
    for (const DepthProfile& profile : lobes.profiles)
        highestMm =
            std::max(highestMm, profile.transitions.empty() ? flutesMm : 1000 * profile.transitions.front().depth);
    project.range.depthMm.high = std::min(flutesMm, roundToDigits(2 * highestMm, 1));
}

}  // namespace lobewise
