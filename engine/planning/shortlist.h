#pragma once

#include "engine/planning/planner.h"

namespace lobewise {

/// The engagements that are worth a map, as indices of choices.
struct Shortlist {
    std::vector<std::size_t> forTests;       ///< At least one, and the most promising first.
    std::vector<std::size_t> forProduction;  ///< One for each kind of pass, and that of a best cut in doubt.

    /// From the first look at each choice, which may have a few speeds only. The first choice is the project's own.
    [[nodiscard]] static Shortlist of(std::span<const Choice> choices, const PlanOptions& options);

    /// Those for tests first, and each once.
    [[nodiscard]] std::vector<std::size_t> all() const;
};

}  // namespace lobewise
