#pragma once

#include "engine/service/analysis.h"

// Cuts count from 1 in these.

namespace lobewise {

[[nodiscard]] Messages warnAboutRepeats(const Project& project);

/// Names the cuts that the learned physics model contradicts, and the likely cause; and priors that the cuts do.
/// `pModel` has its chance for each cut of the project, without any correction.
[[nodiscard]] Messages warnAboutModel(const Analysis& analysis, std::span<const double> pModel);

}  // namespace lobewise
