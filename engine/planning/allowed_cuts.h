#pragma once

#include "engine/planning/planner.h"

namespace lobewise {

/// A production cut must have this chance, at this many times its depth.
inline constexpr double sureChance = 0.9;
inline constexpr double depthMargin = 1.1;

/// The cut with the highest removal rate that has 10 % of depth in hand: either a deeper one was seen stable at its
/// speed, or it is at least 90 % likely to be stable that much deeper and with the speed 1 % off.
[[nodiscard]] std::optional<Production> productionCut(const Project& project, const Outlook& outlook);

/// The cut for production that the best stable cut would give, if that is not sure enough until it has been run itself
/// and is clearly better than `production`.
[[nodiscard]] std::optional<Proposal> confirmingCut(const Project& project, const Outlook& outlook,
                                                    const std::optional<Production>& production);

[[nodiscard]] inline bool withinRisk(const Proposal& cut, double maxRisk) {
    return 1 - cut.pStable <= maxRisk;
}

}  // namespace lobewise
