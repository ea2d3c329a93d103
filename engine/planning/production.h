#pragma once

#include "engine/planning/maps.h"

namespace lobewise {

// A cut for production is sure: with PlannerOptions::sureChance it is stable with a margin in depth, and also with the
// speed 1 % off on either side, all at once.

/// The best sure cut at the speed and engagement of a stable test, and no deeper than that. With `kind`, only of tests
/// of that kind.
[[nodiscard]] std::optional<Production> productionCut(const Mapper& job, std::optional<PassKind> kind,
                                                      const TaskControl& control);

/// The best sure cut of a map, tested or not.
[[nodiscard]] std::optional<Production> startingCut(const Mapper& job, const EngagementMap& map,
                                                    const TaskControl& control);

/// For a job that has been done before and has no cut yet: as confirmations, those of its remembered tests that are
/// expected to give the best production cut, and that cut as the starting cut. Leaves the plan as it is if there is
/// none.
void addRememberedCut(Plan& plan, const Mapper& job, const TaskControl& control);

/// Tests on a map that are expected to give a clearly better production cut than one of this rate, the best first. They
/// lead from the wall of a lobe to its middle.
[[nodiscard]] std::vector<Proposal> confirmingTests(const Mapper& job, const EngagementMap& map, double productionRate,
                                                    const TaskControl& control);

}  // namespace lobewise
