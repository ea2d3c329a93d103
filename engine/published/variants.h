#pragma once

#include "engine/learning/fit.h"
#include "engine/results/analysis.h"

namespace lobewise {

// The papers' own variants, as the options name them. No other part of the engine reads those options.

/// The one that the options name, or that suits them. Throws an InputError for options that do not go together.
[[nodiscard]] LearnerKind learnerFor(const Project& project, const LearnOptions& options);

/// Whether it takes the project's model as it stands. A grid has no room for more parameters, and the physics learner
/// trusts the model.
[[nodiscard]] bool takesModelAsGiven(const LearnOptions& options, LearnerKind learner);

struct VariantFit : Fit {
    /// Those to report. In separated learning they pair the two stages, where the posterior's are the second's.
    std::vector<std::vector<double>> points;
    std::vector<std::pair<ParameterId, double>> held;  ///< By separated learning, at the peak of its first stage.
    AlphaChoice alpha;
};

/// fit(), with whatever the options replace in it. With none of them, it is just that.
[[nodiscard]] VariantFit fitAsAsked(const Project& project, const LearnOptions& options, LearnerKind learner,
                                    const TaskControl& control, Recollection memory = {});

/// First all else from the cuts above `options.separateAtRpm`, with no process damping; then, with those values held
/// at their posterior's peak, the damping from the other cuts.
[[nodiscard]] VariantFit fitSeparately(const Project& project, const LearnOptions& options, const TaskControl& control);

/// Of samples, by the physics learner.
[[nodiscard]] std::vector<double> publishedLogLikelihood(const Project& project, const LearnOptions& options,
                                                         std::span<const ParameterSample> samples,
                                                         const TaskControl& control);

/// Those of the library within the range, if there is one and it has enough. Else none.
[[nodiscard]] std::vector<double> speedsOfLibrary(const Project& project, const LearnOptions& options);

}  // namespace lobewise
