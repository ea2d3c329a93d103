#pragma once

#include "engine/milling/physics/floquet/floquet_problem.h"
#include "engine/stability/depth_search.h"

namespace lobewise {

/// The vectorised Floquet kernel, for the best instructions of this processor; each lane holds one probe.
/// Growth is the size of the dominant multiplier over the problem's stride, minus 1.
/// The function keeps scratch memory, so it belongs to one thread; `problem` and `control` must outlive it.
[[nodiscard]] GrowthFunction makeFloquetKernel(const FloquetProblem& problem, Accuracy accuracy,
                                               const TaskControl& control);

}  // namespace lobewise
