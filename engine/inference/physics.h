#pragma once

#include "engine/inference/measured_evidence.h"
#include "engine/inference/sampling.h"
#include "engine/results/solver_choice.h"
#include "engine/stability/solver.h"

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

    /// What was measured in each cut, apart from its chatter frequency. `simulate` says whether there is time to
    /// compare the size of chatter.
    [[nodiscard]] virtual std::vector<MeasurementPtr> measurementsOf(const Project& project,
                                                                     const std::vector<Cut>& cuts,
                                                                     bool simulate) const = 0;
    /// Ahmadi's log-likelihood of the measured poles, for a process that takes poles.
    [[nodiscard]] virtual std::function<double(const ParameterSample&)> poleResidual(const Project& /*project*/,
                                                                                     double /*alpha*/) const {
        return {};
    }
    [[nodiscard]] virtual Findings describe(const Project& /*project*/, const WeightedSamples& /*posterior*/,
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
