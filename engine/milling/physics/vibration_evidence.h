#pragma once

#include "engine/stability/solver.h"

// What was measured in a cut, apart from its result. Each likelihood is at most 1, and has a floor for a wrong reading.

namespace lobewise {

[[nodiscard]] double powerLikelihood(const MillingGeometry& geometry, const Cut& cut, const ParameterSample& machine);

/// The size of a cut's chatter, against that in a simulation of each machine.
class VibrationEvidence {
public:
    /// Nothing if the cut has none, or is too slow to simulate for many machines.
    [[nodiscard]] static std::optional<VibrationEvidence> of(const Project& project, const Cut& cut,
                                                             const ParameterSample& nominal);

    /// `profiles` are those of the machines at the cut's speed.
    [[nodiscard]] std::vector<double> likelihoods(std::span<const ParameterSample> machines,
                                                  std::span<const DepthProfile> profiles,
                                                  const TaskControl& control) const;
    /// Roughly the processor seconds for one machine.
    [[nodiscard]] double cost() const { return m_cost; }

private:
    explicit VibrationEvidence(StabilityQuery query) : m_query(std::move(query)) {}

    StabilityQuery m_query;

    double m_cost = 0;
    double m_metric = 0;
};

}  // namespace lobewise
