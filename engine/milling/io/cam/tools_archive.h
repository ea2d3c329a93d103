#pragma once

#include <string>
#include <string_view>

#include "engine/base/task_control.h"

namespace lobewise {

// Fusion's .tools files, which are zip archives around the JSON file. Damage, and more than the limit of a library
// once unpacked, is an InputError.

[[nodiscard]] inline bool isToolsArchive(std::string_view bytes) {
    return bytes.starts_with("PK");
}

[[nodiscard]] std::string unpackedLibrary(std::string_view archive, const TaskControl& control);

/// `archive` with `library` in place of its own. With no archive, a new one.
[[nodiscard]] std::string packedLibrary(std::string_view archive, const std::string& library);

}  // namespace lobewise
