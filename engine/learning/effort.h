#pragma once

#include "engine/inference/posterior.h"
#include "engine/inference/smc.h"

namespace lobewise {

struct FitOptions {
    SolverKind solver = SolverKind::Auto;
    std::uint64_t seed = 1;
    std::optional<int> samples;  ///< Used at every speed if given. Otherwise the number follows from the solver's cost.
    bool draft = false;          ///< Few samples, for a first picture.
};

/// How much work goes into a posterior. Seconds are those of Solver::cost(), so the result never depends on a clock.
struct Effort {
    Accuracy accuracy;
    double secondsPerMove;  ///< For the likelihood of all particles.
    Interval particles;
    SmcOptions smc;
    SpeedBudget perSpeed;
    Interval frequencyParticles{256, 4096};  ///< While only the chatter frequencies count.

    /// `discrepant` says whether the model's discrepancy is learned too.
    [[nodiscard]] static Effort of(const Project& project, const FitOptions& options, bool discrepant);

    /// For a likelihood that takes this long for one sample.
    [[nodiscard]] SmcOptions smcAt(double seconds, Interval allowed) const;
};

}  // namespace lobewise
