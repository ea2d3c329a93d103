#pragma once

#include "engine/inference/cut_reading.h"
#include "engine/stability/solver.h"

namespace lobewise {

/// What was measured in one cut beside its result, as evidence for machines.
class CutMeasurement {
public:
    struct Weight {
        double logLikelihood = 0;  ///< At most 0.
        double margin = 0;         ///< For reading(), if there is one.
    };

    virtual ~CutMeasurement() = default;

    /// One for each machine. `profiles` are theirs at the cut's speed.
    [[nodiscard]] virtual std::vector<Weight> weigh(std::span<const ParameterSample> machines,
                                                    std::span<const DepthProfile> profiles,
                                                    const TaskControl& control) const = 0;
    /// If it takes the place of the cut's result. It then needs profiles only at the cut's depth.
    [[nodiscard]] virtual std::optional<CutReading> reading(bool /*corrected*/) const { return std::nullopt; }
    /// Roughly the processor seconds for one machine.
    [[nodiscard]] virtual double cost() const { return 0; }
};

/// What a process makes of the measurements in a log of cuts.
struct MeasuredEvidence {
    std::vector<Cut> cuts;  ///< Those that count singly, with no more than is used.
    std::vector<std::shared_ptr<const CutMeasurement>> measured;  ///< For each of them, or null.
    std::function<double(const ParameterSample&)> logOfOthers;    ///< Of all other cuts together, if there are any.
};

}  // namespace lobewise
