#pragma once

#include "engine/results/map_library.h"

namespace lobewise {

/// Throws an InputError that names every shard that is missing, repeated, unreadable or of another library.
[[nodiscard]] MapLibrary mergeShards(const std::vector<std::string>& paths);

}  // namespace lobewise
