#pragma once

#include <optional>

#include "engine/base/grid.h"
#include "engine/model/project.h"

namespace lobewise {

struct PlanOptions {
    double maxRisk = 1;  ///< The largest chance of chatter that a proposed cut may have.
    /// Testing stops when the expected gain falls below this share of the best removal rate.
    double worthwhileGain = 0.02;

    bool operator==(const PlanOptions&) const = default;
};

struct Proposal : CutPoint {
    double pStable = 0;
    double gainCm3Min = 0;
};

struct BestCut {
    std::size_t index = 0;  ///< In the project's cuts.
    double removalRateCm3Min = 0;
};

struct Plan {
    Grid gain;                     ///< The expected gain in removal rate, cm^3/min.
    std::optional<Proposal> next;  ///< None where no cut could gain anything.
    std::optional<BestCut> best;
    bool stop = false;
};

/// Whether two cuts were made so alike that they should have the same result.
[[nodiscard]] bool sameSetting(const Project& project, const Cut& first, const Cut& second);

/// The stable cut with the highest removal rate, unless the same cut has also failed.
[[nodiscard]] std::optional<BestCut> bestCut(const Project& project);

[[nodiscard]] Plan makePlan(const Project& project, const Grid& probability, const PlanOptions& options);

}  // namespace lobewise
