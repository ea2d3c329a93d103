#pragma once

#include "engine/model/project.h"

// Cuts of another width, feed or direction than the project's own.

namespace lobewise {

/// That of a cut of this width and direction: with the material's chip load if the feed varies.
[[nodiscard]] Engagement engagementAt(const Project& project, const Variation& vary, double widthMm,
                                      MillingDirection side);

/// Whether a cut with one stands for a cut with the other: the widths lie within 3 %, and the direction is the same or
/// makes no difference, as in a slot.
[[nodiscard]] bool alike(const Project& project, const Engagement& first, const Engagement& second);

/// Its cuts keep what they were made with. A highest surface speed that follows from the job falls for a wider cut,
/// but never rises above the project's.
[[nodiscard]] Project withEngagement(Project project, const Engagement& other);

/// A stable cut for the log of `project`, which has values of its own only where they differ from the project's.
[[nodiscard]] Cut cutAt(const Project& project, const CutPoint& point, const Engagement& engagement);

}  // namespace lobewise
