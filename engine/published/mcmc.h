#pragma once

#include "engine/inference/sampling.h"

namespace lobewise {

/// Rejection sampling from the prior, then Haario's adaptive Metropolis in many chains from the survivors.
[[nodiscard]] Samples runMcmc(int dimension, const LogLikelihood& logLikelihood, std::size_t samples,
                              std::uint64_t seed, const TaskControl& control);

}  // namespace lobewise
