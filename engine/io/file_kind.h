#pragma once

#include <string>

namespace lobewise {

enum class FileKind { Project, Cuts, Modes, Forces, Frf, Recording, Tools, Program };

/// By its name, or else by its first lines.
[[nodiscard]] bool isPartProgram(const std::string& path);

/// What a dropped file most likely is. A table that fits nothing counts as cuts, whose importer asks about its columns.
[[nodiscard]] FileKind kindOfFile(const std::string& path);

}  // namespace lobewise
