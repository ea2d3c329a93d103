#include "engine/inference/effort.h"

#include <cmath>

#include "engine/inference/physics.h"
#include "engine/model/parameter_space.h"

namespace lobewise {
namespace {

/// For set-ups of several modes, or with process damping. The counts were chosen on the timed jobs of the benchmarks.
Effort effortForShop(const Project& project, const Physics& physics, Accuracy accuracy) {
    Effort effort{accuracy, 0.05, {256, 1024}, {.mostMoves = 5}, {0.008, 64, 384}};
    const double seconds = physics.makeSolver({}, accuracy)
                               ->cost(makeQuery(project, project.range.speedRpm.high, project.range.depthMm),
                                      ParameterSpace(project).nominalSample());
    if (seconds < 4e-4) return effort;
    // So many waves fit between two teeth that the lobes wash out, and few machines at few speeds give the same map.
    effort.particles.low = seconds < 1e-3 ? 128 : 64;
    effort.smc.mostMoves = 2;
    effort.perSpeed.leastMachines = seconds < 1e-3 ? 64 : 32;
    effort.mostSpeeds = seconds < 1e-3 ? 21 : 11;
    return effort;
}

}  // namespace

Effort Effort::of(const Project& project, const Physics& physics, const LearnOptions& options, bool corrected) {
    Effort effort{Accuracy::Sampling, 0.2, {512, 4096}, {}, {0.01, 128}};
    // The correction, and the spread of estimated modes, are far above the error of a rough solver.
    const bool estimated = project.hasEstimatedModes();
    if (estimated && options.solver == SolverKind::Auto)
        effort = effortForShop(project, physics, Accuracy::Survey);
    else if (estimated || project.job() != nullptr || (corrected && project.modes.size() > 2))
        effort = effortForShop(project, physics, Accuracy::Draft);
    else if (corrected)
        effort = {Accuracy::Draft, 0.06, {512, 4096}, {}, {0.01, 128, 384}};
    if (options.draft) {
        effort = {std::min(effort.accuracy, Accuracy::Draft),
                  0.015,
                  {effort.particles.low < 128 ? 16.0 : 64.0, 256},
                  {.mixing = 0.3, .mostMoves = 2, .mostStages = 8},
                  {0.001, 16},
                  std::min(effort.mostSpeeds, 67)};
    } else if (options.samples) {
        effort.particles = {static_cast<double>(*options.samples), static_cast<double>(*options.samples)};
        effort.perSpeed.leastMachines = effort.perSpeed.mostMachines = *options.samples;
        effort.mostSpeeds = std::numeric_limits<int>::max();
    }
    physics.adjust(effort, options);
    effort.smc.seed = options.seed;
    return effort;
}

std::size_t Effort::particlesAt(double seconds) const {
    const double affordable = std::min(secondsPerMove / seconds, particles.high);
    // Sobol points are best balanced in powers of two.
    return static_cast<std::size_t>(
        std::clamp(std::exp2(std::floor(std::log2(affordable) + 0.5)), particles.low, particles.high));
}

}  // namespace lobewise
