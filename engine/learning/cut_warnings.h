#pragma once

#include "engine/inference/correction.h"
#include "engine/results/analysis.h"

// Cuts count from 1 in these.

namespace lobewise {

[[nodiscard]] Messages warnAboutRepeats(const Project& project);

/// Names the cuts that were beyond a limit, and says if a limit cannot be kept.
[[nodiscard]] Messages warnAboutLoads(const Analysis& analysis);

/// Says if the width, the range or a doubt holds it back. `mayVary` says whether the width could be left open.
[[nodiscard]] Messages warnAboutPlan(const Analysis& analysis, bool mayVary);

/// With what to check. Nothing while the physics is in charge.
[[nodiscard]] std::optional<Message> describeDeparture(const Project& project, const Correction::Departure& departure,
                                                       std::span<const double> pModel);

/// Names the cuts that the learned physics model contradicts, and the likely cause; and priors that the cuts do.
/// `pModel` has its chance for each cut of the project, without any correction. `heardHz` is as in Posterior.
[[nodiscard]] Messages warnAboutModel(const Analysis& analysis, std::span<const double> pModel,
                                      std::optional<double> heardHz);

}  // namespace lobewise
