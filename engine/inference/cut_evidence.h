#pragma once

#include "engine/inference/likelihood.h"
#include "engine/stability/solver.h"

namespace lobewise {

/// The cuts of a project that are switched on, as a likelihood of machines. The solver runs once for each tested
/// speed and engagement, and the order of the cuts has no effect.
class CutEvidence {
public:
    /// The search for transitions ends at `deepestMm`, unless a cut itself comes near that.
    CutEvidence(const Project& project, const Likelihood& likelihood, SolverPtr solver, double deepestMm = INFINITY);

    [[nodiscard]] std::vector<double> logLikelihood(std::span<const Machine> machines, const JobControl& control) const;
    /// Roughly the processor seconds for one machine.
    [[nodiscard]] double cost(const Machine& machine) const;

private:
    struct Group {
        StabilityQuery query;
        std::vector<Cut> cuts;
    };

    Likelihood m_likelihood;
    SolverPtr m_solver;
    std::vector<Group> m_groups;
};

}  // namespace lobewise
