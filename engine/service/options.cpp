#include "engine/service/options.h"

#include "engine/model/validation.h"

namespace lobewise {

void LearnOptions::validate() const {
    requireWithin(likelihood.sigmaMm, limits::depthMm, "--sigma-mm");
    requireWithin(plan.maxRisk, {0, 1}, "--max-risk");
    if (samples) requireWithin(*samples, allowedSamples, "--samples");
    for (const CutPoint& point : at) {
        requireWithin(point.speedRpm, limits::speedRpm, "--at, speed");
        requireWithin(point.depthMm, {0, limits::depthMm.high}, "--at, depth");
    }
}

}  // namespace lobewise
