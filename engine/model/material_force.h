#pragma once

#include "engine/model/material.h"
#include "engine/model/project.h"

namespace lobewise {

/// The force model of a material for the project's mean chip. Stability needs the slope of the force by the chip's
/// thickness, which is in ktc and knc; the rest of the force, which power and load need too, is in kte and kne.
[[nodiscard]] FieldSet forceOf(const Project& project, const Material& material, ToolCondition condition);

/// In place of the project's force model, and of that one's correlations.
void replaceForce(Project& project, const FieldSet& force);

/// Of `materials`, the one that takes the most similar force to cut.
[[nodiscard]] const Material& mostAlike(const Material& material, std::span<const Material> materials);

}  // namespace lobewise
