#include "engine/milling/service/simulated_cuts.h"

#include "engine/base/input_error.h"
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

namespace {

/// If that is `costly`, sixteen depths are simulated, and others only between two that differ.
std::vector<int> periodsAt(const StabilityQuery& query, const ParameterSample& machine,
                           const std::vector<double>& depthsMm, bool costly, const TaskControl& control) {
    TimeDomainSettings settings = TimeDomainSettings::of(Accuracy::Sampling);
    const CutSchedule schedule(query, {&machine, 1}, settings.resolution);
    // A window of a slow cut outlasts the ringing of its modes many times.
    settings.patience.settleWindows = costly && schedule.slow ? 8 + 48 / schedule.windowPeriods : 80;
    const RunFunction run = makeTimeDomainKernel(schedule, {&machine, 1}, settings.patience, control);
    std::vector<int> periods(depthsMm.size());
    const auto simulateRows = [&](const std::vector<std::size_t>& rows) {
        std::vector<Probe> probes(rows.size());
        std::ranges::transform(rows, probes.begin(),
                               [&](std::size_t row) { return Probe{0, depthsMm[row] * units::mm}; });
        const std::vector<RunOutcome> outcomes = run(probes);
        for (std::size_t i = 0; i < rows.size(); ++i) periods[rows[i]] = outcomes[i].period;
    };
    const std::vector<std::size_t> first = spreadIndices(depthsMm.size(), costly ? 16 : depthsMm.size());
    simulateRows(first);
    std::vector<std::size_t> between;
    for (std::size_t i = 1; i < first.size(); ++i) {
        for (std::size_t row = first[i - 1] + 1; row < first[i]; ++row) {
            periods[row] = periods[first[i]];
            if (periods[first[i - 1]] != periods[first[i]]) between.push_back(row);
        }
    }
    simulateRows(between);
    return periods;
}

}  // namespace

SimulatedCut simulateCut(const Project& project, const CutPoint& point, const TaskControl& control) {
    validateProcess(project, Milling::process());
    requireWithin(point.speedRpm, limits::speedRpm, optionName("speed"));
    requireWithin(point.depthMm, limits::depthMm, optionName("depth"));
    const StabilityQuery query = makeQuery(project, point.speedRpm, {0, point.depthMm});
    SimulatedCut cut{project, point, simulate(query, ParameterSpace(project).nominalSample(), {}, control),
                     warnAboutSetup(project)};
    if (cut.run.blewUp)
        cut.warnings.push_back(translate("Engine",
                                         "The vibration grows without bound, so there is no steady state. The figures "
                                         "are those of its last periods."));
    return cut;
}

ChatterMap findChatterMap(const Project& project, const TaskControl& control) {
    validateProcess(project, Milling::process());
    const Range& range = project.range;
    const ParameterSample machine = ParameterSpace(project).nominalSample();
    const double seconds =
        TimeDomainSolver(Accuracy::Sampling)
            .cost(makeQuery(project, std::sqrt(range.speedRpm.low * range.speedRpm.high), range.depthMm), machine);
    const bool costly = seconds > 3e-4;
    const int speeds = range.speedPoints.value_or(costly ? 67 : 201);
    ChatterMap map{
        {evenlySpaced(range.speedRpm, speeds), evenlySpaced(range.depthMm, range.depthPoints.value_or(64))},
        findLobes(project, SolverKind::ZeroOrder,
                  costly ? evenlySpaced(range.speedRpm, range.speedPoints.value_or(201)) : speedsForDrawing(range),
                  control.part(0, 0.05)),
        warnAboutSetup(project)};
    parallelFor(map.periods.speedsRpm.size(), control.part(0.05, 1), [&](std::size_t column) {
        const std::vector<int> periods = periodsAt(makeQuery(project, map.periods.speedsRpm[column], range.depthMm),
                                                   machine, map.periods.depthsMm, costly, control);
        for (std::size_t row = 0; row < periods.size(); ++row) map.periods.at(column, row) = periods[row];
    });
    return map;
}

}  // namespace lobewise
