#pragma once

#include "engine/results/plan.h"

namespace lobewise {

// The widths, feeds and directions that a plan chooses from.

/// For a project whose cuts have a width.
[[nodiscard]] PassKind kindOfPass(const Project& project, const Engagement& engagement);

/// Whether no cut has been made in its direction within a factor of 1.5 of its width.
[[nodiscard]] bool isForecast(const Project& project, const Engagement& engagement);

/// That at which a logged cut would be run now; nothing if it differs in what may not vary.
[[nodiscard]] std::optional<Engagement> runnableAs(const Project& project, const Variation& vary, const Cut& cut);

/// Of the stable cuts that may be run now, the one with the highest removal rate within the limits.
[[nodiscard]] std::optional<BestCut> cutToBeat(const Project& project, const PlanSettings& settings,
                                               const Loads& loads);

/// The project's own, and as far as they may vary: that of the best cut, those beside it, and a ladder of widths.
[[nodiscard]] std::vector<Engagement> candidateEngagements(const Project& project, const PlanSettings& settings,
                                                           const std::optional<BestCut>& best);

}  // namespace lobewise
