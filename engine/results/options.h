#pragma once

#include <cstdint>
#include <optional>

#include "engine/results/likelihood.h"
#include "engine/results/map_library.h"
#include "engine/results/plan.h"
#include "engine/results/solver_choice.h"

namespace lobewise {

enum class LearnerKind { Auto, Physics, Hybrid, ModelFree };

template <>
struct Names<LearnerKind> {
    static constexpr std::array words{"auto", "physics", "hybrid", "model-free"};
};

enum class SamplerKind { Smc, Mcmc, Grid };

template <>
struct Names<SamplerKind> {
    static constexpr std::array words{"smc", "mcmc", "grid"};
};

struct LearnOptions {
    static constexpr Interval allowedSamples{16, 200000};

    SolverKind solver = SolverKind::Auto;
    Likelihood likelihood;
    PlanSettings plan;  ///< They override those of the project.
    std::uint64_t seed = 1;
    /// Used at every speed if given. Otherwise the number follows from the solver's cost.
    std::optional<int> samples;
    /// Few samples and speeds, for a first picture.
    bool draft = false;
    /// Further cuts whose chance of being stable is wanted. Their results mean nothing.
    std::vector<Cut> at;
    SamplerKind sampler = SamplerKind::Smc;
    int grid = 0;  ///< Values of each parameter for the grid sampler, unless there is a library.
    LibraryPtr library;
    std::optional<double> separateAtRpm;
    LearnerKind learner = LearnerKind::Auto;
    bool published = false;    ///< This and the next are for the model-free learner.
    bool linearPrior = false;  ///< Even if the project has a model to take the prior from.

    bool operator==(const LearnOptions&) const = default;
};

/// For a first picture. Only one sampler has a rough setting.
[[nodiscard]] LearnOptions draftOf(LearnOptions options);

/// With the paper's choices wherever `options` has the default.
[[nodiscard]] LearnOptions asInPaper(LearnOptions options, const Paper& paper);

}  // namespace lobewise
