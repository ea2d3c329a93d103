#pragma once

#include "engine/model/project.h"

namespace lobewise {

// A tool may be alike in x and y. Each of its modes then has a twin with the same priors, and the correlations of the
// two are what links them, so the link needs no key of its own.

/// Whether the process has such tools.
[[nodiscard]] bool canLinkModes(const Project& project);

[[nodiscard]] bool hasLinkedModes(const Project& project);

/// Puts twins of the tool's modes in one direction in place of those in the other. That direction is the one of `mode`,
/// if it is the tool's.
void linkModes(Project& project, int mode);

/// The two directions keep their priors, and become independent.
void unlinkModes(Project& project);

/// After an edit of that mode.
void passToTwin(Project& project, int mode);

}  // namespace lobewise
