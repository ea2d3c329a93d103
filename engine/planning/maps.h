#pragma once

#include "engine/results/analysis.h"

namespace lobewise {

/// The project with this engagement, and with the speeds that cuts of it may have: where those follow from a job, a
/// wider cut or a higher feed gets lower ones.
[[nodiscard]] Project viewAt(const Project& project, const Engagement& engagement);

/// Maps the cuts of one job.
struct Mapper {
    const Project& project;  ///< With the cuts that count.
    const Forecast& forecast;
    const Loads& loads;
    const PlanSettings& settings;

    std::vector<double> givenRpm;     ///< In place of the speeds of the range, unless it is empty.
    std::vector<Cut> rememberedCuts;  ///< Made when this very job was done before.

    /// With its chances, and no information. Where the range of depths follows the cuts, it reaches above all that are
    /// worth testing, in round steps.
    [[nodiscard]] EngagementMap map(const Engagement& engagement, std::size_t mostSpeeds, Detail detail,
                                    const TaskControl& control) const;
};

}  // namespace lobewise
