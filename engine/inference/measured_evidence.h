#pragma once

#include "engine/inference/result_likelihood.h"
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
    /// If it takes the place of the cut's result. `blur` is that of a result.
    [[nodiscard]] virtual std::optional<ResultLikelihood> reading(double /*blur*/) const { return std::nullopt; }
    /// Roughly the processor seconds for one machine.
    [[nodiscard]] virtual double cost() const { return 0; }
};

using MeasurementPtr = std::shared_ptr<const CutMeasurement>;

}  // namespace lobewise
