#pragma once

#include <cstdint>
#include <optional>

#include "engine/inference/likelihood.h"
#include "engine/planning/plan.h"
#include "engine/stability/solver_choice.h"

namespace lobewise {

struct LearnOptions {
    static constexpr Interval allowedSamples{16, 200000};

    SolverKind solver = SolverKind::Auto;
    Likelihood likelihood;
    PlanOptions plan;
    std::uint64_t seed = 1;
    /// Used at every speed if given. Otherwise the number follows from the solver's cost.
    std::optional<int> samples;
    /// Few samples and speeds, for a first picture.
    bool draft = false;
    /// Further cuts whose chance of being stable is wanted.
    std::vector<CutPoint> at;

    /// Throws an InputError that names the command line's option.
    void validate() const;
    bool operator==(const LearnOptions&) const = default;
};

}  // namespace lobewise
