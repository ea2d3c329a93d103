#pragma once

#include "engine/inference/predictor.h"
#include "engine/results/options.h"

namespace lobewise {

/// What the cuts make of the priors.
struct Posterior : WeightedMachines {
    Effort effort;  ///< That it was found with.
    double logEvidence = 0;
    std::optional<ChainReport> chains;
    AlphaChoice alpha;
    std::shared_ptr<const CorrectionSamples> corrections;  ///< Of the hybrid learner.
    SolverChoice choice;
    SolverPtr solver;                                  ///< That knows these machines.
    std::vector<std::pair<ParameterId, double>> held;  ///< By separated learning, at the peak of its first stage.
    /// Of chatter for which modes were added. Points and machines have those after the project's own.
    std::optional<double> heardHz;
    Messages warnings;
};

/// By the sampler of valid options, from all cuts at once. With `corrected`, the model's error is learned too.
[[nodiscard]] Posterior inferPosterior(const Project& project, const LearnOptions& options, bool corrected,
                                       const TaskControl& control);

/// First all else from the cuts above `options.separateAtRpm`, with no process damping; then, with those values held
/// at their posterior's peak, the damping from the other cuts. Points pair the two stages; machines are the second's.
[[nodiscard]] Posterior inferSeparately(const Project& project, const LearnOptions& options,
                                        const TaskControl& control);

/// With the force coefficients that 95 % of the machines stay below, and the median stiffnesses.
[[nodiscard]] ParameterSample hardestOf(const Posterior& posterior);

/// Those of a library, if it has enough of them in the range.
[[nodiscard]] std::vector<double> speedsOfMap(const Project& project, const LearnOptions& options,
                                              const Effort& effort);

}  // namespace lobewise
