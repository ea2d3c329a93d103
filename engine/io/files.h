#pragma once

#include <cstdint>
#include <string>
#include <string_view>

#include "engine/base/input_error.h"

namespace lobewise {

// Paths are UTF-8. Every failure is an InputError that names the file and the cause.

inline constexpr std::int64_t mostTextBytes = std::int64_t{32} << 20;

[[nodiscard]] std::string readFile(const std::string& path, std::int64_t mostBytes);

/// The file as UTF-8, whichever way it was saved.
[[nodiscard]] Parsed<std::string> readTextFile(const std::string& path);

/// UTF-8 from UTF-8, UTF-16 or UTF-32, with or without a byte order mark, or from Windows-1252.
/// That last is a guess, and is warned of.
[[nodiscard]] Parsed<std::string> decodeText(std::string_view bytes);

/// Runs `parse` on the text of a file. Its errors name the file, and its warnings follow those of decoding.
template <class Parse>
[[nodiscard]] auto parseFile(const std::string& path, const Parse& parse) {
    try {
        const Parsed<std::string> text = readTextFile(path);
        auto parsed = parse(text.value);
        parsed.warnings.insert(parsed.warnings.begin(), text.warnings.begin(), text.warnings.end());
        return parsed;
    } catch (const InputError& error) {
        throw error.inFile(path);
    }
}

/// The file holds either its old bytes or all of the new ones, whenever the program or the machine stops.
void writeFileAtomically(const std::string& path, std::string_view bytes);

[[nodiscard]] bool sameFile(const std::string& first, const std::string& second);

}  // namespace lobewise
