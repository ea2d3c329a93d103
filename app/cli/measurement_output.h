#pragma once

#include "app/cli/json_output.h"
#include "app/cli/request.h"

#include <functional>

namespace lobewise {

/// That of --project, if there is one. Throws an InputError if --save-as has none, or cannot be written.
[[nodiscard]] Parsed<std::optional<Project>> targetOf(const Request& request);

/// Writes the changed project if --save-as asks for it.
void saveCopy(const Request& request, std::optional<Project> project, const std::function<void(Project&)>& change);

/// Prints the warnings, and returns the result in the form that was asked for.
[[nodiscard]] std::string resultOutput(const Request& request, Json json, const std::string& text,
                                       const Messages& warnings);

[[nodiscard]] std::string modesText(const std::vector<Mode>& modes);
[[nodiscard]] std::string fieldsText(const FieldSet& set);

/// A project without a model may get its two halves one at a time.
[[nodiscard]] Project withHalfOfModel(Project project, const std::function<void(Project&)>& change);

}  // namespace lobewise
