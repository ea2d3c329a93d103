#pragma once

#include "engine/base/task_control.h"
#include "engine/structure/beam.h"
#include "engine/structure/modal_prior.h"

namespace lobewise {

struct AssemblySeeds {
    std::uint64_t spindle = 1;
    std::uint64_t tool = 1;  ///< Of all else.

    bool operator==(const AssemblySeeds&) const = default;
};

/// The modes in one direction, over the uncertainty of everything that goes into them.
struct SampledToolModes {
    std::vector<std::vector<FittedMode>> samples;
    std::vector<double> pivotsMm;  ///< By mode.
};
[[nodiscard]] SampledToolModes sampleToolModes(const ToolAssembly& assembly, double diameterMm, MachineKind kind,
                                               AssemblySeeds seeds, const TaskControl& control);

/// The tool tip's modes by receptance coupling, as priors that stand for those samples.
/// docs/priors.md states the model.
[[nodiscard]] ModalPrior estimateToolModes(const ToolAssembly& assembly, double diameterMm, std::uint64_t seed = 1,
                                           const TaskControl& control = {},
                                           const std::vector<Axis>& axes = {Axis::X, Axis::Y},
                                           MachineKind kind = MachineKind::Cnc);

[[nodiscard]] std::vector<SpindleMode> spindleModesOf(const std::vector<FittedMode>& fitted);

}  // namespace lobewise
