#pragma once

#include <complex>

#include "engine/milling/physics/floquet/floquet_problem.h"
#include "engine/stability/depth_search.h"

namespace lobewise {

struct DominantSolution {
    std::complex<double> multiplier;  ///< Over one period.
    Chatter chatter;                  ///< The frequency is that of the largest line in its displacement spectrum.
};

/// The plain version of the Floquet kernel: one probe, double precision, a library's eigenvalue solver.
/// The kernel is tested against it, and since it has the whole solution it also says what the chatter is like.
[[nodiscard]] DominantSolution dominantSolution(const FloquetProblem& problem, const Probe& probe,
                                                const TaskControl& control = {});

}  // namespace lobewise
