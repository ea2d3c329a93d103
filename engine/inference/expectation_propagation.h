#pragma once

#include <cmath>
#include <span>

#include "engine/inference/discrepancy_regime.h"
#include "engine/inference/result_likelihood.h"

namespace lobewise {

struct Moments {
    double mean = 0;
    double variance = 0;
};

/// One cut, as one regime sees it.
struct LatentObservation {
    const ResultLikelihood& reading;
    const DiscrepancyBasis::Features& features;
    double margin;  ///< Before the error is added.
};

/// The normal distribution that stands for what the cuts say of the weights of a regime's features.
struct DiscrepancyFit {
    std::vector<double> mean;
    std::vector<double> covariance;
    std::vector<Moments> cavities;  ///< Of the margin at each cut, by all the other cuts.
    double logLikelihood = 0;

    /// By expectation propagation (Minka, 2001), with passesFor() passes over the cuts. It ends after any pass that
    /// puts the log likelihood below `hopeless`.
    [[nodiscard]] static DiscrepancyFit of(const DiscrepancyBasis& basis, std::span<const LatentObservation> cuts,
                                           double hopeless = -HUGE_VAL);

    /// One pass judges each cut by those before it alone. Where the error is wider than the blur of a cut, that leaves
    /// chances out by 0.1 and more, so later passes judge each again by all the others.
    [[nodiscard]] static int passesFor(const DiscrepancyRegime& regime, std::size_t cuts);
};

}  // namespace lobewise
