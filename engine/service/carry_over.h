#pragma once

#include "engine/results/analysis.h"

namespace lobewise {

/// The target with that part of the source's posterior as its prior: a normal or lognormal for each uncertain value,
/// and their correlations. The source joins the target's memory, where its cuts tell of the model's discrepancy, and
/// keep the shop from teaching the same again.
[[nodiscard]] Parsed<Project> carryOver(const Analysis& source, Project target, Carried what);

}  // namespace lobewise
