#pragma once

#include "engine/base/message.h"
#include "engine/milling/model/cutting_force.h"
#include "engine/model/project.h"
#include "engine/signal/recording.h"

namespace lobewise {

/// The forces on the tool over one revolution of a cut that does not vibrate.
struct Revolution {
    Project project;
    CutPoint point;
    std::vector<double> anglesDeg;  ///< Of the first tooth's tip.
    std::vector<CuttingForce> forces;
    std::array<std::vector<double>, 3> measuredN;  ///< At those angles; empty for an axis that was not.
    Messages warnings;

    /// For the values as entered.
    [[nodiscard]] static Revolution of(const Project& project, const CutPoint& point);
    /// Takes a revolution from the middle of the cut in a dynamometer's record. That knows neither the tool's angle nor
    /// its axes, so it is shifted, and each axis has the sign that fits best. Throws an InputError if it has no such
    /// revolution.
    void compareWith(std::span<const Track> tracks);
};

}  // namespace lobewise
