#pragma once

#include "engine/service/analysis.h"
#include "engine/service/lobes.h"
#include "engine/service/options.h"

// Scripts rely on these keys: add to them, but never rename or remove one.

namespace lobewise {

[[nodiscard]] std::string lobesJson(const Lobes& lobes);
[[nodiscard]] std::string analysisJson(const Analysis& analysis, const LearnOptions& options);
[[nodiscard]] std::string writtenJson(const std::string& path, const Messages& warnings);

}  // namespace lobewise
