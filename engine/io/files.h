#pragma once

#include <cstdint>
#include <string>
#include <string_view>

#include <functional>
#include "engine/base/input_error.h"

namespace lobewise {

// Paths are the bytes that the system has, in any encoding; those that start with ":/" are the program's resources.
// Every failure is an InputError that names the file and the cause.

inline constexpr std::int64_t mostTextBytes = std::int64_t{32} << 20;

[[nodiscard]] std::string readFile(const std::string& path, std::int64_t mostBytes);

/// The file as UTF-8, whichever way it was saved.
[[nodiscard]] Parsed<std::string> readTextFile(const std::string& path, const std::string& encoding = {});

/// UTF-8 from UTF-8, from Unicode with a byte order mark, or else from the code page that is `named`. Without a name
/// that is Windows-1252, with a warning.
[[nodiscard]] Parsed<std::string> decodeText(std::string_view bytes, const std::string& named = {});

/// As decodeText(), and refuses what is empty or not text.
[[nodiscard]] Parsed<std::string> textOfFile(std::string_view bytes, const std::string& encoding = {});

/// The first few kilobytes, by which a format is known.
[[nodiscard]] std::string fileStart(const std::string& path);

/// Runs `read`, and names the file in its errors.
template <class Read>
auto inFile(const std::string& path, const Read& read) {
    try {
        return read();
    } catch (const InputError& error) {
        throw error.inFile(path);
    }
}

/// Runs `parse` on the text of a file. Its errors name the file, and its warnings follow those of decoding.
template <class Parse>
[[nodiscard]] auto parseFile(const std::string& path, const Parse& parse) {
    return inFile(path, [&] {
        const Parsed<std::string> text = readTextFile(path);
        auto parsed = parse(text.value);
        parsed.warnings.insert(parsed.warnings.begin(), text.warnings.begin(), text.warnings.end());
        return parsed;
    });
}

/// The file holds either its old bytes or all of the new ones, whenever the program or the machine stops. A link is
/// followed, and a pipe or a device is written to.
void writeFileAtomically(const std::string& path, std::string_view bytes);

/// Runs `change` while no other Lobewise, on any computer, runs it for this file. The lock of one that was killed
/// lapses. Where the folder takes no lock, `change` runs all the same, and says why it cannot write.
void whileLocked(const std::string& path, const std::function<void()>& change);

/// SHA-256, in hexadecimal.
[[nodiscard]] std::string digestOf(std::string_view bytes);

[[nodiscard]] bool isPipeOrDevice(const std::string& path);
[[nodiscard]] bool sameFile(const std::string& first, const std::string& second);

}  // namespace lobewise
