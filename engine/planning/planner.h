#pragma once

#include "engine/results/analysis.h"

namespace lobewise {

/// What a test at each point is expected to add to the best removal rate: P(stable) x (rate - best rate), after
/// Karandikar and others. It is 0 where the gate admits no test, and for long shots.
[[nodiscard]] Grid expectedGain(const EngagementMap& map, const PlanSettings& settings, double bestRate);

/// At the speed of the highest expected gain, cut back in depth as far as the bound on the risk demands.
[[nodiscard]] std::optional<Proposal> bestTestOn(const EngagementMap& map, const PlanSettings& settings,
                                                 double bestRate);

/// The most that the limit of any speed is expected to add to the best removal rate, whatever the bound on the risk.
[[nodiscard]] double prospectCm3Min(const EngagementMap& map, const PlanSettings& settings, double bestRate);

/// Chooses the next test and its alternatives from the maps, says whether to stop, and shows the map of that test. The
/// plan must have its goal, its best cut, its production cuts and its confirmations. It solves nothing, so it can be
/// run again for another bound on the risk.
void planTests(Analysis& analysis);

}  // namespace lobewise
