#pragma once

#include <functional>
#include <set>

#include "engine/results/plan.h"

namespace lobewise {

/// What a plan is made from.
struct Outlook {
    const Grid& probability;
    const Grid& information;  ///< About the map for that goal, and else about the parameters.
    const Loads& loads;
    /// The chances of stable cuts between the points of the map.
    std::function<std::vector<double>(const std::vector<CutPoint>&)> exactChances;
    /// The map has few machines or few speeds, so it only says where to look for a production cut.
    bool rough = false;
    /// Where it rests on cuts of other widths, a production cut must be sure to this many times its depth.
    std::optional<double> wideMargin;
    bool heedsCuts = false;  ///< As in Analysis.
};

/// One of the engagements that a cut may have, as the project with that engagement.
struct Choice {
    const Project& project;
    Outlook outlook;
};

/// One speed of the map of one engagement.
using MapColumn = std::pair<double, Engagement>;

[[nodiscard]] inline MapColumn columnOf(const Proposal& cut) {
    return {cut.speedRpm, cut.engagement};
}

[[nodiscard]] Plan makePlan(const Project& project, const Outlook& outlook, const PlanOptions& options);

/// A plan with neither a production cut nor a map of gains, whose tests may be of any of at least one choice.
[[nodiscard]] Plan planTests(std::span<const Choice> choices, const PlanOptions& options);

/// Takes from `known` all that does not depend on the bound on the risk, and offers its confirmation as a test.
void addProduction(Plan& plan, const Plan& known, const Project& project, const PlanOptions& options);

/// What a test at each point is expected to add to the best removal rate.
[[nodiscard]] Grid gainOf(const Project& project, const Grid& probability);

/// All that makePlan() chooses from, whatever their risk. By depth and then by speed, which is how ties are broken.
[[nodiscard]] std::vector<Proposal> weighedCuts(const Project& project, const Outlook& outlook,
                                                const PlanOptions& options);
/// Likewise for planTests().
[[nodiscard]] std::vector<Proposal> weighedCuts(std::span<const Choice> choices, const PlanOptions& options);

/// Those of the few best cuts, for a bold and for a careful user. No bound of the user's may count here, or the map
/// would change with it.
[[nodiscard]] std::set<MapColumn> contendersOf(std::span<const Choice> choices, const Variation& vary);

}  // namespace lobewise
