#pragma once

#include "engine/model/project.h"
#include "engine/signal/modal_fit.h"

namespace lobewise {

/// Modes with their priors, and how those go together. Correlations count modes from the first of these.
struct ModalPrior {
    std::vector<Mode> modes;
    std::vector<Correlation> correlations;
};

/// The errors of a fit, widened for the difference between a tap test and a cut: a turning spindle has other
/// bearings than a standing one, and a workpiece loses material.
[[nodiscard]] ModalPrior priorOfFit(std::span<const FittedMode> modes, Body body, Axis axis);

/// Lognormal priors with the correlations of `samples`, which all have the same modes. With both axes, each mode
/// stands in both, and nearly the same.
[[nodiscard]] ModalPrior priorOfSamples(const std::vector<std::vector<FittedMode>>& samples, Body body,
                                        const std::vector<Axis>& axes);

/// In place of the project's modes of the same body and axis. The correlations of the others stay.
void replaceModes(Project& project, const ModalPrior& prior);

/// For turning: the modes lie in the direction of the tap, in place of those that lay there.
void replaceTurningModes(Project& project, const ModalPrior& prior, double angleDeg);

}  // namespace lobewise
