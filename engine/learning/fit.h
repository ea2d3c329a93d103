#pragma once

#include "engine/inference/related_job.h"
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

/// What a project's memory adds to its cuts.
struct Recollection {
    std::vector<RelatedJob> jobs;
    double trust = 1;  ///< The chance that it holds for this job, before any cut.
    /// The model if it does not, where that is another than the project's.
    std::optional<Project> otherwise;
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
    ForecastPtr forecast;              ///< The posterior, with the chance that the memory is wrong.
    std::optional<double> trustInMemory;
};

/// The posterior of a valid project that has a model, from all of its cuts at once.
///
/// A stable cut may be a slip in the log, on which advice would break a tool. So one that beats all the plausible ones
/// is left out while the other cuts make it unlikely even at half its depth.
///
/// A memory may be of a spindle that has crashed since. So there are two posteriors, with it and without it, which
/// the project's own cuts weigh by their evidence.
[[nodiscard]] Fit fit(const Project& project, const FitOptions& options, const TaskControl& control,
                      const FitVariant& variant = {}, const Recollection& memory = {});

}  // namespace lobewise
