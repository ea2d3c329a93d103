#pragma once

#include "engine/results/analysis.h"

namespace lobewise {

enum class Carried {
    All,    ///< The same tool and material, at another width, say.
    Force,  ///< The same material on another machine.
    Modes,  ///< The same machine and tool in another material.
};

template <>
struct Names<Carried> {
    static constexpr std::array words{"all", "force", "modes"};
};

/// The target with that part of the source's posterior as its prior: a normal or lognormal for each uncertain value,
/// and their correlations. With the modes goes the model's discrepancy, as the cuts that tell of it.
[[nodiscard]] Parsed<Project> carryOver(const Analysis& source, Project target, Carried what);

}  // namespace lobewise
