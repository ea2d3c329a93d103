#pragma once

#include "engine/inference/sampling.h"

namespace lobewise {

/// The mean and covariance of weighted samples, as a change of coordinates that makes them a standard normal.
class GaussianFit {
public:
    /// Correlations that the samples are too few to show are shrunk to zero, so any dimension works.
    GaussianFit(std::span<const Coordinates> places, std::span<const double> weights);

    [[nodiscard]] Coordinates whiten(const Coordinates& place) const;
    [[nodiscard]] Coordinates colour(const Coordinates& white) const;

private:
    Coordinates m_mean;
    std::vector<double> m_factor;  ///< The Cholesky factor of the covariance, by columns.
};

}  // namespace lobewise
