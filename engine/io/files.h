#pragma once

#include <cstdint>
#include <string>
#include <string_view>

namespace lobewise {

// Paths are UTF-8. Every failure is an InputError that names the file and the cause.

inline constexpr std::int64_t mostTextBytes = std::int64_t{32} << 20;

[[nodiscard]] std::string readFile(const std::string& path, std::int64_t mostBytes);

/// The file as UTF-8, whichever way it was saved.
[[nodiscard]] std::string readTextFile(const std::string& path);

/// UTF-8 from UTF-8, UTF-16 or UTF-32, with or without a byte order mark, or from Windows-1252.
[[nodiscard]] std::string decodeText(std::string_view bytes);

/// The file holds either its old bytes or all of the new ones, whenever the program or the machine stops.
void writeFileAtomically(const std::string& path, std::string_view bytes);

[[nodiscard]] bool sameFile(const std::string& first, const std::string& second);

}  // namespace lobewise
