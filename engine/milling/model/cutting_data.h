#pragma once

#include "engine/model/project.h"

// What tool makers would advise for a project that has a job. docs/jobs.md gives the rules.

namespace lobewise {

/// For its material, its tool's material and its width of cut.
[[nodiscard]] Interval surfaceSpeedsMMin(const Project& project);

/// The material's chip load, raised for the thinner chip of a light cut.
[[nodiscard]] double usualFeedMm(const Project& project);

/// Of the machine and of the tool.
[[nodiscard]] MachineLimits limitsOfJob(const Project& project);

/// The speeds that are worth testing, with round ends.
[[nodiscard]] Interval speedsOfJob(const Project& project);

/// For its material, its chip and the wear of its tool.
[[nodiscard]] FieldSet forceOfJob(const Project& project);

}  // namespace lobewise
