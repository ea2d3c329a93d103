#pragma once

#include "engine/results/map_library.h"

// docs/libraries.md has the format. Every failure is an InputError that names the file and the cause.

namespace lobewise {

inline constexpr int libraryFormat = 1;

[[nodiscard]] std::string libraryHeader(const LibraryPlan& plan, const Shard& shard);
/// What follows the header, once for each block.
[[nodiscard]] std::string libraryChunk(std::string_view packed);

/// A finished library or shard.
[[nodiscard]] MapLibrary readLibrary(const std::string& path);
/// A finished library that is no shard, and fits the project.
[[nodiscard]] LibraryPtr readLibraryFor(const Project& project, const std::string& path);

/// Takes chunks until one is damaged or cut short, and returns the number of bytes that were good.
std::size_t appendChunks(std::string_view bytes, MapLibrary& library);

void writeLibrary(const MapLibrary& library, const std::string& path);

}  // namespace lobewise
