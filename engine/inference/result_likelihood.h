#pragma once

#include <vector>

#include "engine/model/project.h"

namespace lobewise {

/// What a cut's result, and the size of its vibration, say about the margin m there: the distance to the limit as a
/// share of the depth, positive where stable. Its likelihood is
///
///     floor + sided Phi(side m / blur) + near exp(-m^2 / (2 nearWidth^2)).
struct ResultLikelihood {
    double floor = 0;  ///< For a result that is simply wrong.
    double sided = 0;
    double side = 1;
    double blur = 0;
    double near = 0;
    double nearWidth = 0;

    struct Average {
        double likelihood;
        double slope;  ///< This and the next: the derivatives of its logarithm by the mean.
        double bend;
    };

    /// Over a margin that is itself normal.
    [[nodiscard]] Average over(double mean, double variance) const;
};

/// The thickest chip of a cut, in um: the size that chatter soon reaches.
[[nodiscard]] double thickestChipUm(const Project& project, const Cut& cut);
/// Chatter so small that the cut must be at its limit.
[[nodiscard]] bool isSlightChatter(const Project& project, const Cut& cut);

/// For each of `cuts`. `wrong` is the share of results that are wrong.
[[nodiscard]] std::vector<ResultLikelihood> readCuts(const Project& project, const std::vector<Cut>& cuts, double wrong,
                                                     double blur);

}  // namespace lobewise
