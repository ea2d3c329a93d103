#pragma once

#include <cmath>
#include <span>

#include "engine/inference/cut_reading.h"
#include "engine/inference/error_regime.h"

namespace lobewise {

/// One cut, as one regime sees it.
struct Sighting {
    const CutReading& reading;
    const ErrorBasis::Features& features;
    double margin;  ///< Before the error is added.
};

/// The normal distribution that stands for what the cuts say of the weights of a regime's features.
struct ErrorFit {
    std::vector<double> mean;
    std::vector<double> covariance;
    double logLikelihood = 0;

    /// By expectation propagation (Minka, 2001), with passesFor() passes over the cuts. It ends after any pass that
    /// puts the log likelihood below `hopeless`.
    [[nodiscard]] static ErrorFit of(const ErrorBasis& basis, std::span<const Sighting> cuts,
                                     double hopeless = -HUGE_VAL);

    /// One pass judges each cut by those before it alone. Where the error is wider than the blur of a cut, that leaves
    /// chances out by 0.1 and more, so later passes judge each again by all the others.
    [[nodiscard]] static int passesFor(const ErrorRegime& regime, std::size_t cuts);
};

}  // namespace lobewise
