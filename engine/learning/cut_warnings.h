#pragma once

#include "engine/inference/discrepancy.h"
#include "engine/results/analysis.h"

// Cuts count from 1 in these.

namespace lobewise {

[[nodiscard]] Messages warnAboutRepeats(const Project& project);

/// Names the cuts that were beyond a limit, and says if a limit cannot be kept.
[[nodiscard]] Messages warnAboutLoads(const Analysis& analysis);

/// Says if the width or the range holds it back. `mayVary` says whether the width could be left open.
[[nodiscard]] Messages warnAboutPlan(const Analysis& analysis, bool mayVary);

/// A feed that suits a light cut overloads the edge in a wide one.
[[nodiscard]] Messages warnAboutChips(const Analysis& analysis);

/// Asks about the cuts that count for nothing yet.
[[nodiscard]] Messages warnAboutDoubts(const Analysis& analysis);

/// With what to check. Nothing while the physics is in charge.
[[nodiscard]] std::optional<Message> describeDeparture(const Project& project, const Discrepancy::Departure& departure,
                                                       std::span<const double> pModel);

/// Names the cuts that the learned physics model contradicts, and the likely cause; and priors that the cuts do.
/// `pModel` has its chance for each cut of the project, without any correction. `partHz` is that of a mode that
/// the project does not have, and that the cuts have found.
[[nodiscard]] Messages warnAboutModel(const Analysis& analysis, std::span<const double> pModel,
                                      std::optional<double> partHz);

}  // namespace lobewise
