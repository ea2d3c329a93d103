#pragma once

#include "engine/model/project.h"

namespace lobewise {

// What tool makers would advise for a project that has a milling job. docs/jobs.md gives the rules.

/// Nothing unless the job gives its width as a share of the diameter.
[[nodiscard]] std::optional<double> widthOfShareMm(const Project& project);

/// The material's chip load, raised for the thinner chip of a light cut.
[[nodiscard]] double usualFeedMm(const Project& project);
/// The same at another width. A project without a job keeps the chip that its own feed gives.
[[nodiscard]] double thinnedFeedMm(const Project& project, double widthMm);
// These three are as in Process.
[[nodiscard]] double coolingOfCutter(const Project& project);
[[nodiscard]] double reachOfCutterMm(const Project& project);
[[nodiscard]] MachineLimits limitsOfCutter(const Project& project);

/// The share of the feed that the shape of the edge leaves of the thickest chip: at the depth that the plan fixes, or
/// else on the flank.
[[nodiscard]] double chipThinningOf(const Project& project);

}  // namespace lobewise
