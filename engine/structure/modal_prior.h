#pragma once

#include <functional>

#include "engine/model/project.h"
#include "engine/results/modal_fit.h"

namespace lobewise {

/// Modes with their priors, and how those go together. Correlations count modes from the first of these.
struct ModalPrior {
    std::vector<Mode> modes;
    std::vector<Correlation> correlations;
};

/// The errors of a fit, widened for the difference between a tap test and a cut: a turning spindle has other
/// bearings than a standing one, and a workpiece loses material.
[[nodiscard]] ModalPrior priorOfFit(std::span<const FittedMode> modes, Body body, const ModePlace& place);

/// Imported modes are measurements too: each exact value gets the spread that a fitted mode of a tool has at least.
[[nodiscard]] ModalPrior priorOfTable(std::vector<Mode> modes);

/// Lognormal priors with the correlations of `samples`, which all have the same modes. Each mode stands in every place,
/// and nearly the same.
[[nodiscard]] ModalPrior priorOfSamples(const std::vector<std::vector<FittedMode>>& samples,
                                        const std::vector<ModePlace>& places);

/// A lognormal value: its median, and the standard deviation of its logarithm.
struct Guess {
    double median = 0;
    double spread = 0;
};

/// An estimated mode whose values are each known only so roughly.
[[nodiscard]] Mode guessedMode(const ModePlace& place, Guess frequencyHz, Guess stiffnessNUm, Guess dampingRatio);

/// In place of the project's modes that they supersede. The correlations and tap tests of the others stay.
void replaceModes(Project& project, const ModalPrior& prior);

void replaceModesWhere(Project& project, const ModalPrior& prior, const std::function<bool(const Mode&)>& replaced);

}  // namespace lobewise
