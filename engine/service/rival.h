#pragma once

#include "engine/service/analysis.h"

namespace lobewise {

/// What a project is compared with: `other`, or without one the project itself before any cut. Of the options, only
/// those that suit any project are used.
[[nodiscard]] Analysis learnRival(const Project& project, const std::optional<Project>& other,
                                  const LearnOptions& options, const JobControl& control = {});

}  // namespace lobewise
