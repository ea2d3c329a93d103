#pragma once

#include "engine/model/pole.h"
#include "engine/model/project.h"

namespace lobewise {

/// The dominant pole of one turning cut on the nominal machine, and what it depends on.
struct PoleStudy {
    static constexpr int paperSteps = 200;
    static constexpr Interval allowedSteps{8, 1000};

    Pole exact;
    std::optional<Pole> discretized;  ///< Nothing if the steps are too few to follow the vibration.
    std::vector<Sensitivity> sensitivities;
    /// Times Sensitivity::perShare, this is how far the multiplier of one step moves: the paper's measure.
    double multiplierPerHz = 0;
    Messages warnings;
};

/// `steps` are those of a revolution, in the full discretization.
[[nodiscard]] PoleStudy studyPole(const Project& project, const CutPoint& point, int steps = PoleStudy::paperSteps);

}  // namespace lobewise
