#pragma once

#include "engine/model/project.h"
#include "engine/results/analysis.h"
#include "engine/results/depth_profile.h"
#include "engine/results/options.h"
#include "engine/results/solver_choice.h"

namespace lobewise {

/// The stability of one machine, speed by speed: a project's nominal one, or the median of a posterior.
struct Lobes {
    Project project;
    SolverChoice solver;
    std::vector<double> speedsRpm;
    std::vector<DepthProfile> profiles;
    Messages warnings;
    bool measured = false;            ///< From an FRF, not from the modes.
    std::vector<DepthProfile> ofFit;  ///< With those: the same from the modes that were fitted to it, if any.
    std::optional<LimitCurves> band;  ///< This and the next: of a posterior.
    Grid probability;
};

/// The speeds of the range; where it does not give their number, enough of them to draw sharp lobes.
[[nodiscard]] inline std::vector<double> speedsForDrawing(const Range& range) {
    return evenlySpaced(range.speedRpm, range.speedPoints.value_or(801));
}

[[nodiscard]] LimitCurves bandOf(std::vector<double> speedsRpm, std::span<const LimitSamples> limits);

/// Those of the posterior, at the speeds of its map.
[[nodiscard]] Lobes learnedLobes(const Analysis& analysis);

/// The same at any speeds. A limit far beyond the flutes is not looked for, and has no transition.
[[nodiscard]] Lobes learnedLobes(const Analysis& analysis, const std::vector<double>& speedsRpm,
                                 const TaskControl& control = {});

/// Those of its map, and more between them if they are too few for smooth lobes and the solver is quick.
[[nodiscard]] std::vector<double> speedsForDrawing(const Analysis& analysis, const LearnOptions& options);

}  // namespace lobewise
