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
    double lastEffectiveShare = 0.5;  ///< The last stage may leave as few effective, since no move follows it.
};

/// Sequential Monte Carlo: the likelihood is raised from the power 0 to 1 in stages that each halve the effective
/// number of particles; after each, they are resampled and moved by an adaptive Metropolis kernel.
[[nodiscard]] Samples runSmc(int dimension, const LogLikelihood& logLikelihood, const SmcOptions& options,
                             const TaskControl& control);

/// One of several likelihoods, and how to get to it from those before.
struct SmcFactor {
    LogLikelihood logLikelihood;
    SmcOptions options;
};

/// For their product. The stages lead to each in turn, so the cheap ones, which come first, can have many more
/// particles.
[[nodiscard]] Samples runSmc(int dimension, std::span<const SmcFactor> factors, const TaskControl& control);

}  // namespace lobewise
