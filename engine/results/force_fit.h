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

}  // namespace lobewise
