#pragma once

#include <string>
#include <vector>

#include "engine/base/message.h"
#include "engine/io/json_text.h"
#include "engine/model/project.h"

namespace lobewise {

inline constexpr int projectFormat = 1;

/// A valid project, or an InputError. Each override is PATH=VALUE and applies before the text is checked.
[[nodiscard]] Parsed<Project> parseProject(const std::string& text, const std::vector<std::string>& overrides = {});
[[nodiscard]] Parsed<Project> readProject(const std::string& path, const std::vector<std::string>& overrides = {});

/// The same in a fraction of the time: its job, its priors and its cuts, without correlations, curves or memory.
[[nodiscard]] Project parseOutline(const std::string& text);

[[nodiscard]] std::string formatProject(const Project& project);
/// An object with the one key "cuts", as in a project file, and the warnings.
[[nodiscard]] std::string formatCuts(const Parsed<std::vector<Cut>>& cuts);
// Parts of a project, as its file has them.
[[nodiscard]] Json modesJson(const std::vector<Mode>& modes);
[[nodiscard]] Json fieldsJson(const FieldSet& set);

void writeProject(const Project& project, const std::string& path);

}  // namespace lobewise
