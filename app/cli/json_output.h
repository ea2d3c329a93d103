#pragma once

#include "engine/io/json_text.h"
#include "engine/results/analysis.h"
#include "engine/results/lobes.h"
#include "engine/results/options.h"

// Scripts rely on these keys: add to them, but never rename or remove one.

namespace lobewise {

/// To the digits that a result has; null if there is none, or if it is not finite.
[[nodiscard]] Json rounded(std::optional<double> value);

[[nodiscard]] Json summaryJson(const Summary& summary);
[[nodiscard]] Json relatedJson(const Project& project, const std::vector<UsedJob>& related);
[[nodiscard]] Json lobesJson(const Lobes& lobes);
[[nodiscard]] Json analysisJson(const Analysis& analysis, const LearnOptions& options);

}  // namespace lobewise
