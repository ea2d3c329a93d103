#pragma once

#include <string>

#include "engine/model/project.h"

namespace lobewise {

/// What is known of how a material cuts.
struct Material {
    std::string name;
    FieldSet force;
    /// If there is one, ktc and knc are those for a chip of 1 mm, and go as the chip's thickness to minus this.
    std::optional<double> chipExponent;
    std::string source;

    bool operator==(const Material&) const = default;
};

/// Puts its coefficients into the project, for the project's mean chip.
void applyMaterial(Project& project, const Material& material);

/// In place of the project's force model, and of that one's correlations.
void replaceForce(Project& project, const FieldSet& force);

}  // namespace lobewise
