#pragma once

#include <functional>

#include "engine/results/plan.h"

namespace lobewise {

/// What a plan is made from.
struct Outlook {
    const Grid& probability;
    const Grid& information;  ///< About the map for that goal, and else about the parameters.
    const Loads& loads;
    /// The chances of stable cuts between the points of the map.
    std::function<std::vector<double>(const std::vector<CutPoint>&)> exactChances;
};

[[nodiscard]] Plan makePlan(const Project& project, const Outlook& outlook, const PlanOptions& options);

/// All that makePlan() chooses from, whatever their risk. By depth and then by speed, which is how ties are broken.
[[nodiscard]] std::vector<Proposal> weighedCuts(const Project& project, const Outlook& outlook,
                                                const PlanOptions& options);

}  // namespace lobewise
