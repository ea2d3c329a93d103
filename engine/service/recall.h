#pragma once

#include "engine/results/shop.h"

namespace lobewise {

// What a job takes from the shop's other jobs.

/// Nothing unless both have a job.
[[nodiscard]] Shares sharesOf(const Project& own, const Project& other);
/// The same, or what was carried.
[[nodiscard]] Shares sharesOf(const Project& own, const RememberedJob& other);

/// The project with the shop's most telling evidence as its memory. A tap test or measured forces become its priors,
/// unless it has its own. No cut is taken twice, or if the project has it too. Jobs that were left out stay so, and
/// those that the shop no longer has stay in the memory.
[[nodiscard]] Project recall(Project project, const Shop& shop, const Moment& now, const TaskControl& control = {});

/// After jobs were switched on or off: with the priors that the others give.
[[nodiscard]] Project withRememberedPriors(Project project, const TaskControl& control = {});
/// With the priors that follow from its job, in place of any that came from its memory.
[[nodiscard]] Project withOwnPriors(Project project, const TaskControl& control = {});

}  // namespace lobewise
