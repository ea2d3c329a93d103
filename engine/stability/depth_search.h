#pragma once

#include <functional>
#include <limits>
#include <span>
#include <vector>

#include "engine/stability/solver.h"

namespace lobewise {

struct Probe {
    int machine = 0;
    double depth = 0;  ///< m.
};

/// Fills in how fast vibration grows at each probe: negative where stable, and continuous in depth.
using GrowthFunction = std::function<void(std::span<const Probe> probes, std::span<double> growth)>;

struct DepthSearchOptions {
    /// The first scan steps by the top depth over this.
    int scanSteps = 16;
    /// However deep the range, stable depths are scanned in steps of at most the lowest chatter depth over this.
    int stepsBelowLimit = 4;
    /// A near miss is searched for a thin island down to this share of its depth.
    double thinnestIsland = 0.02;
    /// Of a transition, as a share of its depth.
    double tolerance = 0.003;
    /// A bracket of this many tolerances may be closed by a straight line. Less where growth is not smooth.
    double widestBracket = 40;
    /// The scan ends where growth is above this. What it can miss is a stable island, so it errs on the safe side.
    double hopelessGrowth = std::numeric_limits<double>::infinity();
};

/// Finds every change of sign of `growth` for many machines at once, asking for probes in large batches.
[[nodiscard]] std::vector<DepthProfile> searchDepths(int machines, Interval depths, const DepthSearchOptions& options,
                                                     const GrowthFunction& growth);

}  // namespace lobewise
