#pragma once

#include "engine/inference/effort.h"
#include "engine/inference/measured_evidence.h"
#include "engine/inference/weighted_machines.h"

namespace lobewise {

/// All in which processes differ that needs a solver. It has no state, and each project that is passed is of its
/// process.
class Physics {
public:
    virtual ~Physics() = default;

    /// `machines` starts with the nominal one; a few more from the prior may follow. Throws an InputError for a solver
    /// that the process lacks.
    [[nodiscard]] virtual SolverChoice chooseSolver(SolverKind wanted, const Project& project,
                                                    std::span<const ParameterSample> machines,
                                                    const TaskControl& control) const = 0;
    /// Whether that can be the choice.
    [[nodiscard]] virtual bool chooses(SolverKind kind) const = 0;
    [[nodiscard]] virtual SolverPtr makeSolver(const SolverChoice& choice, Accuracy accuracy) const = 0;

    /// Throws an InputError for options of another process.
    virtual void validate(const LearnOptions& options) const = 0;
    virtual void adjust(Effort& /*effort*/, const LearnOptions& /*options*/) const {}
    /// Appends modes for chatter that was heard where the project has none, and gives its frequency.
    virtual std::optional<double> addHeardMode(Project& /*project*/) const { return std::nullopt; }
    /// `simulate` says whether there is time to compare the frequency and size of chatter.
    [[nodiscard]] virtual MeasuredEvidence evidenceOf(const Project& project, std::vector<Cut> cuts,
                                                      const Likelihood& likelihood, bool simulate) const = 0;
    [[nodiscard]] virtual Findings describe(const Project& /*project*/, const WeightedMachines& /*posterior*/,
                                            const TaskControl& /*control*/) const {
        return {};
    }
    /// About values that are legal but cannot be meant.
    [[nodiscard]] virtual Messages warnAbout(const ParameterSample& /*nominal*/) const { return {}; }

    /// Adds to a simulated cut, which has its result, what a sensor would have measured.
    virtual void listenTo(Cut& cut, const Project& project, const ParameterSample& machine,
                          const TaskControl& control) const = 0;
};

}  // namespace lobewise
