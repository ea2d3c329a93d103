#pragma once

#include "engine/service/analysis.h"
#include "engine/service/options.h"

namespace lobewise {

/// The main job: from priors and cuts to the posterior, the maps and the next cut.
/// Throws an InputError for a project or options that are not valid, and Cancelled when asked to stop.
[[nodiscard]] Analysis learn(const Project& project, const LearnOptions& options, const JobControl& control = {});

/// What learn() would give with another bound on the risk, without solving anything again.
[[nodiscard]] Analysis withRisk(Analysis analysis, std::optional<double> maxRisk);

}  // namespace lobewise
