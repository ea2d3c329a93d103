#pragma once

#include "engine/service/analysis.h"
#include "engine/service/lobes.h"
#include "engine/service/options.h"

namespace lobewise {

[[nodiscard]] std::string lobesText(const Lobes& lobes);
[[nodiscard]] std::string analysisText(const Analysis& analysis, const LearnOptions& options);

}  // namespace lobewise
