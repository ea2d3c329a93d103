#include "engine/turning/service/pole_study.h"

#include "engine/base/input_error.h"
#include "engine/model/validation.h"
#include "engine/physics/setup_warnings.h"
#include "engine/turning/physics/discretization.h"
#include "engine/turning/physics/turning_analysis.h"
#include "engine/turning/physics/turning_cut.h"

namespace lobewise {

PoleStudy studyPole(const Project& project, const CutPoint& point, int steps) {
    validateProcess(project, Turning::process());
    requireWithin(point.speedRpm, limits::speedRpm, optionName("speed"));
    requireWithin(point.depthMm, limits::depthMm, optionName("depth"));
    requireWithin(steps, PoleStudy::allowedSteps, optionName("steps"));
    const ParameterSample machine = ParameterSpace(project).nominalSample();
    const TurningCut cut(machine, point.speedRpm);
    PoleStudy study{.exact = cut.dominantPole(point.depthMm * units::mm),
                    .sensitivities = rankSensitivities(project, point),
                    .warnings = warnAboutSetup(project)};
    const double stepSeconds = cut.delay() / steps;
    study.multiplierPerHz = units::turn * stepSeconds * std::exp(study.exact.s.real() * stepSeconds);
    const double stepsNeeded = std::ceil(4 * study.exact.frequencyHz() * cut.delay());
    if (steps >= stepsNeeded)
        study.discretized = discretizedPole(machine, point.speedRpm, point.depthMm * units::mm, steps);
    else
        study.warnings.push_back(
            translate("Engine", "The full discretization is left out: at this speed it needs %1 steps or more.")
                .arg(stepsNeeded));
    return study;
}

}  // namespace lobewise
