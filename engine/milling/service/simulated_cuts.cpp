#include "engine/milling/service/simulated_cuts.h"

#include "engine/base/parallel.h"
#include "engine/milling/physics/time_domain/simulation.h"
#include "engine/milling/physics/time_domain/time_domain_kernel.h"
#include "engine/milling/physics/time_domain/time_domain_solver.h"
#include "engine/model/parameter_space.h"
#include "engine/model/units.h"
#include "engine/model/validation.h"
#include "engine/physics/setup_warnings.h"
#include "engine/service/lobes.h"

namespace lobewise {

SimulatedCut simulateCut(const Project& project, const CutPoint& point, const JobControl& control) {
    validateProcess(project, Milling::process());
    requireWithin(point.speedRpm, limits::speedRpm, "--speed");
    requireWithin(point.depthMm, limits::depthMm, "--depth");
    const StabilityQuery query = makeQuery(project, point.speedRpm, {0, point.depthMm});
    SimulatedCut cut{project, point, simulate(query, ParameterSpace(project).nominalMachine(), {}, control),
                     warnAboutSetup(project)};
    if (cut.run.blewUp)
        cut.warnings.push_back(translate("Engine",
                                         "The vibration grows without bound, so there is no steady state. The figures "
                                         "are those of its last periods."));
    return cut;
}

ChatterMap findChatterMap(const Project& project, const JobControl& control) {
    validateProcess(project, Milling::process());
    ChatterMap map{{evenlySpaced(project.range.speedRpm, project.range.speedPoints.value_or(201)),
                    evenlySpaced(project.range.depthMm, project.range.depthPoints.value_or(64))},
                   findLobes(project, SolverKind::ZeroOrder, speedsForDrawing(project.range), control.part(0, 0.05)),
                   warnAboutSetup(project)};
    const std::array machines{ParameterSpace(project).nominalMachine()};
    TimeDomainSettings settings = TimeDomainSettings::of(Accuracy::Sampling);
    settings.patience.settleWindows = 80;
    std::vector<Probe> probes;
    probes.reserve(map.periods.depthsMm.size());
    for (const double depthMm : map.periods.depthsMm) probes.push_back({0, depthMm * units::mm});
    parallelFor(map.periods.speedsRpm.size(), control.part(0.05, 1), [&](std::size_t column) {
        const CutSchedule schedule(makeQuery(project, map.periods.speedsRpm[column], project.range.depthMm), machines,
                                   settings.resolution);
        const std::vector<RunOutcome> outcomes =
            makeTimeDomainKernel(schedule, machines, settings.patience, control)(probes);
        for (std::size_t row = 0; row < outcomes.size(); ++row) map.periods.at(column, row) = outcomes[row].period;
    });
    return map;
}

}  // namespace lobewise
