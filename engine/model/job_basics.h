#pragma once

#include <optional>
#include <string>

#include "engine/model/material.h"

namespace lobewise {

/// What a shop knows without measuring, whatever the process. Priors, limits and the range follow from it.
struct JobBasics {
    std::string toolName;
    ToolCondition condition = ToolCondition::Used;
    std::string machineName;
    double highestRpm = 12000;
    std::optional<double> powerKw;
    std::optional<double> torqueNm;
    Material material;
    std::optional<double> surfaceSpeedMMin;  ///< The highest, in place of the material's.
    std::optional<Interval> speedsRpm;       ///< In place of all surface speeds.
    std::string tapTest;                     ///< The name of the one that gave modes, if any.
    /// Where Lobewise last ended the range of depths. While it still ends there, it follows the cuts.
    std::optional<double> mapDepthMm;

    bool operator==(const JobBasics&) const = default;
};

}  // namespace lobewise
