#pragma once

#include "engine/results/plan.h"

// Ways to a higher removal rate that look further than the next cut. `cuts` are all that may be proposed, whatever
// their risk, by depth. `bestRate` is 0 while no cut has been stable.

namespace lobewise {

/// Sets the worth of the cuts of a job, whose limit may be out by a factor of ten or more. The plain gain would spend
/// its first cuts on long shots, and its last on slivers above the best cut.
///
/// So a speed is worth what its whole limit is expected to add to the logarithm of the rate, whatever the risk. That
/// goes to the cut within the bound that about halves the doubt there, or else to the deepest step towards it.
/// Early on, small gains and speeds that have been cut count for less, or a far better lobe is found too late.
/// While widths are compared, each can have only a few cuts, so the steps are bolder and none is a sliver.
void weighByProspect(std::vector<Proposal>& cuts, const Project& project, const Variation& vary, double maxRisk);

/// Testing stops below this share of the best rate. A prospect is two or three times the gain of its best single cut.
[[nodiscard]] double worthwhileProspect(const Project& project, const Variation& vary);

/// Where no cut within the bound gains much itself: the one that leads towards the best of those beyond it.
[[nodiscard]] std::optional<Proposal> steppingStone(const std::vector<Proposal>& cuts, double maxRisk,
                                                    double worthwhile);

}  // namespace lobewise
