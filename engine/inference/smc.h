#pragma once

#include "engine/inference/sampling.h"

namespace lobewise {

struct SmcOptions {
    std::size_t particles = 2048;
    std::uint64_t seed = 1;
    /// The moves of a stage go on until the particles have forgotten this many e-folds of where they were.
    double mixing = 0.7;
    int mostMoves = 16;  ///< In one stage.
    int mostStages = 60;
};

/// Sequential Monte Carlo: the likelihood is raised from the power 0 to 1 in stages that each halve the effective
/// number of particles; after each, they are resampled and moved by an adaptive Metropolis kernel.
///
/// A `guide` is a cheaper likelihood with a wider posterior. The stages then lead to that first, and on from there.
/// It changes the work, and not what is sampled.
[[nodiscard]] Samples runSmc(int dimension, const LogLikelihood& logLikelihood, const SmcOptions& options,
                             const TaskControl& control, const LogLikelihood& guide = {});

}  // namespace lobewise
