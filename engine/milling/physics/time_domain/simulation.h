#pragma once

#include "engine/milling/physics/time_domain/plain_run.h"
#include "engine/model/names.h"

namespace lobewise {

struct SimulationOptions {
    double recordSeconds = 0.5;  ///< At least; the record also holds enough periods to tell the kind of chatter.
};

/// The cut at the top of the query's depths.
[[nodiscard]] Simulation simulate(const StabilityQuery& query, const ParameterSample& machine,
                                  const SimulationOptions& options, const TaskControl& control);

}  // namespace lobewise
