#pragma once

#include "engine/learning/effort.h"
#include "engine/results/sampler_reports.h"

namespace lobewise {

/// Samples of the parameters, and what their sampler has to say.
struct Sampled {
    WeightedSamples parameters;
    double logEvidence = 0;
    std::optional<ChainReport> chains;
    Messages warnings;
};

/// What a published method does otherwise. Each part may be empty.
struct FitVariant {
    std::optional<SolverChoice> choice;  ///< This and the next go together.
    SolverPtr solver;
    std::optional<double> topMm;  ///< As in LimitSolver.
    bool simulate = true;         ///< As in Observations.
    /// The log-likelihood of the results, in place of the discrepancy's.
    std::function<double(const Observations&, std::span<const StabilityLimit>)> ofResults;
    Observations::Options resultOptions = Discrepancy::resultOptions;
    std::function<double(const ParameterSample&)> ofOthers;  ///< A further log-likelihood.
    std::function<Sampled(const ParameterSpace&, const SampleLikelihood&, std::size_t particles, const TaskControl&)>
        sampler;
};

struct Fit {
    std::shared_ptr<const Posterior> posterior;
    SolverChoice choice;
    double logEvidence = 0;
    std::optional<ChainReport> chains;
    Messages warnings;
    /// Stable cuts that the posterior leaves out, as indices of the project's.
    std::vector<std::size_t> doubted;
    std::vector<double> modelChances;  ///< For each cut of the project that counts, by the parameters alone.
};

/// The posterior of a valid project that has a model, from all of its cuts at once.
///
/// A stable cut may be a slip in the log, on which advice would break a tool. So one that beats all the plausible ones
/// is left out while the other cuts make it unlikely even at half its depth.
[[nodiscard]] Fit fit(const Project& project, const FitOptions& options, const TaskControl& control,
                      const FitVariant& variant = {});

}  // namespace lobewise
