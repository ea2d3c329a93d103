#pragma once

#include <optional>

#include "engine/inference/cut_reading.h"
#include "engine/model/machine.h"
#include "engine/model/pole.h"
#include "engine/stability/solver.h"

namespace lobewise {

/// A pole measured in a turning cut, against the pole of a machine. It counts once, however many segments it has,
/// and allows for the model's error in both frequency and damping.
class PoleEvidence {
public:
    /// Nothing unless the cut has a pole.
    [[nodiscard]] static std::optional<PoleEvidence> of(const Project& project, const Cut& cut, const Machine& nominal);

    struct Match {
        /// How much more damping the machine has, as the logarithm of the depth that would use it up.
        double margin;
        /// Of the frequency, and of there being no other pole that chatters. At most 0.
        double logLikelihood;
    };

    /// `profile` is the machine's at the cut's speed.
    [[nodiscard]] Match match(const Machine& machine, const DepthProfile& profile) const;
    /// Wants the margin at 0. With a correction, that learns the error of the limit from the damping.
    [[nodiscard]] CutReading reading(bool corrected) const;

private:
    CutPoint m_point;
    Pole m_pole;
    double m_omegaScatter = 0;
    double m_decayPerLogDepth = 0;
    double m_marginScatter = 0;
    double m_repeats = 1;  ///< Cuts with a pole at this setting. They share one error of the model.
};

}  // namespace lobewise
