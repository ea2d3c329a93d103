// A finishing job, run to its end on a simulated machine.
#pragma once

#include "tests/support/shop_jobs.h"

namespace lobewise::testing {

struct FinishingTrial {
    int cuts = 0;
    int walls = 0;  ///< That were measured.
    bool possible =
        false;           ///< The machine has a stable cut whose wall takes up three quarters of the tolerance at most.
    bool found = false;  ///< A production cut. The rest is of that.
    bool chatters = false;
    bool within = false;   ///< With its offset, all the way up the wall.
    double feedShare = 0;  ///< Of the job's feed at its highest speed.

    /// Makes the proposed cuts, and measures the foot of the first three stable walls to within about 1 um and 3 %.
    [[nodiscard]] static FinishingTrial of(const SimulatedShop& shop, double depthMm, double toleranceUm,
                                           std::uint64_t seed);
};

}  // namespace lobewise::testing
