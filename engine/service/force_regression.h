#pragma once

#include "engine/results/force_fit.h"

namespace lobewise {

/// How a process's mean forces follow from its four coefficients.
struct ForceDesign {
    /// The cutting coefficients, tangential and normal, and then those of the edge. One that the process does not keep
    /// is still fitted.
    std::array<Field, 4> fields;
    /// For each cut, what a unit of each adds to x, and then to y.
    std::vector<std::array<double, 4>> rows;
    /// Whether the signs of the forces say nothing but how the dynamometer stood.
    bool signsAreFree = false;
};

/// Least squares of the mean forces on the feed. The priors have the errors of the fit, and 5 % more for wear and for
/// another batch of the material. A milling cut without a width has the project's, unless a slot explains the forces
/// better: that is refused.
[[nodiscard]] ForceFit fitForces(const Project& project, const std::vector<MeanForce>& cuts);

/// Keeps the project's process damping, and the measurement under this name.
void applyForceFit(Project& project, const ForceFit& fit, const std::string& name = {});

}  // namespace lobewise
