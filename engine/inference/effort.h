#pragma once

#include <limits>

#include "engine/inference/smc.h"
#include "engine/results/options.h"
#include "engine/stability/solver.h"

namespace lobewise {

class Physics;

/// How many machines a speed gets: all of them where the solver is quick, and fewer where it is slow.
struct SpeedBudget {
    double seconds = 0.01;  ///< By Solver::cost().
    std::size_t leastMachines = 128;
    std::size_t mostMachines = std::numeric_limits<std::size_t>::max();
};

/// How much work goes into an analysis. Seconds are those of Solver::cost(), so the result never depends on a clock.
struct Effort {
    Accuracy accuracy;
    double secondsPerMove;  ///< For the likelihood of all particles.
    Interval particles;
    SmcOptions smc;
    SpeedBudget perSpeed;
    int mostSpeeds = std::numeric_limits<int>::max();

    /// `corrected` says whether the model's error is learned too.
    [[nodiscard]] static Effort of(const Project& project, const Physics& physics, const LearnOptions& options,
                                   bool corrected);
    /// For a likelihood that takes this long for one machine.
    [[nodiscard]] std::size_t particlesAt(double seconds) const;
};

}  // namespace lobewise
