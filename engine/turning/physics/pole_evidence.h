#pragma once

#include <optional>

#include "engine/inference/measured_evidence.h"
#include "engine/model/pole.h"

namespace lobewise {

/// A pole measured in a turning cut, against the pole of a machine. It counts once, however many segments it has,
/// and allows for the model's error in both frequency and damping.
class PoleEvidence : public CutMeasurement {
public:
    /// Nothing unless the cut has a pole.
    [[nodiscard]] static std::optional<PoleEvidence> of(const Project& project, const Cut& cut,
                                                        const ParameterSample& nominal);

    /// The margin is how much more damping a machine has, as the logarithm of the depth that would use it up. The
    /// likelihood is of the frequency, and of there being no other pole that chatters.
    [[nodiscard]] std::vector<Weight> weigh(std::span<const ParameterSample> machines,
                                            std::span<const DepthProfile> profiles,
                                            const TaskControl& control) const override;
    /// Wants the margin at 0. With a correction, that learns the error of the limit from the damping.
    [[nodiscard]] std::optional<ResultLikelihood> reading(double blur) const override;

private:
    [[nodiscard]] Weight match(const ParameterSample& machine, const DepthProfile& profile) const;

    CutPoint m_point;
    Pole m_pole;
    double m_omegaScatter = 0;
    double m_decayPerLogDepth = 0;
    double m_marginScatter = 0;
    double m_repeats = 1;  ///< Cuts with a pole at this setting. They share one error of the model.
};

}  // namespace lobewise
