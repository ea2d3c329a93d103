#pragma once

#include "app/cli/command_table.h"

namespace lobewise {

[[nodiscard]] CommandSpec newJobCommand();

/// Those that `new` and `tool` share.
[[nodiscard]] OptionSpecs assemblyOptions();
/// `assembly` with what those options say.
[[nodiscard]] Parsed<ToolAssembly> askedAssembly(const Request& request, ToolAssembly assembly);
/// From the table that the request names, or the program's. `option` is the one that gave the name.
[[nodiscard]] Parsed<Material> askedMaterial(const Request& request, const std::string& option);

/// The same error at the option that gives the key, if there is one.
[[nodiscard]] InputError atJobOption(const InputError& error);

/// The cuts of another job stay in the log, switched off.
[[nodiscard]] Project changedJob(const Request& request, Parsed<Project>& before, const Project& after);

}  // namespace lobewise
