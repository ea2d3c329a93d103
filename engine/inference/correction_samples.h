#pragma once

#include "engine/inference/cut_evidence.h"

namespace lobewise {

/// Samples of the model's error that go with a list of machines.
struct CorrectionSamples {
    /// How many machines, from the first, keep their belief, and their profiles in a map.
    static constexpr std::size_t keptMachines = 128;

    CorrectionSamples(const CutEvidence& evidence, std::span<const ParameterSample> machines,
                      std::span<const double> weights, std::uint64_t seed, const TaskControl& control);

    /// Where only this many leading machines are solved, each has this many draws.
    [[nodiscard]] static std::size_t drawsAmong(std::size_t machines);

    std::shared_ptr<const Correction> correction;
    std::vector<std::vector<Correction::Draw>> draws;  ///< By machine.
    std::vector<Correction::Belief> beliefs;
    Correction::Departure departure;  ///< The mean over the machines.
};

}  // namespace lobewise
