#pragma once

#include "engine/base/message.h"
#include "engine/model/mean_force.h"

namespace lobewise {

struct ForceFit {
    FieldSet force;  ///< ktc, knc, kte and kne, each with a prior.
    std::vector<Correlation> correlations;
    std::vector<MeanForce> measured;  ///< As they act on the tool.
    std::vector<MeanForce> fitted;
    Messages warnings;
};

/// Least squares of the mean forces on the feed, for the project's tool, direction and radial depth. The priors have
/// the errors of the fit, and 5 % more for wear and for another batch of the material.
[[nodiscard]] ForceFit fitForces(const Project& project, std::vector<MeanForce> cuts);

/// Keeps the project's process damping.
void applyForceFit(Project& project, const ForceFit& fit);

}  // namespace lobewise
