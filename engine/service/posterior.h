#pragma once

#include "engine/inference/predictor.h"
#include "engine/inference/sampling.h"
#include "engine/model/parameter_space.h"
#include "engine/service/options.h"

namespace lobewise {

/// Of the residual likelihood; empty for any other.
struct AlphaChoice {
    std::optional<double> chosen;
    std::vector<double> tried;  ///< Empty if it was given.
    std::vector<double> logEvidences;
};

/// What the cuts make of the priors, as weighted machines. Any leading part of them is a fair sample too.
struct Posterior {
    std::vector<std::vector<double>> points;  ///< In the ParameterSpace of the project.
    std::vector<Machine> machines;
    std::vector<double> weights;
    double logEvidence = 0;
    std::optional<ChainReport> chains;
    AlphaChoice alpha;
    std::shared_ptr<const CorrectionSamples> corrections;  ///< Of the hybrid learner.
    SolverChoice choice;
    SolverPtr solver;                                  ///< That knows these machines.
    std::vector<std::pair<ParameterId, double>> held;  ///< By separated learning, at the peak of its first stage.
    Messages warnings;
};

/// Does not depend on the seed.
[[nodiscard]] SolverChoice solverFor(const Project& project, SolverKind wanted, const JobControl& control);

/// By the sampler of the resolved options, from all cuts at once.
[[nodiscard]] Posterior inferPosterior(const Project& project, const LearnOptions& options, const JobControl& control);

/// First all else from the cuts above `options.separateAtRpm`, with no process damping; then, with those values held
/// at their posterior's peak, the damping from the other cuts. Points pair the two stages; machines are the second's.
[[nodiscard]] Posterior inferSeparately(const Project& project, const LearnOptions& options, const JobControl& control);

}  // namespace lobewise
