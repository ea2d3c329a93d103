#include "engine/service/simulated_cuts.h"

#include "engine/base/parallel.h"
#include "engine/model/parameter_space.h"
#include "engine/model/units.h"
#include "engine/model/validation.h"
#include "engine/service/setup_warnings.h"
#include "engine/stability/time_domain/time_domain_kernel.h"
#include "engine/stability/time_domain/time_domain_solver.h"

namespace lobewise {

SimulatedCut simulateCut(const Project& project, const CutPoint& point, const JobControl& control) {
    validateProcess(project, Process::Milling);
    requireWithin(point.speedRpm, limits::speedRpm, "--speed");
    requireWithin(point.depthMm, limits::depthMm, "--depth");
    const StabilityQuery query = makeQuery(project.tool, project.engagement, point.speedRpm, {0, point.depthMm});
    SimulatedCut cut{project, point, simulate(query, ParameterSpace(project).nominalMachine(), {}, control),
                     warnAboutSetup(project)};
    if (cut.run.blewUp)
        cut.warnings.push_back(translate("Engine",
                                         "The vibration grows without bound, so there is no steady state. The figures "
                                         "are those of its last periods."));
    return cut;
}

Recording soundOf(const Simulation& run) {
    Recording sum{1 / run.stepSeconds, std::vector<double>(run.record.size())};
    for (const Channel channel : allChannels)
        std::ranges::transform(run.velocity(channel), sum.samples, sum.samples.begin(), std::plus());
    constexpr double rateHz = 44100;
    const std::vector<double> loop = resampled(sum, rateHz).samples;
    double peak = 1e-30;
    for (const double sample : loop) peak = std::max(peak, std::abs(sample));

    Recording sound{rateHz, std::vector<double>(static_cast<std::size_t>(2 * rateHz))};
    const auto fade = [](std::size_t fromEnd, double seconds) {
        return std::min(1.0, static_cast<double>(fromEnd) / (seconds * rateHz));
    };
    for (std::size_t i = 0; i < sound.samples.size() && !loop.empty(); ++i) {
        const std::size_t place = i % loop.size();
        // Chatter does not join up where the record repeats, and would click.
        const double join = run.period > 0 ? 1 : fade(std::min(place, loop.size() - place), 0.002);
        sound.samples[i] = 0.8 * loop[place] / peak * join * fade(std::min(i, sound.samples.size() - i), 0.05);
    }
    return sound;
}

ChatterMap findChatterMap(const Project& project, const JobControl& control) {
    validateProcess(project, Process::Milling);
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
        const CutSchedule schedule(
            makeQuery(project.tool, project.engagement, map.periods.speedsRpm[column], project.range.depthMm), machines,
            settings.resolution);
        const std::vector<RunOutcome> outcomes =
            makeTimeDomainKernel(schedule, machines, settings.patience, control)(probes);
        for (std::size_t row = 0; row < outcomes.size(); ++row) map.periods.at(column, row) = outcomes[row].period;
    });
    return map;
}

}  // namespace lobewise
