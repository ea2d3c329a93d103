#pragma once

#include "engine/model/material.h"
#include "engine/structure/tool_assembly.h"

namespace lobewise {

/// What a machinist knows without measuring anything.
struct ShopSetup {
    ToolAssembly assembly;
    int teeth = 3;
    Engagement engagement;
    Material material;
    double highestRpm = 12000;
    MachineLimits limits;
};

/// Throws an InputError that names the key or the option at fault.
void validate(const ShopSetup& setup);
/// A project with estimated modes, and a range that holds the speeds and depths worth trying.
[[nodiscard]] Project firstProject(const ShopSetup& setup, const JobControl& control = {});

/// Up to twice the highest lobe of the nominal machine, and within the flutes.
void fitDepthRange(Project& project);

}  // namespace lobewise
