#include "engine/service/options.h"

#include "engine/base/input_error.h"
#include "engine/model/validation.h"

namespace lobewise {

void LearnOptions::validate() const {
    requireWithin(likelihood.sigmaMm, limits::depthMm, "--sigma-mm");
    requireWithin(plan.maxRisk, {0, 1}, "--max-risk");
    if (samples) requireWithin(*samples, allowedSamples, "--samples");
    if ((sampler == SamplerKind::Grid) != (grid > 0 || library))
        throw InputError("--sampler",
                         translate("Engine", "grid goes with --grid N or --library FILE, and no other sampler does"));
    if (library && solver != SolverKind::Auto && solver != library->plan().solver)
        throw InputError("--solver",
                         translate("Engine", "the library was built with %1").arg(nameOf(library->plan().solver)));
    if (library && grid > 0 && grid != library->plan().grid)
        throw InputError("--grid", translate("Engine", "the library was built with %1").arg(library->plan().grid));
    if (separateAtRpm) requireWithin(*separateAtRpm, limits::speedRpm, "--separate-at");
    for (const CutPoint& point : at) {
        requireWithin(point.speedRpm, limits::speedRpm, "--at, speed");
        requireWithin(point.depthMm, {0, limits::depthMm.high}, "--at, depth");
    }
}

}  // namespace lobewise
