#pragma once

#include "engine/base/task_control.h"
#include "engine/results/shop.h"
#include "engine/results/width_map.h"

namespace lobewise {

/// The main task: fit, plan and describe; from priors and cuts to the posterior, the maps and the next cut.
/// Throws an InputError for a project or options that are not valid, and Cancelled when asked to stop.
[[nodiscard]] Analysis learn(const Project& project, const LearnOptions& options, const TaskControl& control = {});

/// With the usual options.
[[nodiscard]] JobCard cardOf(const Project& project, const TaskControl& control);

/// Why learn() refuses to vary the width, feed or direction of this project's cuts; nothing if it does not.
[[nodiscard]] std::optional<Message> objectionToVarying(const Project& project, const LearnOptions& options);

/// What learn() would give with another bound on the risk, without solving anything again.
[[nodiscard]] Analysis withRisk(Analysis analysis, std::optional<double> maxRisk);

struct Rival {
    Project project;
    LearnOptions options;
};

/// What a project is compared with: `other`, or without one the project itself before any cut. Of the options, only
/// those that suit any project are used.
[[nodiscard]] Rival rivalOf(const Project& project, const std::optional<Project>& other, const LearnOptions& options);

/// Each width is solved for itself, so the map is coarser than that over depth.
[[nodiscard]] WidthMap findWidthMap(const Project& project, const LearnOptions& options, double depthMm,
                                    const TaskControl& control = {});

/// What learn() knows of a valid project, without any map or plan.
[[nodiscard]] Analysis knowledgeOf(const Project& project, const LearnOptions& options,
                                   const TaskControl& control = {});

/// For each cut, its chance of being stable before it was made. Where none was stated, it is worked out roughly from
/// the cuts before it, and in a long log from those before its batch.
[[nodiscard]] std::vector<double> forecastsOf(const Project& project, const LearnOptions& options,
                                              const TaskControl& control = {});

}  // namespace lobewise
